package io.flowreel.report.internal.sections;

import java.util.List;

/**
 * What charts.js draws one chart from.
 *
 * @param x the title of that axis, as y is of the other
 * @param shadeUntil the end of the warm-up, or NaN
 */
public record Chart(boolean stepped, String x, String y, List<Line> lines, double shadeUntil) {
    /** One scenario's line, with the two edges of its band if it has one. */
    record Line(String name, int colour, List<Double> x, List<Double> y, List<List<Double>> band) {}
}
