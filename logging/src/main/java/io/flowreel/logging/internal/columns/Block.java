package io.flowreel.logging.internal.columns;

import org.jspecify.annotations.Nullable;

/**
 * A log's rows in time order, some at a time, as plain arrays that must not be changed. Reading them so takes a fraction of the steps
 * that asking for each does.
 */
public final class Block {
    public final int[] rows = new int[Ints.CHUNK];
    public int[] kinds = {};
    public int[] entities = {};
    public int[] units = {};
    public int[] pathways = {};
    public double[] times = {};

    private final Rows log;

    /** Null if it is that of the log. */
    private final int @Nullable [] order;

    private int done;

    public Block(Rows log) {
        this.log = log;
        order = log.isInTimeOrder() ? null : log.inTimeOrder();
        if (order != null) {
            kinds = new int[Ints.CHUNK];
            entities = new int[Ints.CHUNK];
            units = new int[Ints.CHUNK];
            pathways = new int[Ints.CHUNK];
            times = new double[Ints.CHUNK];
        }
    }

    /** Moves on to the next rows, and gives their number: 0 at the end. */
    public int next() {
        int size = Math.min(Ints.CHUNK, (order == null ? log.size() : order.length) - done);
        if (order != null) {
            System.arraycopy(order, done, rows, 0, size);
            gather(size);
        } else if (size > 0) {
            share(size);
        }
        done += size;
        return size;
    }

    private void share(int size) {
        int first = done;
        for (int i = 0; i < size; i++) {
            rows[i] = first + i;
        }
        kinds = log.kind.chunk(first);
        entities = log.entity.codes.chunk(first);
        units = log.unit.codes.chunk(first);
        pathways = log.pathway.codes.chunk(first);
        times = log.time.chunk(first);
    }

    private void gather(int size) {
        for (int i = 0; i < size; i++) {
            kinds[i] = log.kindNumberAt(rows[i]);
            entities[i] = log.entity.code(rows[i]);
            units[i] = log.unit.code(rows[i]);
            pathways[i] = log.pathway.code(rows[i]);
            times[i] = log.time.get(rows[i]);
        }
    }
}
