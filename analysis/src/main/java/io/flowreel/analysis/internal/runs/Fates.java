package io.flowreel.analysis.internal.runs;

import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Role;

/**
 * Who left unserved: the last thing that they asked for, they gave up on or were turned away from. Someone who then got
 * something else, or who stayed on in a bed, was served.
 */
public final class Fates {
    private final RunStays stays;
    private final double until;

    /** By entity, the row at which it gave up plus one, or 0. */
    private final int[] gaveUpAt;

    Fates(RunStays stays, double until) {
        this.stays = stays;
        this.until = until;
        gaveUpAt = new int[stays.entities().size()];
        for (int stay = 0; stay < stays.size(); stay++) {
            int entity = stays.entity(stay);
            Role role = stays.role(stay);
            if (role == Role.QUEUE_EXIT && stays.givesUp(stays.row(stay))) {
                gaveUpAt[entity] = stays.row(stay) + 1;
            } else if (gaveUpAt[entity] > 0
                    && (role == Role.USE
                            || role == Role.QUEUE_EXIT
                            || (role == Role.USE_END
                                    && stays.start(stay) > stays.rows().time.get(gaveUpAt[entity] - 1)))) {
                gaveUpAt[entity] = 0;
            }
        }
    }

    boolean isUnserved(int entity) {
        return entity >= 0 && gaveUpAt[entity] > 0 && stays.entities().departure(entity) <= until;
    }

    /** The outcome of an entity's visit, as one word. */
    public String of(int entity) {
        if (isUnserved(entity)) {
            return stays.balks(gaveUpAt[entity] - 1) ? "turned_away" : "gave_up";
        }
        return stays.entities().departure(entity) <= until ? "left" : "still_there";
    }
}
