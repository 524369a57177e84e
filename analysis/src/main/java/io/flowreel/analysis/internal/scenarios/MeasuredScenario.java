package io.flowreel.analysis.internal.scenarios;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.internal.detail.Detail;
import io.flowreel.analysis.internal.maps.Transitions;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Occupancy;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.metrics.WhenAbsent;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.Hatch;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.pools.UnitCounts;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** The figures of a scenario's runs, taken in one at a time and in order. A run adds one number for each figure. */
public final class MeasuredScenario {
    public static final Hatch<Statistics, MeasuredScenario> IN_STATISTICS = new Hatch<>();
    public static final Hatch<Statistics.Collector, MeasuredScenario> IN_COLLECTOR = new Hatch<>();

    private static final int MOST_NOTES = 12;
    private static final int MOST_SENTENCES = 30;

    public final StatisticsSettings settings;
    public final List<String> runs = new ArrayList<>();
    public final Map<Curve.Of, Curve> curves = new LinkedHashMap<>();
    public final Map<String, Histogram> waits = new LinkedHashMap<>();
    public final Map<String, Occupancy> occupancies = new LinkedHashMap<>();
    public final Detail detail = new Detail();
    /** For one recorded log, each figure's value for each day that has one. */
    public final Map<FigureKey, double[]> days = new LinkedHashMap<>();

    public final Map<FigureKey, HeadlineSpec> headlines = new LinkedHashMap<>();
    public final Map<String, String> sharesOf = new LinkedHashMap<>();
    public final Set<String> readAs = new LinkedHashSet<>();
    public final List<LeftOut> leftOut = new ArrayList<>();
    public final Transitions flow = new Transitions(false);
    public final Set<String> seeds = new LinkedHashSet<>();
    public Timeline timeline = Timeline.DEFAULT;
    /** The time that every run covers, from its start: the curves are of this. */
    public Window whole = new Window(0, 0);
    /** From the warm-up to the latest end. */
    public Window window = whole;
    /** Whether the log tells queues from other steps. */
    public boolean hasQueues;

    /** The model's word for giving up or being turned away; empty if it has none. */
    public String givingUp = "";
    /** Whether means with the unfinished are by Little's law. */
    public boolean warmedUp;
    /** The days or weeks of the curves by the calendar; 0 if there are none. */
    public double calendarWidth;

    private final Set<String> columns = new LinkedHashSet<>(List.of("hour", "weekday", "month"));
    private final Set<String> names = new HashSet<>();
    private final Map<FigureKey, DoubleArrayList> values = new LinkedHashMap<>();
    private final Set<String> events = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, IntSummaryStatistics> assumed = new LinkedHashMap<>();
    private final Set<String> usedPools = new HashSet<>();

    public MeasuredScenario(StatisticsSettings settings) {
        this.settings = settings;
    }

    public static MeasuredScenario of(Statistics statistics) {
        return IN_STATISTICS.open(statistics);
    }

    public static MeasuredScenario of(Statistics.Collector collector) {
        return IN_COLLECTOR.open(collector);
    }

    public void add(MeasuredRun run) {
        add(run, run.name);
    }

