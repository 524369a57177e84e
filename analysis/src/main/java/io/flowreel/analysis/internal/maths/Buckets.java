package io.flowreel.analysis.internal.maths;

import java.util.Arrays;

/**
 * Sorts lengths and times, for which a comparison sort is most of the cost of a figure. The leading bits of a positive double
 * rise with its value, so they deal the values into buckets, after which few are out of place.
 */
public final class Buckets {
    private static final int FEWEST = 24;
    private static final int FULLEST = 24;

    private Buckets() {}

    /** The first few of some values, in order. */
    public static double[] sorted(double[] values, int size) {
        long least = Long.MAX_VALUE;
        long most = 0;
        boolean anyNegative = false;
        for (int i = 0; i < size; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            anyNegative |= !(values[i] >= 0) || bits < 0;
            boolean spread = bits > 0 && values[i] < Double.POSITIVE_INFINITY;
            least = spread && bits < least ? bits : least;
            most = spread && bits > most ? bits : most;
        }
        if (size < FEWEST || anyNegative || most == 0) {
            double[] sorted = Arrays.copyOf(values, size);
            Arrays.sort(sorted);
            return sorted;
        }
        return deal(values, size, least, Math.max(0, log2(most - least) - log2(size) - 1), most);
    }

    private static int log2(long number) {
        return 63 - Long.numberOfLeadingZeros(number);
    }

    private static double[] deal(double[] values, int size, long least, int shift, long most) {
        int last = (int) ((most - least) >> shift) + 2; // zero and infinity have buckets of their own
        int[] ends = new int[last + 2];
        for (int i = 0; i < size; i++) {
            ends[bucket(values[i], least, shift, last) + 1]++;
        }
        int fullest = 0;
        for (int bucket = 1; bucket <= last; bucket++) {
            fullest = bucket > 1 ? Math.max(fullest, ends[bucket]) : 0;
            ends[bucket] += ends[bucket - 1];
        }
        double[] sorted = new double[size];
        for (int i = 0; i < size; i++) {
            sorted[ends[bucket(values[i], least, shift, last)]++] = values[i];
        }
        for (int bucket = 1; fullest > FULLEST && bucket < last; bucket++) {
            if (ends[bucket] - ends[bucket - 1] > FULLEST) {
                Arrays.sort(sorted, ends[bucket - 1], ends[bucket]);
            }
        }
        insert(sorted, Long.MAX_VALUE);
        return sorted;
    }

    private static int bucket(double value, long least, int shift, int last) {
        return value == 0 ? 0 : (int) Math.min(last, ((Double.doubleToRawLongBits(value) - least) >> shift) + 1);
    }

    /** Sorts values that are nearly in order, as the ends of stays are when their starts are. */
    public static void settle(double[] values) {
        if (!insert(values, 16L * values.length)) {
            Arrays.sort(values);
        }
    }

    /** Sorts by insertion, unless that takes more than some moves. */
    private static boolean insert(double[] values, long mostMoves) {
        long moves = 0;
        for (int i = 1; i < values.length && moves <= mostMoves; i++) {
            double value = values[i];
            int at = i;
            for (; at > 0 && values[at - 1] > value; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
            moves += i - at;
        }
        return moves <= mostMoves;
    }
}
