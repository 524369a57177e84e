package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gathers the subjects of metrics for some of a run's entities: all of them, or those of one pathway. */
final class Cohort {
    private final RunStays stays;
    private final Entities entities;
    private final MeasuredRun figures;
    private final Window window;
    private final FigureKey.Scope scope;
    private final String pathway;
    private final BitSet members = new BitSet();
    private final Map<String, Long> balks = new LinkedHashMap<>();

    Cohort(RunStays stays, MeasuredRun figures, FigureKey.Scope scope, String pathway) {
        this.stays = stays;
        this.figures = figures;
        this.scope = scope;
        this.pathway = pathway;
        entities = stays.entities();
        window = figures.window;
        for (int entity = 0; entity < entities.size(); entity++) {
            members.set(
                    entity,
                    scope == FigureKey.Scope.ALL || entities.pathway(entity).equals(pathway));
        }
    }

    void measure(List<Stage> stages, Map<EventPair, List<EventPair.Pass>> passes) {
        measureSystem();
        for (Stage stage : stages) {
            int[] own = scope == FigureKey.Scope.ALL
                    ? stage.stays
                    : Arrays.stream(stage.stays)
                            .filter(stay -> members.get(stays.entity(stay)))
                            .toArray();
            if (own.length > 0 && (stage.isStay(stays) || mayBlock(stage, stages))) {
                measureStay(stage, own);
            }
            if (own.length > 0 && stage.role == Role.QUEUE && !stage.isStay(stays)) {
                measureQueue(stage.event, own);
            } else if (own.length > 0 && stage.role == Role.USE) {
                measure(new Measurable.Uses(window, timeIn(own)), stage.event);
            }
        }
        stages.stream().filter(stage -> stage.role == Role.QUEUE_EXIT).forEach(this::countBalks);
        balks.forEach((queue, count) -> measure(new Measurable.Balks(count), queue));
        passes.forEach((pair, all) -> {
            List<EventPair.Pass> own = scope == FigureKey.Scope.ALL
                    ? all
                    : all.stream()
                            .filter(pass -> isMember(entities.withCode(pass.entityCode())))
                            .toList();
            pair.subjects(own, window).forEach(subject -> measure(subject, pair.name()));
        });
    }

    private boolean isMember(int entity) {
        return entity >= 0 && members.get(entity);
    }

    private void measure(Measurable subject, String name) {
        figures.measure(subject, name, scope, pathway);
    }

    private double timeIn(int[] some) {
        return Arrays.stream(some)
                .mapToDouble(stay -> window.overlap(stays.start(stay), stays.end(stay)))
                .sum();
    }

    private void measureSystem() {
        double[] arrivals = members.stream().mapToDouble(entities::arrival).toArray();
        double[] departures = members.stream().mapToDouble(entities::departure).toArray();
        double[] lengths = IntStream.range(0, arrivals.length)
                .filter(i -> window.hasStart(arrivals[i]) && window.has(departures[i]))
                .mapToDouble(i -> departures[i] - arrivals[i])
                .toArray();
        Steps present = Steps.counting(arrivals, departures);
        measure(new Measurable.Visits(window, window.count(arrivals), window.count(departures), lengths, present), "");
        if (scope == FigureKey.Scope.ALL) {
            figures.curves.put(Curve.IN_SYSTEM, Curve.slices(present, figures.whole));
        }
    }

    private void measureQueue(String event, int[] queue) {
        double[] waits = new double[queue.length];
        int served = 0;
        int reneged = 0;
        for (int stay : queue) {
            // A stay that its own row ends is the last of a log with no departures: how long it lasted is not known.
            if (stays.isContinued(stay)
                    || !window.hasStart(stays.waitStart(stay))
                    || !window.has(stays.end(stay))
                    || stays.endRow(stay) == stays.row(stay)) {
                continue;
            }
            if (!stays.gaveUp(stay)) {
                waits[served++] = stays.waitLength(stay);
            } else if (!stays.balks(stays.endRow(stay))) {
                reneged++;
            }
        }
        waits = Arrays.copyOf(waits, served);
        Arrays.sort(waits);
        Steps length = Steps.counting(stays, queue);
        measure(new Measurable.Waits(window, waits, reneged, timeIn(queue), length), event);
        balks.put(event, 0L);
        if (scope == FigureKey.Scope.ALL) {
            figures.waits.put(event, Histogram.of(waits));
            figures.curves.put(new Curve.Of(Curve.QUEUE_LENGTH, event), Curve.slices(length, figures.whole));
        }
    }

    /** Whether a stage is blocked time, or the use that comes before some. */
    private static boolean mayBlock(Stage stage, List<Stage> stages) {
        String blocked = StepEvents.isBlocked(stage.event) ? stage.event : StepEvents.blockedAfter(stage.event);
        return stage.role == Role.USE && stages.stream().anyMatch(other -> other.event.equals(blocked));
    }

    private void measureStay(Stage stage, int[] own) {
        // A use that is pre-empted goes on later, and is one stay: by entity, its start and its length so far.
        var parts = new HashMap<Integer, double[]>();
        var lengths = DoubleStream.builder();
        for (int stay : own) {
            double[] whole = parts.computeIfAbsent(stays.entity(stay), unused -> new double[] {stays.start(stay), 0});
            whole[1] += stays.end(stay) - stays.start(stay);
            if (stage.role != Role.USE || !stays.wasPreempted(stay) || StepEvents.isBlocked(stage.event)) {
                parts.remove(stays.entity(stay));
                if (window.hasStart(whole[0]) && window.has(stays.end(stay))) {
                    lengths.add(whole[1]);
                }
            }
        }
        Steps number = Steps.counting(stays, own);
        measure(new Measurable.Stays(window, lengths.build().sorted().toArray(), timeIn(own), number), stage.event);
        if (scope == FigureKey.Scope.ALL) {
            figures.curves.put(new Curve.Of(Curve.OCCUPANCY, stage.event), Curve.slices(number, figures.whole));
        }
    }

    /** Someone who balks has no stay in the queue, so {@code <step>_balked} is counted under {@code <step>_wait_begins}. */
    private void countBalks(Stage exit) {
        long count = Arrays.stream(exit.stays)
                .filter(stay -> members.get(stays.entity(stay))
                        && window.has(stays.start(stay))
                        && stays.balks(stays.row(stay)))
                .count();
        if (count > 0) {
            String step = exit.event.replaceFirst("_balked$", "");
            String queue = figures.waits.containsKey(step) || step.equals(exit.event) ? step : step + "_wait_begins";
            balks.merge(queue, count, Long::sum);
        }
    }
}
