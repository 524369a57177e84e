/** Fitting one column of a table, and the page about it. */
@NullMarked
package io.flowreel.fitting.internal.columns;

import org.jspecify.annotations.NullMarked;
