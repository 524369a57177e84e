/** The data of each kind of chart, which charts.js draws. */
@NullMarked
package io.flowreel.report.internal.charts;

import org.jspecify.annotations.NullMarked;
