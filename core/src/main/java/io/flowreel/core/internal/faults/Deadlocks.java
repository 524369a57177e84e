package io.flowreel.core.internal.faults;

import io.flowreel.core.internal.kernel.Actor;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Finds those who will wait for ever when a run ends, and says who holds what and who waits for what. */
public final class Deadlocks {
    private static final int MOST_NAMED = 6;

    private Deadlocks() {}

    public static void report(Warnings warnings, List<Actor> living, boolean eventsRanOut) {
        List<Actor> stuck = inCycles(living);
        String lead = "there is a deadlock: ";
        if (eventsRanOut) {
            // A plain process that waits for more work, holding nothing, has simply finished its job.
            stuck = living.stream()
                    .filter(actor -> actor.waitsFor() != null
                            && (actor.isEntity() || !holds(actor).isEmpty()))
                    .sorted(Comparator.comparing(actor -> holds(actor).isEmpty()))
                    .toList();
            lead = "nothing more can happen, but some still wait: ";
        }
        if (!stuck.isEmpty()) {
            String message = lead
                    + stuck.stream().limit(MOST_NAMED).map(Deadlocks::describe).collect(Collectors.joining("; "))
                    + (stuck.size() > MOST_NAMED ? "; and " + (stuck.size() - MOST_NAMED) + " more." : ".");
            warnings.add("deadlock", "", () -> message);
        }
    }

    /** Those who hold a unit, and wait only for units that others among them hold. */
    private static List<Actor> inCycles(List<Actor> living) {
        var blockers = new LinkedHashMap<Actor, List<Actor>>();
        for (Actor actor : living) {
            List<Actor> holders = actor.holdings == null ? List.of() : actor.holdings.blockers();
            if (!holders.isEmpty()) {
                blockers.put(actor, holders);
            }
        }
        boolean changed = true;
        while (changed) {
            changed = blockers.values().removeIf(holders -> !blockers.keySet().containsAll(holders));
        }
        return List.copyOf(blockers.keySet());
    }

    private static String holds(Actor actor) {
        return actor.holdings == null ? "" : actor.holdings.held();
    }

    private static String describe(Actor actor) {
        return actor.name() + (holds(actor).isEmpty() ? "" : " holds " + holds(actor) + " and") + " waits for "
                + actor.waitsFor();
    }
}
