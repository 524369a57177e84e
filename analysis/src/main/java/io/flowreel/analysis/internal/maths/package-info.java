/** Sums on plain numbers: samples, step functions, histograms and curves. No metric is known here. */
@NullMarked
package io.flowreel.analysis.internal.maths;

import org.jspecify.annotations.NullMarked;
