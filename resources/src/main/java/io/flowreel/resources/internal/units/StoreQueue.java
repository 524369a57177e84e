package io.flowreel.resources.internal.units;

import static java.util.Objects.requireNonNull;

import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.queues.Waiters;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Everyone who waits for a unit of one store, whatever else they need: its lines, read as one. */
final class StoreQueue extends Waiters {
    final List<UnitLine> lines = new ArrayList<>();

    /** The number who wait in all the lines, which they keep up to date. */
    int size;

    private final UnitPool pool;

    StoreQueue(UnitPool pool) {
        this.pool = pool;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable Demand<?> firstThatCanBeMet() {
        if (size == 0 || (pool.free.isEmpty() && !pool.preempts())) {
            return null;
        }
        if (size == pool.ownLine.size()) {
            return pool.ownLine.firstThatCanBeMet();
        }
        UnitLine only = onlyLine();
        if (only != null) {
            return only.firstThatCanBeMet();
        }
        var next = new PriorityQueue<Demand<?>>(lines.size(), Line.BEST_FIRST);
        for (UnitLine line : lines) {
            Demand<?> front = line.front();
            if (front != null) {
                next.add(front);
            }
        }
        while (!next.isEmpty()) {
            Demand<?> best = next.remove();
            if (pool.available() == 0 && !pool.hasHolderLessUrgentThan(best)) {
                return null;
            }
            if (best.canBeMet()) {
                return best;
            }
            if (best.mayBeOvertaken()) {
                next.add(requireNonNull(best.behind()));
            }
        }
        return null;
    }

    /** The line that everyone is in, if there is one and a unit is free for it. */
    private @Nullable UnitLine onlyLine() {
        for (int i = 0; i < lines.size() && !pool.free.isEmpty(); i++) {
            if (lines.get(i).size() > 0) {
                return lines.get(i).size() == size ? lines.get(i) : null;
            }
        }
        return null;
    }
}
