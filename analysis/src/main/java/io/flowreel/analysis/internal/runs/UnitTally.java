package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Follows a pool's units through a run. One that is broken or being cleaned is on shift, and is not free. */
final class UnitTally {
    // A unit's state is the sum of these, and 0 if it is free.
    private static final int OFF_SHIFT = 1;
    private static final int UNAVAILABLE = 2;
    private static final int HOLDER = 4;

    private final Window window;
    private final Iterator<Pool.Change> changes;
    private final int[] states;
    private final double[] times;
    private final double[] numbersInUse;
    private Pool.@Nullable Change change;
    private int handovers;
    private int inUse;
    private int onShift;
    private int free;
    private double since;
    private double open;
    private double full;

    /** A unit that the pool's changes describe is not there before the first of them. Any other always is. */
    UnitTally(Pool pool, int size, Window window) {
        this.window = window;
        since = window.from();
        times = new double[2 * pool.uses.length];
        numbersInUse = new double[times.length];
        states = new int[size + 1];
        for (Pool.Change each : pool.changes) {
            states[each.unit()] = OFF_SHIFT + UNAVAILABLE;
        }
        onShift = (int)
                Arrays.stream(states, 1, size + 1).filter(state -> state == 0).count();
        free = onShift;
        changes = pool.changes.iterator();
        change = changes.hasNext() ? changes.next() : null;
    }

    /** Counts the taking of a unit, with 1, or its giving back, with -1. They must come in time order. */
    void handOver(double time, int unit, int more) {
        moveOn(time);
        setState(unit, states[unit] + more * HOLDER);
        inUse += more;
        times[handovers] = time;
        numbersInUse[handovers++] = inUse;
    }

    /** Call it, once, after the last handover. */
    Steps inUse() {
        return new Steps(times, numbersInUse, handovers);
    }

    /** Call it after the last handover. */
    Measurable.Fullness fullness() {
        moveOn(window.until());
        return new Measurable.Fullness(open, full);
    }

    private void moveOn(double time) {
        while (change != null && change.time() <= time) {
            pass(change.time());
            int own = change.state().equals(UnitStates.AVAILABLE)
                    ? 0
                    : change.isOnShift() ? UNAVAILABLE : OFF_SHIFT + UNAVAILABLE;
            setState(change.unit(), (states[change.unit()] & -HOLDER) + own);
            change = changes.hasNext() ? changes.next() : null;
        }
        pass(time);
    }

    // Whether a unit is free cannot be foreseen, so here it is counted and not branched on.
    private void pass(double time) {
        double length = window.nearest(time) - since;
        since = window.nearest(time);
        if (onShift > 0) {
            open += length;
            full += length * (1 - Math.min(1, free));
        }
    }

    private void setState(int unit, int state) {
        onShift += (states[unit] & OFF_SHIFT) - (state & OFF_SHIFT);
        free += Math.min(1, states[unit]) - Math.min(1, state);
        states[unit] = state;
    }
}
