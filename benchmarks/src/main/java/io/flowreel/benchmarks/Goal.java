package io.flowreel.benchmarks;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import java.util.Arrays;

/** What a measure must reach, and what is aimed for, or NaN. */
record Goal(double must, double aim, int sign) {
    static Goal atLeast(double must, double aim) {
        return new Goal(must, aim, 1);
    }

    static Goal atMost(double must, double aim) {
        return new Goal(must, aim, -1);
    }

    void print(String work, double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double median = Samples.quantile(sorted, 0.5);
        String range = sorted.length == 1
                ? ""
                : Quantities.number(sorted[0]) + " to " + Quantities.number(sorted[sorted.length - 1]);
        System.out.println("| "
                + String.join(
                        " | ", work, Quantities.number(median), range, verdict(median, must), verdict(median, aim))
                + " |");
    }

    private String verdict(double median, double limit) {
        return Double.isNaN(limit)
                ? ""
                : (sign > 0 ? "≥ " : "≤ ")
                        + Quantities.number(limit)
                        + (sign * median >= sign * limit ? ", met" : ", **not met**");
    }
}
