package io.flowreel.logging.internal.pools;

import io.flowreel.logging.internal.stays.Stage;
import java.util.ArrayList;
import java.util.List;

/** The units of one store, or of one step where the log names no store, numbered from 1. */
public final class Pool {
    /** A unit becomes available, goes off shift, and so on. */
    public record Change(double time, int unit, String state) {}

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

    Pool(String name) {
        this.name = name;
    }

    public String id(int unit) {
        return unit <= ids.size() ? ids.get(unit - 1) : Integer.toString(unit);
    }
}
