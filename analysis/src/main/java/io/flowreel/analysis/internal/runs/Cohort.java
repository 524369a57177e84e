package io.flowreel.analysis.internal.runs;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.maths.Headcount;
import io.flowreel.analysis.internal.maths.Spells;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.runs.AtStage.Queue;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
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
    private final List<AtStage> stages = new ArrayList<>();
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
                all.stages.add(new AtStage(run, stage, stage.stays));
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
            String name = groupOf.apply(entity);
            Cohort known = groups.get(name);
            own[entity] = known != null ? known : groups.computeIfAbsent(name, another);
            own[entity].members.add(entity);
        }
        for (AtStage all : stages) {
            groups.values().forEach(group -> group.filling.clear());
            for (int stay : all.own) {
                own[stays.entity(stay)].filling.add(stay);
            }
            for (Cohort group : groups.values()) {
                if (group.filling.size() == all.own.length) {
                    group.stages.add(all);
                } else if (!group.filling.isEmpty()) {
                    group.stages.add(new AtStage(run, all.stage, group.filling.toIntArray()));
                }
            }
        }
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
        for (AtStage some : stages) {
            some.subjects.forEach(subject -> into.accept(subject, some.stage.event));
            if (some.queue != null) {
                queues.put(some.stage.event, some.queue);
            }
        }
        stages.forEach(some -> countBalks(some.stage, some.own, queues));
        queues.forEach((name, queue) -> {
            into.accept(new Measurable.Balks(queue.balked()), name);
            if (run.hasQueues()) {
                into.accept(
                        new Measurable.Losses(queue.joined() + queue.balked(), queue.reneged() + queue.balked()), name);
            }
        });
        passes.forEach((pair, own) -> pair.subjects(own, window, code -> run.fates.isUnserved(entities.withCode(code)))
                .forEach(subject -> into.accept(subject, pair.name())));
    }

    private void measureSystem(BiConsumer<Measurable, String> into) {
        double[] arrivals = new double[members.size()];
        double[] departures = new double[arrivals.length];
        var all = new Spells(window, run.warmedUp, arrivals.length);
        boolean anyUnserved = false;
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
            if (run.fates.isUnserved(members.getInt(i))) {
                anyUnserved = true;
                unserved += window.hasStart(arrivals[i]) ? 1 : 0;
            }
        }

        into.accept(new Measurable.Visits(window, arrived, left, all, new Headcount(arrivals, departures)), "");
        if (run.selection.needsAny(Measurable.Served.class)) {
            into.accept(new Measurable.Served(anyUnserved ? served() : all), "");
        }
        into.accept(new Measurable.Losses(came, unserved), "");
    }

    private Spells served() {
        var served = new Spells(window, run.warmedUp, members.size());
        for (int entity : members.toIntArray()) {
            if (!run.fates.isUnserved(entity)) {
                served.add(entities.arrival(entity), entities.departure(entity));
            }
        }
        return served;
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
                    (queue, more) -> new Queue(queue.joined(), queue.reneged(), queue.balked() + more.balked()));
        }
    }
}