    /** Adds a run under a name; with none, it is the next by number. */
    public void add(MeasuredRun run, String given) {
        String name = given.isEmpty() ? Integer.toString(runs.size() + 1) : given;
        if (!runs.isEmpty() && run.timeline.unit() != timeline.unit()) {
            throw new InputException("Run " + name + " is in " + Timeline.name(run.timeline.unit())
                    + ", and the others in " + Timeline.name(timeline.unit()) + ".");
        }
        if (!names.add(name)) {
            throw new InputException("Run " + name + " is given twice in one scenario.");
        }
        narrowTo(run);
        int index = runs.size();
        runs.add(name);
        run.values.forEach((key, value) -> {
            DoubleArrayList sample = values.get(key);
            if (sample == null) {
                sample = new DoubleArrayList(absent(key, index));
                values.put(key, sample);
            }
            sample.add(value.doubleValue());
        });
        values.forEach((key, sample) -> {
            if (sample.size() == index) {
                sample.add(key.metric().whenAbsent.inRun);
            }
        });
        addPictures(run, name, index);
        run.headlines.forEach(spec -> headlines.putIfAbsent(spec.figure(), spec));
        givingUp = run.givingUp.isEmpty() ? givingUp : run.givingUp;
        warmedUp |= run.warmedUp;
        columns.addAll(run.columns);

        run.assumed.forEach((pool, size) -> assumed.computeIfAbsent(pool, unused -> new IntSummaryStatistics())
                .accept(size));
        run.notes.stream()
                .filter(note -> notes.size() <= MOST_NOTES)
                .forEach(note -> notes.add(
                        notes.size() < MOST_NOTES
                                ? note
                                : "There are more warnings; flowreel check gives those of a log."));
        run.sharesOf.forEach((pool, basis) -> sharesOf.merge(
                pool, basis, (before, now) -> before.equals(now) ? now : "the time of each run's own units"));
        run.readAs.stream().filter(unused -> readAs.size() < MOST_SENTENCES).forEach(readAs::add);
        leftOut.addAll(run.leftOut);
        flow.add(run.flow);
        seeds.add(run.seed);
        events.addAll(run.events);
        usedPools.addAll(run.usedPools);
        hasQueues |= run.hasArrivals;
    }

    private void addPictures(MeasuredRun run, String name, int index) {
        run.curves.forEach((of, slices) -> {
            if (!of.byCalendar() || calendarWidth > 0) {
                curves.computeIfAbsent(of, unused -> new Curve(slices.length, runs::size))
                        .add(of.byCalendar() ? slices : Curve.resliced(slices, run.whole, whole), index);
            }
        });
        curves.forEach((of, curve) ->
                curve.shorten(of.byCalendar() ? (int) (whole.length() / calendarWidth + 1e-9) : Curve.SLICES));
        run.waits.forEach((queue, histogram) ->
                waits.computeIfAbsent(queue, unused -> new Histogram()).add(histogram));
        var empty = new Occupancy(new double[] {1}, Occupancy.Limit.NONE);
        run.occupancies.keySet().forEach(place -> occupancies.putIfAbsent(place, empty));
        occupancies.replaceAll((place, mean) -> mean.with(run.occupancies.getOrDefault(place, empty), index));
        if (detail.people.size() == index) {
            detail.add(name, run.detail);
        }
        days.clear();
        if (index == 0) {
            run.days.forEach((key, values) -> days.put(
                    key,
                    Arrays.stream(Samples.present(values.toDoubleArray()))
                            .sorted()
                            .toArray()));
        }
    }

    private void narrowTo(MeasuredRun run) {
        if (runs.isEmpty()) {
            timeline = run.timeline;
            whole = run.whole;
            window = run.window;
            calendarWidth = run.calendarWidth();
        }
        if (calendarWidth != run.calendarWidth() || whole.from() != run.whole.from()) {
            calendarWidth = 0;
            curves.keySet().removeIf(Curve.Of::byCalendar);
        }
        var common = new Window(Math.max(whole.from(), run.whole.from()), Math.min(whole.until(), run.whole.until()));
        if (!common.equals(whole)) {
            curves.entrySet().stream()
                    .filter(curve -> !curve.getKey().byCalendar())
                    .forEach(curve -> curve.getValue().reslice(whole, common));
            whole = common;
        }
        window = new Window(
                window.from(),
                Math.max(window.until(), run.window.until()),
                window.hasBacklog() || run.window.hasBacklog(),
                window.isFinal() && run.window.isFinal());
    }

    private static double[] absent(FigureKey key, int runs) {
        double[] sample = new double[runs];
        Arrays.fill(sample, key.metric().whenAbsent.inRun);
        return sample;
    }

    /** Checks what only all the runs together can show. */
    public void requireComplete() {
        if (runs.isEmpty()) {
            throw new InputException("There are no runs to measure.");
        }
        settings.between().forEach(pair -> pair.requireAmong(events, "In these runs "));
        for (String by : settings.wanted().by()) {
            String column = columns.contains(by) ? by : by.replaceFirst(":[\\d.]+$", "");
            if (columns.stream().noneMatch(each -> Spelling.key(each).equals(Spelling.key(column)))) {
                throw new InputException("There is no column or attribute " + Phrases.quoted(column) + " to split by."
                        + Spelling.suggestion(column, columns) + " There are " + Phrases.listed(columns, 15) + ".");
            }
        }
    }

