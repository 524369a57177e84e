package io.flowreel.analysis.internal.runs;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.maths.Headcount;
import io.flowreel.analysis.internal.maths.Spells;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Some of a run's entities, and the subjects of metrics that they give. */
final class Cohort {
    /**
     * What all the cohorts of a run have in common.
     *
     * @param warmedUp whether the window begins in a simulation that is under way
     */
    record Run(
            RunStays stays,
            List<Stage> stages,
            Window window,
            boolean warmedUp,
            Fates fates,
            boolean hasQueues,
            Selection selection) {}

    private final Run run;
    private final RunStays stays;
    private final Entities entities;
    private final Window window;
    private final IntArrayList members = new IntArrayList();
    private final Map<Stage, int[]> byStage = new LinkedHashMap<>();
    /** Its stays at one stage, while a larger cohort is being split. */
    private final IntArrayList filling = new IntArrayList();

    private final Map<EventPair, List<EventPair.Pass>> passes = new LinkedHashMap<>();

    private Cohort(Run run, Collection<EventPair> pairs) {
        this.run = run;
        stays = run.stays;
        entities = stays.entities();
        window = run.window;
        pairs.forEach(pair -> passes.put(pair, new ArrayList<>()));
    }

    static Cohort everyone(Run run, List<EventPair> pairs) {
        var all = new Cohort(run, List.of());
        for (int entity = 0; entity < all.entities.size(); entity++) {
            all.members.add(entity);
        }
        for (Stage stage : run.stages) {
            if (stage.role == Role.QUEUE || stage.role == Role.USE || stage.role == Role.QUEUE_EXIT) {
                all.byStage.put(stage, stage.stays);
            }
        }
        pairs.stream()
                .filter(pair -> run.selection.needs(pair.name()))
                .forEach(pair -> all.passes.put(pair, pair.find(run.stays.rows())));
        return all;
    }

    /** Splits everyone by a name that each entity has, in the order in which the names first come. */
    Map<String, Cohort> split(IntFunction<String> groupOf) {
        var groups = new LinkedHashMap<String, Cohort>();
        Function<String, Cohort> another = unused -> new Cohort(run, passes.keySet());
        Cohort[] own = new Cohort[entities.size()];
        for (int entity = 0; entity < own.length; entity++) {
            own[entity] = groups.computeIfAbsent(groupOf.apply(entity), another);
            own[entity].members.add(entity);
        }
        byStage.forEach((stage, all) -> {
            groups.values().forEach(group -> group.filling.clear());
            for (int stay : all) {
                own[stays.entity(stay)].filling.add(stay);
            }
            for (Cohort group : groups.values()) {
                if (!group.filling.isEmpty()) {
                    group.byStage.put(stage, group.filling.toIntArray());
                }
            }
        });
        passes.forEach((pair, all) -> all.stream()
                .filter(pass -> entities.withCode(pass.entityCode()) >= 0)
                .forEach(pass -> requireNonNull(own[entities.withCode(pass.entityCode())].passes.get(pair))
                        .add(pass)));
        return groups;
    }

    /** Hands over each subject with its name. */
    void measure(BiConsumer<Measurable, String> into) {
        if (run.selection.needs("")) {
            measureSystem(into);
        }
        var queues = new LinkedHashMap<String, Queue>();
        byStage.forEach((stage, some) -> {
            if (!run.selection.needs(stage.event)
                    || (stage.role == Role.USE
                            && !run.selection.needsAny(
                                    Measurable.Stays.class,
                                    Measurable.Durations.class,
                                    Measurable.Uses.class,
                                    Measurable.Occupied.class))) {
                return;
            }
            boolean isStay = stage.isStay(stays);
            Headcount present = Headcount.of(stays, some);
            if (isStay || mayBlock(stage)) {
                into.accept(new Measurable.Stays(window, present), stage.event);
            }
            if (isStay || stage.role == Role.USE) {
                into.accept(durations(stage, some), stage.event);
            } else if (stage.role == Role.QUEUE) {
                queues.put(stage.event, measureQueue(stage.event, some, present, into));
            }
            if (stage.role == Role.USE) {
                into.accept(new Measurable.Uses(window, present), stage.event);
            }
        });
        byStage.forEach((stage, own) -> countBalks(stage, own, queues));
        queues.forEach((name, queue) -> {
            into.accept(new Measurable.Balks(queue.balked), name);
            if (run.hasQueues()) {
                into.accept(new Measurable.Losses(queue.joined + queue.balked, queue.reneged + queue.balked), name);
            }
        });
        passes.forEach((pair, own) -> pair.subjects(own, window, code -> run.fates.isUnserved(entities.withCode(code)))
                .forEach(subject -> into.accept(subject, pair.name())));
    }

    /** How many joined a queue, gave up on it, and did not join it. */
    private record Queue(long joined, long reneged, long balked) {}

