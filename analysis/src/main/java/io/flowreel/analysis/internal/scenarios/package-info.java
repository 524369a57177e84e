/** Figures across runs and between scenarios, and the tables of them. */
@NullMarked
package io.flowreel.analysis.internal.scenarios;

import org.jspecify.annotations.NullMarked;
