package io.flowreel.analysis.internal;

import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The figures of some of a run's entities: all of them, or those of one pathway. */
final class Cohort {
    private final RunStays stays;
    private final Entities entities;
    private final RunFigures figures;
    private final Window window;
    private final Key.Scope scope;
    private final String pathway;
    private final BitSet members = new BitSet();

    Cohort(RunStays stays, RunFigures figures, Key.Scope scope, String pathway) {
        this.stays = stays;
        this.figures = figures;
        this.scope = scope;
        this.pathway = pathway;
        entities = stays.entities();
        window = figures.window;
        for (int entity = 0; entity < entities.size(); entity++) {
            members.set(
                    entity, scope == Key.Scope.ALL || entities.pathway(entity).equals(pathway));
        }
    }

    void measure(List<Stage> stages, Map<EventPair, List<EventPair.Pass>> passes) {
        measureSystem();
        for (Stage stage : stages) {
            int[] own = scope == Key.Scope.ALL
                    ? stage.stays
                    : Arrays.stream(stage.stays)
                            .filter(stay -> members.get(stays.entity(stay)))
                            .toArray();
            if (own.length > 0 && stage.role == Role.QUEUE) {
                measureQueue(stage.event, own);
            } else if (own.length > 0 && stage.role == Role.USE) {
                put(Metric.MEAN_IN_USE, stage.event, timeIn(own) / window.length());
            }
        }
        stages.stream().filter(stage -> stage.role == Role.QUEUE_EXIT).forEach(this::countBalks);
        passes.forEach((pair, all) -> pair.measure(
                scope == Key.Scope.ALL
                        ? all
                        : all.stream()
                                .filter(pass -> isMember(entities.withCode(pass.entityCode())))
                                .toList(),
                window,
                (metric, value) -> put(metric, pair.name(), value)));
    }

    private boolean isMember(int entity) {
        return entity >= 0 && members.get(entity);
    }

    private void put(Metric metric, String name, double value) {
        figures.values.put(new Key(metric, name, scope, pathway), value);
    }

    private double timeIn(int[] some) {
        return Arrays.stream(some)
                .mapToDouble(stay -> window.overlap(stays.start(stay), stays.end(stay)))
                .sum();
    }

    private void measureSystem() {
        double[] arrivals = members.stream().mapToDouble(entities::arrival).toArray();
        double[] departures = members.stream().mapToDouble(entities::departure).toArray();
        put(Metric.ARRIVALS, "", (double)
                Arrays.stream(arrivals).filter(window::has).count());
        put(Metric.DEPARTURES, "", (double)
                Arrays.stream(departures).filter(window::has).count());
        put(
                Metric.MEAN_TIME_IN_SYSTEM,
                "",
                IntStream.range(0, arrivals.length)
                        .filter(i -> window.has(arrivals[i]) && window.has(departures[i]))
                        .mapToDouble(i -> departures[i] - arrivals[i])
                        .average()
                        .orElse(Double.NaN));
        Steps present = Steps.counting(arrivals, departures);
        put(Metric.IN_SYSTEM_AT_END, "", present.at(window.until()));
        if (scope == Key.Scope.ALL) {
            figures.curves.put(Curve.IN_SYSTEM, Curve.slices(present, figures.whole));
        }
    }

    private void measureQueue(String event, int[] queue) {
        double[] waits = new double[queue.length];
        int served = 0;
        int reneged = 0;
        for (int stay : queue) {
            // A stay that its own row ends is the last of a log with no departures: how long it lasted is not known.
            if (!window.has(stays.start(stay))
                    || !window.has(stays.end(stay))
                    || stays.endRow(stay) == stays.row(stay)) {
                continue;
            }
            if (!stays.gaveUp(stay)) {
                waits[served++] = stays.end(stay) - stays.start(stay);
            } else if (!stays.balks(stays.endRow(stay))) {
                reneged++;
            }
        }
        waits = Arrays.copyOf(waits, served);
        Arrays.sort(waits);
        Steps length = Steps.counting(stays, queue);
        put(Metric.MEAN_WAIT, event, Samples.mean(waits));
        put(Metric.MEDIAN_WAIT, event, Samples.quantile(waits, 0.5));
        put(Metric.P95_WAIT, event, Samples.quantile(waits, 0.95));
        put(Metric.STILL_WAITING, event, length.at(window.until()));
        put(Metric.RENEGED, event, reneged);
        put(Metric.BALKED, event, 0);
        put(Metric.MEAN_QUEUE_LENGTH, event, timeIn(queue) / window.length());
        put(Metric.MAX_QUEUE_LENGTH, event, length.peak(window.from(), window.until()));
        if (scope == Key.Scope.ALL) {
            figures.waits.put(event, Histogram.of(waits));
            figures.curves.put(new Curve.Of(Curve.QUEUE_LENGTH, event), Curve.slices(length, figures.whole));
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
            figures.values.merge(new Key(Metric.BALKED, queue, scope, pathway), (double) count, Double::sum);
        }
    }
}
