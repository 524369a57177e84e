package io.flowreel.logging.internal.columns;

import org.jspecify.annotations.Nullable;

/** A log's rows in time order, some at a time, as plain arrays. Reading them so takes a fraction of the steps that asking for each does. */
public final class Block {
    public final int[] rows = new int[Ints.CHUNK];
    public final int[] kinds = new int[Ints.CHUNK];
    public final int[] entities = new int[Ints.CHUNK];
    public final int[] units = new int[Ints.CHUNK];
    public final int[] pathways = new int[Ints.CHUNK];
    public final double[] times = new double[Ints.CHUNK];

    private final Rows log;

    /** Null if it is that of the log. */
    private final int @Nullable [] order;

    private int done;

    public Block(Rows log) {
        this.log = log;
        order = log.isInTimeOrder() ? null : log.inTimeOrder();
    }

    /** Fills the arrays with the next rows, and gives their number: 0 at the end. */
    public int next() {
        int size = Math.min(Ints.CHUNK, (order == null ? log.size() : order.length) - done);
        if (order != null) {
            System.arraycopy(order, done, rows, 0, size);
            gather(size);
        } else if (size > 0) {
            copy(size);
        }
        done += size;
        return size;
    }

    private void copy(int size) {
        int first = done;
        for (int i = 0; i < size; i++) {
            rows[i] = first + i;
        }
        log.kind.copyChunk(first, kinds);
        log.entity.codes.copyChunk(first, entities);
        log.unit.codes.copyChunk(first, units);
        log.pathway.codes.copyChunk(first, pathways);
        System.arraycopy(log.time.chunk(first), 0, times, 0, size);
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
