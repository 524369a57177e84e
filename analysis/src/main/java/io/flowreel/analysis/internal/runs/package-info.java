/** Reducing one run to its figures: gathering each metric's subject from the run's stays. */
@NullMarked
package io.flowreel.analysis.internal.runs;

import org.jspecify.annotations.NullMarked;