    public double confidence() {
        return settings.wanted().confidence();
    }

    /** The curve that is fit to draw: by the calendar, where there is one. */
    public Curve.Of drawn(Curve.Of of) {
        return calendarWidth > 0 ? of.calendar() : of;
    }

    /** The length of each slice of a curve. */
    public double width(Curve.Of of) {
        return of.byCalendar() ? calendarWidth : whole.length() / Curve.SLICES;
    }

    /** The figures of a scope, by metric and then in the order in which their stages were first reached. */
    public List<FigureKey> keys(FigureKey.Scope scope) {
        return values.keySet().stream()
                .filter(key -> key.scope() == scope)
                .sorted(Comparator.comparing(FigureKey::metric).thenComparing(FigureKey::n))
                .toList();
    }

    /** The events or stores that have a figure of a metric. */
    public List<String> namesOf(Metric metric) {
        return values.keySet().stream()
                .filter(key -> key.metric() == metric && key.scope() == FigureKey.Scope.ALL)
                .map(FigureKey::name)
                .distinct()
                .toList();
    }

    public boolean has(FigureKey key) {
        return values.containsKey(key);
    }

    /** A figure's value in each run, NaN where it has none. */
    public double[] sample(FigureKey key) {
        DoubleArrayList sample = values.get(key);
        return sample == null ? absent(key, runs.size()) : sample.toDoubleArray();
    }

    /** As {@link #sample} of a figure that there is, without a copy. */
    IntToDoubleFunction byRun(FigureKey key) {
        return requireNonNull(values.get(key))::getDouble;
    }

    /** Whether a figure means nothing here, though a run that lacks it counts as 0. */
    public boolean lacks(FigureKey key) {
        return key.metric().whenAbsent == WhenAbsent.ZERO_IF_IN_ANY_RUN && !has(key);
    }

    public Estimate estimate(FigureKey key) {
        return Samples.estimate(sample(key), confidence());
    }

    public FigureKey keyNamed(String metric, String name) {
        return FigureNames.require(FigureKey.of(metric, name), List.of(this));
    }

    /** Faults in the logs, and what was assumed. */
    public List<String> notes() {
        var all = new ArrayList<>(notes);
        if (!assumed.isEmpty()) {
            all.add(UnitCounts.assumed(assumed.entrySet().stream()
                    .map(pool -> pool.getKey() + "=" + pool.getValue().getMax()
                            + (pool.getValue().getMin() < pool.getValue().getMax()
                                    ? " in some runs and fewer in others"
                                    : ""))
                    .toList()));
        }
        namesOf(Metric.UTILISATION).stream()
                .filter(pool -> !usedPools.contains(pool))
                .forEach(pool -> all.add("No use of " + Phrases.quoted(pool)
                        + " is logged, so its utilisation is 0. Unlike seize, get and put log nothing."));
        for (String pair : namesOf(Metric.OUT_OF_ORDER)) {
            long count =
                    (long) Arrays.stream(sample(Metric.OUT_OF_ORDER.of(pair))).sum();
            if (count > 0) {
                all.add("For " + Phrases.quoted(pair) + " the end comes before the start "
                        + Numbers.count(count, "time", "times") + ". These are in no average.");
            }
        }
        return all;
    }

    /** The queues that grow all through the run. */
    public List<String> growingQueues() {
        return curves.entrySet().stream()
                .filter(curve -> hasQueues
                        && curve.getKey()
                                .equals(drawn(new Curve.Of(
                                        Curve.QUEUE_LENGTH, curve.getKey().name())))
                        && curve.getValue().keepsGrowing())
                .map(curve -> curve.getKey().name())
                .toList();
    }

    public List<String> growth() {
        return growingQueues().stream()
                .map(
                        queue -> "The queue " + Phrases.quoted(queue)
                                + " grows all through the run, so its figures hold for a run of this length only. Either there is no steady state, or the run is too short to reach it; a much longer one would show which.")
                .toList();
    }
}
