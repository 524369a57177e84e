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
        if (!stuck.isEmpty()) {
            reportFirst(warnings, stuck);
        } else if (eventsRanOut) {
            // A plain process that waits for more work, holding nothing, has simply finished its job.
            List<Actor> waiting = living.stream()
                    .filter(actor -> actor.waitsFor() != null
                            && (actor.isEntity() || !holds(actor).isEmpty()))
                    .sorted(Comparator.comparing(actor -> holds(actor).isEmpty()))
                    .toList();
            if (!waiting.isEmpty()) {
                warnings.add(
                        "deadlock",
                        "",
                        () -> "nothing more can happen, but some still wait: " + describe(waiting)
                                + " Check that what they wait for is ever supplied, or give them a patience.");
            }
        }
    }

    /** Names those who made the first deadlock, at the time when the last of them began to wait. The rest came later. */
    private static void reportFirst(Warnings warnings, List<Actor> stuck) {
        for (double time : stuck.stream()
                .mapToDouble(Deadlocks::queuedAt)
                .sorted()
                .distinct()
                .toArray()) {
            List<Actor> first = inCycles(
                    stuck.stream().filter(actor -> queuedAt(actor) <= time).toList());
            if (!first.isEmpty()) {
                warnings.add(
                        "deadlock",
                        time,
                        "",
                        () -> "there is a deadlock: " + describe(first)
                                + " They never move again, so the figures from then on are wrong. Have everyone ask for these"
                                + " in the same order, or for all at once (and(), or with: in a model file), or give the request a patience.");
                return;
            }
        }
    }

    private static double queuedAt(Actor actor) {
        return actor.holdings == null ? 0 : actor.holdings.queuedAt();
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

    private static String describe(List<Actor> actors) {
        return actors.stream().limit(MOST_NAMED).map(Deadlocks::describe).collect(Collectors.joining("; "))
                + (actors.size() > MOST_NAMED ? "; and " + (actors.size() - MOST_NAMED) + " more." : ".");
    }

    private static String holds(Actor actor) {
        return actor.holdings == null ? "" : actor.holdings.held();
    }

    private static String describe(Actor actor) {
        return actor.name() + (holds(actor).isEmpty() ? "" : " holds " + holds(actor) + " and") + " waits for "
                + actor.waitsFor();
    }
}
