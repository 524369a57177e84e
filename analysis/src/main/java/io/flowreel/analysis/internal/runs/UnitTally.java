package io.flowreel.analysis.internal.runs;

import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.List;

/** How many of a pool's units are on shift and how many are free, as a run goes on. */
final class UnitTally {
    private final int[] holders;
    private final boolean[] offShift;
    private final boolean[] unavailable;
    private int onShift;
    private int free;

    /** A unit that the changes describe is not there before the first of them. Any other always is. */
    UnitTally(int size, List<Pool.Change> changes) {
        holders = new int[size + 1];
        offShift = new boolean[size + 1];
        unavailable = new boolean[size + 1];
        onShift = size;
        free = size;
        changes.forEach(change -> setState(change.unit(), UnitStates.OFF_SHIFT));
    }

    void setState(int unit, String state) {
        count(unit, -1);
        offShift[unit] = state.equals(UnitStates.OFF_SHIFT);
        unavailable[unit] = !state.equals(UnitStates.AVAILABLE);
        count(unit, 1);
    }

    void addHolders(int unit, int more) {
        count(unit, -1);
        holders[unit] += more;
        count(unit, 1);
    }

    private void count(int unit, int sign) {
        onShift += offShift[unit] ? 0 : sign;
        free += unavailable[unit] || holders[unit] != 0 ? 0 : sign;
    }

    boolean anyOnShift() {
        return onShift > 0;
    }

    boolean anyFree() {
        return free > 0;
    }
}