    /** Whether a stage is blocked time, or the use that comes before some. */
    private boolean mayBlock(Stage stage) {
        if (stage.role != Role.USE) {
            return false;
        }
        String blocked = StepEvents.isBlocked(stage.event) ? stage.event : StepEvents.blockedAfter(stage.event);
        return run.stages.stream().anyMatch(other -> other.event.equals(blocked));
    }

    private void measureSystem(BiConsumer<Measurable, String> into) {
        double[] arrivals = new double[members.size()];
        double[] departures = new double[arrivals.length];
        var all = new Spells(window, run.warmedUp, arrivals.length);
        var served = new Spells(window, run.warmedUp, arrivals.length);
        int arrived = 0;
        int left = 0;
        int came = 0;
        int unserved = 0;
        for (int i = 0; i < arrivals.length; i++) {
            arrivals[i] = entities.arrival(members.getInt(i));
            departures[i] = entities.departure(members.getInt(i));
            arrived += window.has(arrivals[i]) ? 1 : 0;
            left += window.has(departures[i]) ? 1 : 0;
            came += window.hasStart(arrivals[i]) ? 1 : 0;
            all.add(arrivals[i], departures[i]);
            if (!run.fates.isUnserved(members.getInt(i))) {
                served.add(arrivals[i], departures[i]);
            } else if (window.hasStart(arrivals[i])) {
                unserved++;
            }
        }
        into.accept(new Measurable.Visits(window, arrived, left, all, new Headcount(arrivals, departures)), "");
        into.accept(new Measurable.Served(served), "");
        into.accept(new Measurable.Losses(came, unserved), "");
    }

    private Queue measureQueue(String event, int[] queue, Headcount present, BiConsumer<Measurable, String> into) {
        var waits = new Spells(window, run.warmedUp, queue.length);
        int joined = 0;
        int reneged = 0;
        for (int stay : queue) {
            if (stays.isContinued(stay)) {
                continue;
            }
            double start = stays.waitStart(stay);
            double end = stays.end(stay);
            boolean gaveUp = stays.gaveUp(stay) && end <= window.until();
            // A stay that its own row ends is the last of a log with no departures: how long it lasted is not known.
            if (!gaveUp && stays.endRow(stay) != stays.row(stay)) {
                double soFar = waits.addPart(start, end);
                waits.add(start, end, window.has(end) ? stays.waitLength(stay) : soFar);
            }
            if (window.hasStart(start) && end >= window.from() && !(gaveUp && stays.balks(stays.endRow(stay)))) {
                joined += stays.rows().outcome.get(stays.row(stay)).equals(Outcomes.PREEMPTED) ? 0 : 1;
                reneged += gaveUp ? 1 : 0;
            }
        }
        into.accept(new Measurable.Waits(window, waits, reneged, present), event);
        if (!run.hasQueues()) {
            into.accept(new Measurable.Durations(waits), event);
        }
        return new Queue(joined, reneged, 0);
    }

    /** A use that was interrupted: when its first part began and its latest ended, and their length together. */
    private record Paused(double start, double end, double length) {}

    private Measurable.Durations durations(Stage stage, int[] uses) {
        var spells = new Spells(window, run.warmedUp, uses.length);
        var paused = new LinkedHashMap<Integer, Paused>();
        for (int use : uses) {
            Paused earlier = paused.isEmpty() ? null : paused.remove(stays.entity(use));
            double start = earlier == null ? stays.start(use) : earlier.start;
            double length = spells.addPart(stays.start(use), stays.end(use)) + (earlier == null ? 0 : earlier.length);
            String outcome = stays.isOpen(use) ? "" : stays.rows().outcome.get(stays.endRow(use));
            boolean goesOn = outcome.equals(Outcomes.PREEMPTED) || outcome.equals(Outcomes.SUSPENDED);
            if (goesOn && stage.role == Role.USE && !StepEvents.isBlocked(stage.event)) {
                paused.put(stays.entity(use), new Paused(start, stays.end(use), length));
            } else {
                spells.add(start, stays.end(use), length);
            }
        }
        paused.forEach((entity, use) -> spells.add(
                use.start,
                entities.departure(entity) <= window.until() ? use.end : Double.POSITIVE_INFINITY,
                use.length));
        return new Measurable.Durations(spells);
    }

    /** Someone who balks has no stay in the queue, so {@code <step>_balked} is counted under {@code <step>_wait_begins}. */
    private void countBalks(Stage exit, int[] own, Map<String, Queue> queues) {
        long count = exit.role != Role.QUEUE_EXIT
                ? 0
                : Arrays.stream(own)
                        .filter(stay -> window.has(stays.start(stay)) && stays.balks(stays.row(stay)))
                        .count();
        if (count > 0) {
            String step = exit.event.replaceFirst("_balked$", "");
            boolean isQueue =
                    run.stages.stream().anyMatch(stage -> stage.role == Role.QUEUE && stage.event.equals(step));
            queues.merge(
                    isQueue || step.equals(exit.event) ? step : step + "_wait_begins",
                    new Queue(0, 0, count),
                    (queue, more) -> new Queue(queue.joined, queue.reneged, queue.balked + more.balked));
        }
    }
}
