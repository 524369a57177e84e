package io.flowreel.core.internal.distributions;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The quantiles of observed values, which are sorted when one is first asked for. Threads may share it. */
final class SortedValues {
    private final double[] observed;
    private volatile double @Nullable [] sorted;

    SortedValues(double[] observed) {
        this.observed = observed;
    }

    double quantile(double probability) {
        int rank = (int) Math.ceil(probability * observed.length);
        boolean roundedUp = (rank - 1.0) / observed.length >= probability; // 0.07 × 100 is just over 7
        return sorted()[Math.max(0, roundedUp ? rank - 2 : rank - 1)];
    }

    double cumulative(double value) {
        return (double) Arrays.stream(observed).filter(each -> each <= value).count() / observed.length;
    }

    private double[] sorted() {
        double[] values = sorted;
        if (values == null) {
            values = Arrays.stream(observed).sorted().toArray();
            sorted = values;
        }
        return values;
    }
}
