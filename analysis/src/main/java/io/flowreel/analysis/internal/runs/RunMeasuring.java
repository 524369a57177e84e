package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.detail.Week;
import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.metrics.Quantity;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.Measures;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Measures one run's entities and recorded values: all together, in groups, and day by day. */
final class RunMeasuring {
    private static final int MOST_PATHWAYS = 100;
    private static final int FEWEST_DAYS = 5;
    private static final int MOST_DAYS = 4_000;

    private final Cohort.Run run;
    private final RunStays stays;
    private final Window window;
    private final StatisticsSettings settings;
    private final MeasuredRun figures;
    private final boolean inDetail;
    private final Cohort everyone;
    private final Collection<Measures> recorded;

    RunMeasuring(Cohort.Run run, StatisticsSettings settings, MeasuredRun figures, boolean inDetail) {
        this.run = run;
        this.settings = settings;
        this.figures = figures;
        this.inDetail = inDetail;
        stays = run.stays();
        window = run.window();
        everyone = Cohort.everyone(run, settings.between());
        recorded = Measures.of(stays).values().stream()
                .filter(series -> run.selection().needs(series.name()))
                .toList();
    }

    void everyone() {
        everyone.measure(this::keep);
        for (Measures series : recorded) {
            keep(
                    series.isLevel()
                            ? new Measurable.Level(window, new Steps(unboxed(series.times()), unboxed(series.values())))
                            : values(series, time -> true, window.length()),
                    series.name());
        }
        if (inDetail) {
            // A model's time 0 is midnight on a Monday. Of a recorded log's numbers nothing is known.
            boolean hasClock = figures.timeline.start() != null
                    || (!figures.seed.isEmpty() && figures.timeline.unit().compareTo(ChronoUnit.DAYS) < 0);
            figures.detail.addPeople(stays, run.stages(), window, run.fates()::of, run.hasQueues(), hasClock);
        }
    }

    /** Keeps a subject's figures, and what its pictures are drawn from. */
    private void keep(Measurable subject, String name) {
        figures.measure(subject, name);
        if (subject instanceof Measurable.Visits visits) {
            if (run.selection().isAll()) {
                figures.addCurve(Curve.IN_SYSTEM, visits.present().steps());
            }
            figures.addOccupancy(name, visits.present()::steps, false);
        } else if (subject instanceof Measurable.Waits waits) {
            if (run.selection().isAll()) {
                figures.waits.put(name, Histogram.of(waits.finished()));
            }
            figures.addCurve(
                    new Curve.Of(Curve.QUEUE_LENGTH, name), waits.length().steps());
            if (StayNames.isWait(name)) {
                figures.anyWaited = figures.anyWaited || waits.length().time(window) > 0;
            } else if (!StepEvents.isGap(name)) {
                figures.addOccupancy(name, waits.length()::steps, false);
            }
            keepTimed(waits, Metric.MEAN_WAIT.of(name), Metric.ESTIMATED_WAIT);
        } else if (subject instanceof Measurable.Stays stay) {
            figures.addCurve(new Curve.Of(Curve.OCCUPANCY, name), stay.number().steps());
            figures.addOccupancy(name, stay.number()::steps, false);
        } else if (subject instanceof Measurable.Served served) {
            keepTimed(served, Metric.MEAN_TIME_SERVED.of(name), Metric.ESTIMATED_TIME_IN_SYSTEM);
        } else if (subject instanceof Measurable.Durations durations) {
            keepTimed(durations, Metric.MEAN_DURATION.of(name), Metric.ESTIMATED_DURATION);
        } else if (subject instanceof Measurable.Passes passes && inDetail) {
            figures.detail.addSample(Metric.MEAN_TIME_BETWEEN.of(name), passes.finished());
        } else if (subject instanceof Measurable.Values values && inDetail) {
            figures.detail.addSample(Metric.MEAN_VALUE.of(name), values.recorded());
        }
    }

    private void keepTimed(Measurable.Timed subject, FigureKey mean, Metric estimate) {
        if (run.selection().has(estimate, 0, mean.name())) {
            figures.values.put(
                    mean.with(estimate).of(mean.name(), FigureKey.Scope.DOUBT, ""),
                    subject.withUnfinished().doubt());
        }
        if (inDetail) {
            figures.detail.addSample(mean, subject.finished());
        }
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(number -> number).toArray();
    }

    /** The values that were recorded in the window at some of its times, which come to a length. */
    private Measurable.Values values(Measures series, DoublePredicate when, double length) {
        return new Measurable.Values(
                IntStream.range(0, series.times().size())
                        .filter(i -> window.has(series.times().get(i))
                                && when.test(series.times().get(i)))
                        .mapToDouble(series.values()::get)
                        .sorted()
                        .toArray(),
                length);
    }

    void groups() {
        Rows rows = stays.rows();
        Map<String, Cohort> pathways = run.selection().isAll() && rows.pathway.hasValues(rows.size())
                ? everyone.split(stays.entities()::pathway)
                : Map.of();
        if (pathways.size() > MOST_PATHWAYS) {
            figures.notes.add("There are over " + MOST_PATHWAYS + " pathways, so no figures are given by pathway.");
        } else {
            pathways.forEach((pathway, cohort) -> cohort.measure(
                    (subject, name) -> figures.measure(subject, name, FigureKey.Scope.PATHWAY, pathway)));
        }
        for (String by : settings.wanted().by()) {
            figures.columns.addAll(Grouping.columns(rows).keySet());
            var grouping = new Grouping(stays, by);
            everyone.split(grouping.ofEntities())
                    .forEach((group, cohort) -> cohort.measure((subject, name) ->
                            figures.measure(subject, name, FigureKey.Scope.GROUP, by + "=" + group)));
            grouping.ofTimes()
                    .ifPresent(groupOf -> recorded.stream()
                            .filter(series -> !series.isLevel())
                            .forEach(series -> series.times().stream()
                                    .filter(window::has)
                                    .map(groupOf::apply)
                                    .distinct()
                                    .forEach(group -> figures.measure(
                                            values(
                                                    series,
                                                    time -> groupOf.apply(time).equals(group),
                                                    Double.NaN),
                                            series.name(),
                                            FigureKey.Scope.GROUP,
                                            by + "=" + group))));
        }
    }

    /** One recorded log has no runs to compare, but it has days. Each day's figures are of those who arrived on it. */
    void days() {
        double length = window.length() * Timeline.seconds(figures.timeline.unit()) / 86_400;
        if (length < FEWEST_DAYS - 1 || length > MOST_DAYS) {
            return;
        }
        Entities entities = stays.entities();
        everyone.split(entity -> window.has(entities.arrival(entity))
                        ? Long.toString((long) Math.floor(Week.hours(figures.timeline, entities.arrival(entity)) / 24))
                        : "")
                .forEach((day, cohort) -> {
                    if (!day.isEmpty()) {
                        cohort.measure(figures::measureDay);
                    }
                });
        figures.days.entrySet().removeIf(figure -> {
            Metric metric = figure.getKey().metric();
            boolean ofPeople = metric.quantity == Quantity.DURATION
                    || metric.quantity == Quantity.SHARE
                    || metric == Metric.ARRIVALS;
            return !ofPeople || Samples.present(figure.getValue().toDoubleArray()).length < FEWEST_DAYS;
        });
    }
}
