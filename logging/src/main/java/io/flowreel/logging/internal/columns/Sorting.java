package io.flowreel.logging.internal.columns;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indexes without boxing them. */
public final class Sorting {
    private static final long MOVES_EACH = 32;

    private Sorting() {}

    /** Sorts indexes by a key, keeping the order of equals. */
    public static void byKey(int[] indexes, IntToDoubleFunction key) {
        // Rows and the ends of stays are mostly a few places from where they belong, and then insertion is the fastest
        // way.
        double[] keys = new double[indexes.length];
        long moves = 0;
        for (int i = 0; i < indexes.length; i++) {
            int index = indexes[i];
            double own = key.applyAsDouble(index);
            int at = i;
            for (; at > 0 && Double.compare(keys[at - 1], own) > 0; at--) {
                keys[at] = keys[at - 1];
                indexes[at] = indexes[at - 1];
            }
            keys[at] = own;
            indexes[at] = index;
            moves += i - at;
            if (moves > MOVES_EACH * (i + MOVES_EACH)) {
                IntArrays.mergeSort(indexes, (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b)));
                return;
            }
        }
    }
}
