package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.detail.Detail;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.pools.UnitCounts;
import io.flowreel.logging.internal.stays.Findings;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the figures of the runs of a log. */
public final class RunAnalysis {

    private final String name;
    private final RunStays stays;
    private final List<Stage> stages;
    /** Null if no figure needs them. */
    private final @Nullable Pools pools;

    private RunAnalysis(String name, Rows rows, Selection selection) {
        this.name = name;
        stays = RunStays.read(rows);
        stages = Stage.allOf(stays);
        pools = selection.needsPools() ? new Pools(stays, stages) : null;
    }

    /** Measures each run of a log. The number of runs before it decides whether there is room to keep it in detail. */
    public static List<MeasuredRun> of(EventLog log, StatisticsSettings settings, long runsBefore) {
        Rows rows = Rows.of(log);
        if (rows.size() == 0) {
            throw new InputException(rows.prefix() + "there are no rows, so there is nothing to measure.");
        }
        List<RunAnalysis> runs = rows.byRun().entrySet().stream()
                .map(run -> new RunAnalysis(
                        run.getKey(), run.getValue(), settings.wanted().only()))
                .toList();
        var units = new UnitCounts(settings.wanted().only().needsPools() ? settings.capacities() : Map.of());
        var findings = new Findings(rows);
        for (RunAnalysis run : runs) {
            if (run.pools != null) {
                units.add(run.pools, run.stays);
            }
            findings.addAll(run.stays.findings());
        }
        double first =
                runs.stream().mapToDouble(run -> run.stays.firstTime()).min().orElse(0);
        double last =
                runs.stream().mapToDouble(run -> run.stays.endTime()).max().orElse(0);
        List<MeasuredRun> figures = IntStream.range(0, runs.size())
                .mapToObj(i -> runs.get(i)
                        .measure(
                                settings,
                                new Window(Math.min(0, first), last),
                                units,
                                runsBefore + i,
                                runs.size() == 1))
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

    private MeasuredRun measure(
            StatisticsSettings settings, Window ofLog, UnitCounts units, long runsBefore, boolean alone) {
        Rows rows = stays.rows();
        double end = stays.knowsItsEnd() ? stays.endTime() : ofLog.until();
        Window asked = settings.window(ofLog.from(), end, rows.prefix());
        var window = new Window(
                asked.from(),
                asked.until(),
                stays.knowsItsStart() && asked.from() == stays.firstTime(),
                stays.emptied() && asked.until() == end);
        if (stays.knowsItsEnd() && window.until() > end) {
            throw new InputException(rows.prefix() + "the run ended at " + Numbers.brief(end)
                    + ", so it cannot be measured until " + Numbers.brief(window.until()) + ".");
        }
        List<String> given = settings.wanted().headlines();
        var figures = new MeasuredRun(
                name,
                rows.timeline,
                window,
                new Window(ofLog.from(), window.until()),
                HeadlineSpec.parse(given.isEmpty() ? facts(Events.HEADLINE) : given),
                settings.wanted());
        facts(Events.SEED).forEach(seed -> figures.seed = seed);
        facts(Events.GIVING_UP).forEach(word -> figures.givingUp = word);
        figures.notes.addAll(facts(Events.WARNING));
        figures.warmedUp = stays.knowsItsEnd() && window.from() > ofLog.from();
        Selection selection = figures.selection;
        // Rows with no type are all taken for steps, and then the log has no queues as such.
        boolean hasQueues = stages.stream().anyMatch(stage -> stage.role != Role.QUEUE);
        var run = new Cohort.Run(
                stays, stages, window, figures.warmedUp, new Fates(stays, window.until()), hasQueues, selection);
        var measuring = new RunMeasuring(
                run,
                settings,
                figures,
                selection.isAll() && Detail.isKept(stays.entities().size(), runsBefore));
        measuring.everyone();
        if (pools != null) {
            Usage.measure(stays, pools, units, figures);
        }
        measuring.groups();
        if (alone && runsBefore == 0 && !stays.knowsItsEnd()) {
            measuring.days();
        }
        measureSlots(figures);
        if (selection.isAll()) {
            figures.flow.addStays(stays, stages, window);
        }
        figures.hasArrivals = run.hasQueues();
        if (!settings.between().isEmpty()) {
            figures.events.addAll(EventPair.eventsOf(rows));
        }
        return figures;
    }

    /** The values of the run's facts of one event. */
    private List<String> facts(String event) {
        Rows rows = stays.rows();
        var values = new ArrayList<String>();
        for (int row : stays.facts()) {
            if (rows.kind(row).role() == Role.RUN && rows.kind(row).event().equals(event)) {
                values.add(rows.extraAt(Headings.VALUE, row));
            }
        }
        return values;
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
}
