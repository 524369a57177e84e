/** How results are put to a reader: numbers, durations, names and tables. Nothing is measured here. */
@NullMarked
package io.flowreel.analysis.internal.display;

import org.jspecify.annotations.NullMarked;
