/** The live page: its server, and the process in which its model runs, so that no model can take the server with it. */
@NullMarked
package io.flowreel.cli.internal.serving;

import org.jspecify.annotations.NullMarked;
