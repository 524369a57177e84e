/** Writing and running a model: start at {@link io.flowreel.core.Simulation} and {@link io.flowreel.core.Trial}. */
@NullMarked
package io.flowreel.core;

import org.jspecify.annotations.NullMarked;
