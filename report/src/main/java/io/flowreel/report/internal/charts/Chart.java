package io.flowreel.report.internal.charts;

import io.flowreel.report.internal.content.ReportContent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/**
 * What charts.js draws one chart from.
 *
 * @param x the title of that axis, as y is of the other
 * @param shadeUntil the end of the warm-up, or NaN
 * @param target drawn across the chart; its place is NaN if there is none
 */
public record Chart(Kind kind, String x, String y, List<Line> lines, double shadeUntil, Target target) {
    public enum Kind {
        LINES,
        STEPS,
        /** Steps through the hours: the first line is filled, and the second is drawn over it. */
        ROTA,
        /** A histogram, with lines over it. */
        DENSITY,
        /** Lines with a dot at each point. */
        POINTS,
        DOTS,
        /** Each line is one box: its x has the 5th, 25th, 50th, 75th and 95th percentiles, and its y any target. */
        BOXES,
        /** Each line is one row of cells, and its x has the value of the darkest. */
        HEAT
    }

    /** One scenario's line, with the two edges of its band if it has one. */
    public record Line(String name, int colour, List<Double> x, List<Double> y, List<List<Double>> band) {
        public static Line of(String name, int colour, double[] x, double[] y, double[]... band) {
            return new Line(
                    name,
                    colour,
                    rounded(x, 7),
                    rounded(y, 4),
                    Arrays.stream(band).map(edge -> rounded(edge, 4)).toList());
        }

        static Line of(ReportContent.Scenario scenario, double[] x, double[] y, double[]... band) {
            return of(scenario.words(), scenario.index(), x, y, band);
        }

        public static List<Double> rounded(double[] values, int digits) {
            return Arrays.stream(values)
                    .map(value -> Double.isFinite(value)
                            ? new BigDecimal(value)
                                    .round(new MathContext(digits))
                                    .doubleValue()
                            : value)
                    .boxed()
                    .toList();
        }
    }

    /** A place on the axis "x" or "y". */
    public record Target(String axis, double at) {}

    public static Chart of(Kind kind, String x, String y, List<Line> lines) {
        return new Chart(kind, x, y, lines, Double.NaN, new Target("x", Double.NaN));
    }

    public Chart withTarget(String axis, double at) {
        return new Chart(kind, x, y, lines, shadeUntil, new Target(axis, at));
    }

    Chart shadedUntil(double time) {
        return new Chart(kind, x, y, lines, time, target);
    }
}
