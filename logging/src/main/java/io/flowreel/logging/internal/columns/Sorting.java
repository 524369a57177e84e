package io.flowreel.logging.internal.columns;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indexes without boxing them. */
public final class Sorting {
    private Sorting() {}

    /** Sorts indexes by a key, keeping the order of equals. */
    public static void byKey(int[] indexes, IntToDoubleFunction key) {
        IntArrays.mergeSort(indexes, (a, b) -> Double.compare(key.applyAsDouble(a), key.applyAsDouble(b)));
    }
}
