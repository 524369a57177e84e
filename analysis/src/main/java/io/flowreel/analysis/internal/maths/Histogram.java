package io.flowreel.analysis.internal.maths;

import java.io.Serializable;
import java.util.Arrays;

/** Counts of waits in bins whose width is a power of ten, so that those of any two runs add up exactly. */
public final class Histogram implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_BINS = 500;

    private int exponent = -12;
    private long zeros;
    private long[] counts = new long[0];

    public static Histogram of(double[] sorted) {
        var histogram = new Histogram();
        double longest = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
        while (longest / histogram.width() >= MOST_BINS) {
            histogram.exponent++;
        }
        double width = histogram.width();
        histogram.counts = new long[longest == 0 ? 0 : (int) (longest / width + 1e-9) + 1];
        int zeros = Samples.atMost(sorted, 0);
        histogram.zeros = zeros;
        for (int i = zeros; i < sorted.length; i++) {
            histogram.counts[(int) (sorted[i] / width + 1e-9)]++;
        }
        return histogram;
    }

    public double width() {
        return Math.pow(10, exponent);
    }

    /** How many did not wait at all. They are in no bin. */
    public long zeros() {
        return zeros;
    }

    public long total() {
        return zeros + Arrays.stream(counts).sum();
    }

    /** The end of the bin by which a share of the waits are over. */
    public double reach(double share) {
        long seen = zeros;
        int bin = 0;
        for (long total = total(); bin < counts.length && seen < share * total; bin++) {
            seen += counts[bin];
        }
        return bin * width();
    }

    /** The counts in wider bins, a whole number of its own each. The last takes all that are beyond. */
    public long[] regrouped(double wider, int bins) {
        long[] grouped = new long[bins];
        long ratio = Math.max(1, Math.round(wider / width()));
        for (int bin = 0; bin < counts.length; bin++) {
            grouped[(int) Math.min(bins - 1, ratio == 1 ? bin : bin / ratio)] += counts[bin];
        }
        return grouped;
    }

    public void add(Histogram other) {
        if (other.exponent > exponent || counts.length <= MOST_BINS) {
            counts = regrouped(Math.max(width(), other.width()), MOST_BINS + 1);
            exponent = Math.max(exponent, other.exponent);
        }
        long[] theirs = other.exponent == exponent ? other.counts : other.regrouped(width(), MOST_BINS + 1);
        for (int bin = 0; bin < theirs.length; bin++) {
            counts[bin] += theirs[bin];
        }
        zeros += other.zeros;
    }
}
