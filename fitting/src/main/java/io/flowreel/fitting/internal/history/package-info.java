/** A log as visits and their tasks, which is how both a recorded and a simulated log are seen. */
@NullMarked
package io.flowreel.fitting.internal.history;

import org.jspecify.annotations.NullMarked;
