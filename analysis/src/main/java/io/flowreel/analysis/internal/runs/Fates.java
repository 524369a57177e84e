package io.flowreel.analysis.internal.runs;

import io.flowreel.logging.internal.stays.RunStays;

/** Who left unserved: the last thing that they asked for, they gave up on or were turned away from. */
public final class Fates {
    private final RunStays stays;
    private final double until;

    Fates(RunStays stays, double until) {
        this.stays = stays;
        this.until = until;
    }

    boolean isUnserved(int entity) {
        return entity >= 0
                && stays.entities().givingUpRow(entity) >= 0
                && stays.entities().departure(entity) <= until;
    }

    /** The outcome of an entity's visit, as one word. */
    public String of(int entity) {
        if (isUnserved(entity)) {
            return stays.balks(stays.entities().givingUpRow(entity)) ? "turned_away" : "gave_up";
        }
        return stays.entities().departure(entity) <= until ? "left" : "still_there";
    }
}
