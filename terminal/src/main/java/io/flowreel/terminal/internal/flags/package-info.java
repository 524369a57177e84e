/** The flags that decide what is simulated and measured, wherever it runs. */
@NullMarked
package io.flowreel.terminal.internal.flags;

import org.jspecify.annotations.NullMarked;
