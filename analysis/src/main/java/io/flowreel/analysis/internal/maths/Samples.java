package io.flowreel.analysis.internal.maths;

import io.flowreel.analysis.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** The sums that are done on a sample of values. A NaN in a sample is a run with no value, and is left out. */
public final class Samples {
    private static final Map<List<Double>, Double> CRITICAL = new ConcurrentHashMap<>();

    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, 0);

    private Samples() {}

    public static double[] present(double[] values) {
        double[] present = new double[values.length];
        int size = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                present[size++] = value;
            }
        }
        return Arrays.copyOf(present, size);
    }

    public static double mean(double[] values) {
        return Sum.of(values) / values.length;
    }

    /** With n − 1; NaN for fewer than two values. */
    public static double variance(double[] values) {
        double mean = mean(values);
        var squares = new Sum();
        for (double value : values) {
            squares.add((value - mean) * (value - mean));
        }
        return values.length < 2 ? Double.NaN : squares.value() / (values.length - 1);
    }

    /** Interpolated at (n − 1)·p; NaN of no values. */
    public static double quantile(double[] sorted, double p) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double at = (sorted.length - 1) * p;
        int below = (int) at;
        return at == below ? sorted[below] : sorted[below] + (at - below) * (sorted[below + 1] - sorted[below]);
    }

    /** How many of some sorted values are no greater than one. */
    public static int atMost(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Student's t for an interval at a level such as 0.95. */
    private static double critical(double freedom, double level) {
        Supplier<Double> exact = () -> TDistribution.of(freedom).inverseCumulativeProbability((1 + level) / 2);
        return freedom == Math.rint(freedom) && freedom < 10_000
                ? CRITICAL.computeIfAbsent(List.of(freedom, level), unused -> exact.get())
                : exact.get();
    }

    public static Estimate estimate(double[] sample, double level) {
        double[] values = present(sample);
        return around(mean(values), variance(values) / values.length, values.length - 1, values.length, level);
    }

    /** The mean of one sample less that of another that is independent of it, by Welch's test. */
    public static Estimate welch(double[] sample, double[] baseline, double level) {
        double[] a = present(sample);
        double[] b = present(baseline);
        double ofA = variance(a) / a.length;
        double ofB = variance(b) / b.length;
        double freedom = (ofA + ofB) * (ofA + ofB) / (ofA * ofA / (a.length - 1) + ofB * ofB / (b.length - 1));
        return around(mean(a) - mean(b), ofA + ofB, freedom, Math.min(a.length, b.length), level);
    }

    private static Estimate around(double mean, double variance, double freedom, int runs, double level) {
        double half = variance > 0 && freedom > 0
                ? critical(freedom, level) * Math.sqrt(variance)
                : variance == 0 ? 0 : Double.NaN;
        return new Estimate(mean, mean - half, mean + half, runs);
    }

    /** The fewest runs, at least two, whose interval would be within a share of the mean; NaN if that cannot be told. */
    public static double runsNeeded(double[] sample, double precision, double level) {
        double[] values = present(sample);
        double spread = Math.sqrt(variance(values)) / (precision * Math.abs(mean(values)));
        if (!Double.isFinite(spread)) {
            return Double.NaN;
        }
        double runs = Math.max(2, Math.floor(Math.pow(critical(9_999, level) * 0.999 * spread, 2)));
        while (runs < 1e9 && critical(runs - 1, level) * spread > Math.sqrt(runs)) {
            runs += Math.max(1, Math.floor(runs / 5000));
        }
        return Math.ceil(runs * sample.length / values.length); // some runs give no value
    }

    /** The indexes of the values that lie over three interquartile ranges outside the quartiles. */
    public static int[] outliers(double[] sample) {
        double[] sorted = Arrays.stream(present(sample)).sorted().toArray();
        double low = quantile(sorted, 0.25);
        double high = quantile(sorted, 0.75);
        double reach = 3 * (high - low);
        return IntStream.range(0, sample.length)
                .filter(i -> sorted.length >= 5 && reach > 0 && (sample[i] < low - reach || sample[i] > high + reach))
                .toArray();
    }
}
