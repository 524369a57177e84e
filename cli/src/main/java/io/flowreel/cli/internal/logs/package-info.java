/** Sorting and naming the log files that a command is given. */
@NullMarked
package io.flowreel.cli.internal.logs;

import org.jspecify.annotations.NullMarked;
