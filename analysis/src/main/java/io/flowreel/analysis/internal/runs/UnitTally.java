package io.flowreel.analysis.internal.runs;

import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.BitSet;
import java.util.List;

/** Which of a pool's units are on shift and which are free, as a run goes on. */
final class UnitTally {
    private final int[] holders;
    private final BitSet onShift = new BitSet();
    private final BitSet available = new BitSet();
    private final BitSet free = new BitSet();

    /** A unit that the changes describe is not there before the first of them. Any other always is. */
    UnitTally(int size, List<Pool.Change> changes) {
        holders = new int[size + 1];
        List.of(onShift, available, free).forEach(units -> units.set(1, size + 1));
        changes.forEach(change -> setState(change.unit(), UnitStates.OFF_SHIFT));
    }

    void setState(int unit, String state) {
        onShift.set(unit, !state.equals(UnitStates.OFF_SHIFT));
        available.set(unit, state.equals(UnitStates.AVAILABLE));
        addHolders(unit, 0);
    }

    void addHolders(int unit, int more) {
        holders[unit] += more;
        free.set(unit, available.get(unit) && holders[unit] == 0);
    }

    boolean anyOnShift() {
        return !onShift.isEmpty();
    }

    boolean anyFree() {
        return !free.isEmpty();
    }
}
