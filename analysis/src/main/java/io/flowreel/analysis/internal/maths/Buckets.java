package io.flowreel.analysis.internal.maths;

import java.util.Arrays;

/**
 * Sorts lengths and times, for which a comparison sort is most of the cost of a figure. The leading bits of a positive double
 * rise with its value, so they deal the values into buckets, after which few are out of place.
 */
public final class Buckets {
    private static final int FEWEST = 24;
    private static final int INFINITY = leadingBits(Double.POSITIVE_INFINITY);

    private Buckets() {}

    /** The first few of some values, in order. */
    public static double[] sorted(double[] values, int size) {
        int[] keys = new int[size];
        int least = Integer.MAX_VALUE;
        int most = 0;
        int signs = 0;
        for (int i = 0; i < size; i++) {
            keys[i] = leadingBits(values[i]);
            least = Math.min(least, (keys[i] - 1) & Integer.MAX_VALUE); // but for zeros, which are far from all else
            most = Math.max(most, keys[i]);
            signs |= keys[i];
        }
        if (size < FEWEST || signs < 0 || most == 0 || most >= INFINITY) {
            double[] sorted = Arrays.copyOf(values, size);
            Arrays.sort(sorted);
            return sorted;
        }
        int shift = Math.max(0, log2(most - least) - log2(size) - 1);
        int[] starts = new int[((most - least) >> shift) + 3];
        for (int i = 0; i < size; i++) {
            keys[i] = Math.max(0, ((keys[i] - least) >> shift) + 1);
            starts[keys[i] + 1]++;
        }
        for (int bucket = 0, before = 0; bucket < starts.length; bucket++) {
            before += starts[bucket];
            starts[bucket] = before;
        }
        double[] sorted = new double[size];
        for (int i = 0; i < size; i++) {
            sorted[starts[keys[i]]++] = values[i];
        }
        settle(sorted);
        return sorted;
    }

    private static int leadingBits(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 32);
    }

    private static int log2(int number) {
        return 31 - Integer.numberOfLeadingZeros(number);
    }

    /** Sorts values that are nearly in order, as the ends of stays are when their starts are. */
    public static void settle(double[] values) {
        long movesLeft = 16L * values.length;
        for (int i = 1; i < values.length; i++) {
            double value = values[i];
            if (value < values[i - 1]) {
                int at = i;
                do {
                    values[at] = values[at - 1];
                } while (--at > 0 && values[at - 1] > value);
                values[at] = value;
                movesLeft -= i - at;
                if (movesLeft < 0) {
                    Arrays.sort(values);
                    return;
                }
            }
        }
    }
}
