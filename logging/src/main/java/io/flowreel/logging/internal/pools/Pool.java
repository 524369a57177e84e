package io.flowreel.logging.internal.pools;

import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The units of one store, or of one step where the log names no store, numbered from 1. */
public final class Pool {
    /** A unit becomes available, goes off shift, and so on. */
    public record Change(double time, int unit, String state) {
        /** Free, in use, broken or being cleaned. */
        public boolean isOnShift() {
            return !state.equals(UnitStates.OFF_SHIFT);
        }
    }

    public final String name;
    public final List<Stage> stages = new ArrayList<>();
    /** The changes of state, in time order; none if the log does not describe the units. */
    public final List<Change> changes = new ArrayList<>();
    /** Each unit's id as the log has it, where that is not its number. */
    public final List<String> ids = new ArrayList<>();

    /** The highest unit that the log mentions. */
    public int size;
    /** Whether the uses say which unit they are on. */
    public boolean hasIds;

    /** The uses at all its steps, in order of their starts. */
    public int[] uses = {};

    Pool(String name) {
        this.name = name;
    }

    /** Call it once all the stages have been added. */
    void gatherUses() {
        if (stages.size() == 1) {
            uses = stages.get(0).stays;
            return;
        }
        var all = new IntArrayList();
        stages.forEach(stage -> all.addElements(all.size(), stage.stays));
        uses = all.toIntArray();
        Arrays.sort(uses);
    }

    /** The units that there are at once: the most on shift, where the log describes them. */
    public int mostAtOnce() {
        var onShift = new BitSet();
        int most = changes.isEmpty() ? size : 0;
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            onShift.set(change.unit, change.isOnShift());
            boolean lastOfInstant = i + 1 == changes.size() || changes.get(i + 1).time > change.time;
            most = lastOfInstant ? Math.max(most, onShift.cardinality()) : most;
        }
        return most;
    }

    public String id(int unit) {
        return unit <= ids.size() ? ids.get(unit - 1) : Integer.toString(unit);
    }
}
