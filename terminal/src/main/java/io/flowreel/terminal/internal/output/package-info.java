/** What any command has: input and output, progress, and how a failure becomes a message and a status. */
@NullMarked
package io.flowreel.terminal.internal.output;

import org.jspecify.annotations.NullMarked;
