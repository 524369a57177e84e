package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.pools.UnitCounts;
import io.flowreel.logging.internal.stays.Findings;
import io.flowreel.logging.internal.stays.Measures;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the figures of the runs of a log. */
public final class RunAnalysis {
    private static final int MOST_PATHWAYS = 100;

    private final String name;
    private final RunStays stays;
    private final List<Stage> stages;
    private final Pools pools;

    private RunAnalysis(String name, Rows rows) {
        this.name = name;
        stays = RunStays.read(rows);
        stages = Stage.allOf(stays);
        pools = new Pools(stays, stages);
    }

    public static List<MeasuredRun> of(EventLog log, StatisticsSettings settings) {
        Rows rows = Rows.of(log);
        if (rows.size() == 0) {
            throw new InputException(rows.prefix() + "there are no rows, so there is nothing to measure.");
        }
        List<RunAnalysis> runs = rows.byRun().entrySet().stream()
                .map(run -> new RunAnalysis(run.getKey(), run.getValue()))
                .toList();
        var units = new UnitCounts(settings.capacities());
        var findings = new Findings(rows);
        for (RunAnalysis run : runs) {
            units.add(run.pools, run.stays);
            findings.addAll(run.stays.findings());
        }
        double first =
                runs.stream().mapToDouble(run -> run.stays.firstTime()).min().orElse(0);
        double last =
                runs.stream().mapToDouble(run -> run.stays.endTime()).max().orElse(0);
        List<MeasuredRun> figures = runs.stream()
                .map(run -> run.measure(settings, Math.min(0, first), last, units))
                .toList();
        figures.get(0).readAs.addAll(rows.origin.readAs());
        figures.get(0).leftOut.addAll(rows.origin.leftOut());
        List<String> notes = figures.get(0).notes;
        Stream.of(rows.origin.notes(), findings.messages(), units.problems()).forEach(notes::addAll);
        if (Double.isNaN(settings.warmUp())
                && first > 0.25 * last
                && !runs.get(0).stays.knowsItsEnd()) {
            notes.add(rows.prefix() + "nothing happens before " + Numbers.brief(first)
                    + ", yet queue lengths and utilisation are"
                    + " averaged from 0. If the log begins there, give --warm-up " + Numbers.brief(first) + ".");
        }
        return figures;
    }

    private MeasuredRun measure(StatisticsSettings settings, double origin, double lastOfLog, UnitCounts units) {
        Rows rows = stays.rows();
        double end = stays.knowsItsEnd() ? stays.endTime() : lastOfLog;
        Window given = settings.window(origin, end, rows.prefix());
        var window = new Window(
                given.from(),
                given.until(),
                stays.knowsItsStart() && given.from() == stays.firstTime(),
                stays.emptied() && given.until() == end);
        if (stays.knowsItsEnd() && window.until() > end) {
            throw new InputException(rows.prefix() + "the run ended at " + Numbers.brief(end)
                    + ", so it cannot be measured until " + Numbers.brief(window.until()) + ".");
        }
        var figures = new MeasuredRun(name, rows.timeline, window, new Window(origin, window.until()));
        var passes = new LinkedHashMap<EventPair, List<EventPair.Pass>>();
        settings.between().forEach(pair -> passes.put(pair, pair.find(rows)));
        new Cohort(stays, figures, FigureKey.Scope.ALL, "").measure(stages, passes);
        List<String> pathways = !rows.pathway.hasValues(rows.size())
                ? List.of()
                : IntStream.range(0, stays.entities().size())
                        .mapToObj(stays.entities()::pathway)
                        .distinct()
                        .toList();
        if (pathways.size() > MOST_PATHWAYS) {
            figures.notes.add("There are over " + MOST_PATHWAYS + " pathways, so no figures are given by pathway.");
        } else {
            pathways.forEach(
                    pathway -> new Cohort(stays, figures, FigureKey.Scope.PATHWAY, pathway).measure(stages, passes));
        }
        pools.all().forEach(pool -> new Usage(stays, pools, pool, figures).measure(units));
        Measures.of(stays).values().forEach(series -> measure(series, figures));
        measureSlots(figures);
        figures.flow.addStays(stays, window);
        figures.hasArrivals = stages.stream().anyMatch(stage -> stage.role != Role.QUEUE);
        if (!settings.between().isEmpty()) {
            figures.events.addAll(EventPair.eventsOf(rows));
        }
        for (int row : stays.facts()) {
            if (rows.kind(row).role() == Role.RUN && rows.kind(row).event().equals(Events.SEED)) {
                figures.seed = rows.extraAt(Headings.VALUE, row);
            } else if (rows.kind(row).role() == Role.RUN
                    && rows.kind(row).event().equals(Events.WARNING)) {
                figures.notes.add(rows.extraAt(Headings.VALUE, row));
            }
        }
        return figures;
    }

    private void measureSlots(MeasuredRun figures) {
        Rows rows = stays.rows();
        var bySlots = new LinkedHashMap<String, List<Integer>>();
        for (int row : stays.facts()) {
            Kind kind = rows.kind(row);
            if (kind.role() == Role.MEASURE
                    && kind.event().equals(Events.SLOT)
                    && rows.outcome.code(row) != 0
                    && figures.window.has(rows.time.get(row))) {
                bySlots.computeIfAbsent(kind.resource(), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        bySlots.forEach((slots, offered) -> figures.measure(
                new Measurable.Slots(
                        offered.size(),
                        offered.stream()
                                .filter(row -> rows.outcome.get(row).equals(Outcomes.UNUSED))
                                .count()),
                slots));
    }

    private static void measure(Measures series, MeasuredRun figures) {
        Window window = figures.window;
        double[] times = series.times().stream().mapToDouble(time -> time).toArray();
        double[] values = series.values().stream().mapToDouble(value -> value).toArray();
        if (series.isLevel()) {
            figures.measure(new Measurable.Level(window, new Steps(times, values)), series.name());
        } else {
            double[] recorded = IntStream.range(0, times.length)
                    .filter(i -> window.has(times[i]))
                    .mapToDouble(i -> values[i])
                    .toArray();
            figures.measure(new Measurable.Values(recorded), series.name());
        }
    }
}
