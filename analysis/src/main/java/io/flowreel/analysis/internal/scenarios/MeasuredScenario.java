package io.flowreel.analysis.internal.scenarios;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.internal.maps.Transitions;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Histogram;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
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
import java.util.Locale;
import java.util.Map;
import java.util.Set;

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
        run.values
                .keySet()
                .forEach(key -> values.computeIfAbsent(key, unused -> new DoubleArrayList(absent(key, index))));
        values.forEach(
                (key, sample) -> sample.add((double) run.values.getOrDefault(key, key.metric().whenAbsent.inRun)));
        run.curves.forEach((of, slices) -> curves.computeIfAbsent(of, unused -> new Curve(runs::size))
                .add(Curve.resliced(slices, run.whole, whole), index));
        run.waits.forEach((queue, histogram) ->
                waits.computeIfAbsent(queue, unused -> new Histogram()).add(histogram));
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

    private void narrowTo(MeasuredRun run) {
        if (runs.isEmpty()) {
            timeline = run.timeline;
            whole = run.whole;
            window = run.window;
        }
        var common = new Window(Math.max(whole.from(), run.whole.from()), Math.min(whole.until(), run.whole.until()));
        if (!common.equals(whole)) {
            curves.values().forEach(curve -> curve.reslice(whole, common));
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
    }

    /** The figures of a scope, by metric and then in the order in which their stages were first reached. */
    public List<FigureKey> keys(FigureKey.Scope scope) {
        return values.keySet().stream()
                .filter(key -> key.scope() == scope)
                .sorted(Comparator.comparing(FigureKey::metric))
                .toList();
    }

    /** The events or stores that have a figure of a metric. */
    public List<String> namesOf(Metric metric) {
        return values.keySet().stream()
                .filter(key -> key.metric() == metric && key.scope() == FigureKey.Scope.ALL)
                .map(FigureKey::name)
                .toList();
    }

    private boolean has(FigureKey key) {
        return values.containsKey(key);
    }

    /** A figure's value in each run, NaN where it has none. */
    public double[] sample(FigureKey key) {
        DoubleArrayList sample = values.get(key);
        return sample == null ? absent(key, runs.size()) : sample.toDoubleArray();
    }

    /** Whether a figure means nothing here, though a run that lacks it counts as 0. */
    public boolean lacks(FigureKey key) {
        return key.metric().whenAbsent == WhenAbsent.ZERO_IF_IN_ANY_RUN && !has(key);
    }

    public Estimate estimate(FigureKey key) {
        return Samples.estimate(sample(key));
    }

    public FigureKey keyNamed(String metric, String name) {
        List<String> metrics =
                Arrays.stream(Metric.values()).map(Metric::toString).toList();
        if (!metrics.contains(metric)) {
            throw new InputException("There is no metric " + Phrases.quoted(metric) + "."
                    + Spelling.suggestion(metric, metrics) + " The metrics are " + String.join(", ", metrics) + ".");
        }
        Metric wanted = Metric.valueOf(metric.toUpperCase(Locale.ROOT));
        List<String> known = namesOf(wanted);
        if (!known.contains(name)) {
            throw new InputException("There is no " + metric + " of " + Phrases.quoted(name) + "."
                    + Spelling.suggestion(name, known)
                    + (known.isEmpty()
                            ? ""
                            : " There is one of "
                                    + Phrases.listed(
                                            known.stream().map(Phrases::quoted).toList(), 15) + "."));
        }
        return wanted.of(name);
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
                        && curve.getKey().series().equals(Curve.QUEUE_LENGTH)
                        && curve.getValue().keepsGrowing())
                .map(curve -> curve.getKey().name())
                .toList();
    }

    public List<String> growth() {
        return growingQueues().stream()
                .map(queue -> "The queue " + Phrases.quoted(queue) + " grows all through the run, so there is no"
                        + " steady state: its figures hold for a run of this length only.")
                .toList();
    }
}
