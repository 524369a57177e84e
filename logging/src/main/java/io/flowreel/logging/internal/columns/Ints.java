package io.flowreel.logging.internal.columns;

import java.util.Arrays;

/** A column of ints in chunks, so that growing copies nothing and a stretch of zeros takes no room. */
public final class Ints {
    static final int SHIFT = 10;
    static final int CHUNK = 1 << SHIFT;
    static final int MASK = CHUNK - 1;

    private static final int[] ZEROS = new int[CHUNK];

    private int[][] chunks = new int[0][];

    // The chunk that was last written to, and its first row. Most writes follow each other.
    private int[] latest = {};
    private int latestFirst;

    public int get(int row) {
        int index = row >>> SHIFT;
        int[] chunk = index < chunks.length ? chunks[index] : null;
        return chunk == null ? 0 : chunk[row & MASK];
    }

    public void set(int row, int value) {
        int at = row - latestFirst;
        if (at >= 0 && at < latest.length) {
            latest[at] = value;
        } else {
            setElsewhere(row, value);
        }
    }

    private void setElsewhere(int row, int value) {
        int index = row >>> SHIFT;
        int[] chunk = index < chunks.length ? chunks[index] : null;
        if (chunk == null) {
            if (value == 0) {
                return;
            }
            chunk = allocate(index);
        }
        chunk[row & MASK] = value;
        latest = chunk;
        latestFirst = row & ~MASK;
    }

    /** Whether nothing but 0 has ever been set. */
    public boolean isBlank() {
        return chunks.length == 0;
    }

    /** The chunk that begins with a row, to be read only. */
    int[] chunk(int row) {
        int index = row >>> SHIFT;
        return index < chunks.length && chunks[index] != null ? chunks[index] : ZEROS;
    }

    /** A new chunk from a row on. */
    int[] newChunk(int row) {
        return allocate(row >>> SHIFT);
    }

    private int[] allocate(int index) {
        if (index >= chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * index + 1);
        }
        chunks[index] = new int[CHUNK];
        return chunks[index];
    }
}
