package io.flowreel.logging.internal.columns;

import java.util.Arrays;

/** A column of doubles in chunks. A row that was never set is NaN. */
public final class Doubles {
    private double[][] chunks = new double[0][];

    public double get(int row) {
        int index = row >>> Ints.SHIFT;
        double[] chunk = index < chunks.length ? chunks[index] : null;
        return chunk == null ? Double.NaN : chunk[row & Ints.MASK];
    }

    public void set(int row, double value) {
        int index = row >>> Ints.SHIFT;
        double[] chunk = index < chunks.length ? chunks[index] : null;
        if (chunk == null) {
            if (Double.isNaN(value)) {
                return;
            }
            chunk = allocate(index);
            Arrays.fill(chunk, Double.NaN);
        }
        chunk[row & Ints.MASK] = value;
    }

    /** The chunk that has a row which has been set. */
    double[] chunk(int row) {
        return chunks[row >>> Ints.SHIFT];
    }

    /** A new chunk from a row on, for a caller who sets every row before it is read. */
    double[] newChunk(int row) {
        return allocate(row >>> Ints.SHIFT);
    }

    private double[] allocate(int index) {
        if (index >= chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * index + 1);
        }
        chunks[index] = new double[Ints.CHUNK];

        return chunks[index];
    }
}
