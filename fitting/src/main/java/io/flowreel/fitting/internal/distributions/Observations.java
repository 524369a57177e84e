package io.flowreel.fitting.internal.distributions;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Variate;
import java.util.stream.DoubleStream;

/** Lengths of time, of which some were not over when they were recorded, and so are known only to be at least so long. */
public final class Observations {
    /** Both are sorted. */
    public final double[] finished;

    public final double[] unfinished;
    /** What the values were rounded to, or 0. */
    public final double rounding;
    /** The share that is at or below each finished value, by Kaplan and Meier's estimate. */
    public final double[] shares;

    public Observations(double[] finished, double[] unfinished, double rounding) {
        this.finished = DoubleStream.of(finished).sorted().toArray();
        this.unfinished = DoubleStream.of(unfinished).sorted().toArray();
        this.rounding = rounding;
        shares = new double[finished.length];
        double surviving = 1;
        for (int i = 0, gone = 0; i < shares.length; i++) {
            while (gone < unfinished.length && this.unfinished[gone] < this.finished[i]) {
                gone++;
            }
            surviving *= 1 - 1.0 / (finished.length - i + unfinished.length - gone);
            shares[i] = 1 - surviving;
        }
    }

    /** The largest of some steps of which nearly every value is a multiple, or 0. A few values show nothing. */
    public static double roundingOf(double[] values, double... steps) {
        long distinct = DoubleStream.of(values)
                .filter(value -> value != 0)
                .distinct()
                .limit(2)
                .count();
        return DoubleStream.of(steps)
                .filter(step -> distinct > 1
                        && DoubleStream.of(values)
                                        .filter(value -> Math.abs(value / step - Math.rint(value / step)) > 1e-4
                                                || (value != 0 && Math.rint(value / step) == 0))
                                        .limit(values.length / 100 + 1L)
                                        .count()
                                <= values.length / 100)
                .max()
                .orElse(0);
    }

    public int size() {
        return finished.length + unfinished.length;
    }

    public double least() {
        return finished[0];
    }

    public double most() {
        return Math.max(finished[finished.length - 1], unfinished.length == 0 ? 0 : unfinished[unfinished.length - 1]);
    }

    /** Whether every finished value is the same, and no unfinished one is longer. */
    boolean isConstant() {
        return most() - least() <= 1e-7 * most() + 1e-9;
    }

    /** The share that had not finished by the longest finished value. */
    public double unseen() {
        return 1 - shares[shares.length - 1];
    }

    /** The means of some equal slices of the distribution. What was never seen to finish is put at the longest value. */
    public double[] slices(int count) {
        double[] means = new double[count];
        double done = 0;
        for (int i = 0; i <= shares.length; i++) {
            double upTo = i < shares.length ? shares[i] * count : count;
            while (done < upTo) {
                int slice = (int) done;
                double part = Math.min(upTo, slice + 1) - done;
                means[slice] += part * (i < shares.length ? finished[i] : most());
                done = Math.min(upTo, slice + 1);
            }
        }
        return means;
    }

    public double mean() {
        return slices(1)[0];
    }

    /** The greatest gap between the share at or below any value and a distribution's: Kolmogorov and Smirnov's distance. */
    double distanceTo(Variate variate) {
        double distance = 0;
        int stride = Math.max(1, shares.length / 1000);
        for (int first = 0; first < shares.length; ) {
            double value = finished[first];
            int last = Samples.atMost(finished, value + 1e-9 * value) - 1;
            double reach = Math.max(rounding / 2, 1e-9 * most());
            double below = first == 0 ? 0 : shares[first - 1];
            distance = Math.max(distance, Math.abs(variate.cumulative(value + reach) - shares[last]));
            if (first == 0 || finished[first - 1] < value - reach) {
                distance = Math.max(distance, Math.abs(variate.cumulative(value - reach) - below));
            }
            first = last + stride;
        }
        return distance;
    }
}
