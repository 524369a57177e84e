/** Distributions from data, model files, and a model from a log. Start at {@link io.flowreel.fitting.Fitting}. */
@NullMarked
package io.flowreel.fitting;

import org.jspecify.annotations.NullMarked;
