/** Figures from a log: start at {@link io.flowreel.analysis.Statistics} and {@link io.flowreel.analysis.ProcessMap}. */
@NullMarked
package io.flowreel.analysis;

import org.jspecify.annotations.NullMarked;
