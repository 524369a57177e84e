/** What gets a user started: the demo, a new study, shell completion, and the rehearsal that makes start-up quick. */
@NullMarked
package io.flowreel.cli.internal.starting;

import org.jspecify.annotations.NullMarked;
