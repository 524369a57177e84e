/** What any command has: input and output, progress, and how a failure becomes a message and a status. */
@NullMarked
package io.flowreel.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
