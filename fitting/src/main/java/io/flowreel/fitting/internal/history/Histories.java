package io.flowreel.fitting.internal.history;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.fitting.internal.distributions.Observations;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads a log of any shape as a {@link History}. */
public final class Histories {
    private static final double[] ROUNDINGS_IN_SECONDS = {86_400, 3_600, 1_800, 900, 600, 300, 60, 1};

    private final RunStays run;
    private final Visit[] visits;

    /** The tasks that only stand for time before leaving. */
    private final List<Task> idle = new ArrayList<>();
    /** What to know about how it was read. */
    public final List<String> notes = new ArrayList<>();

    public final History history;

    /** Reads the first run, with its times in a unit. */
    public Histories(EventLog log, ChronoUnit unit) {
        Map<String, Rows> runs = Rows.of(log).byRun();
        if (runs.isEmpty()) {
            throw new InputException(Rows.of(log).prefix() + "the log has no rows.");
        }
        if (runs.size() > 1) {
            notes.add("The log has " + runs.size() + " runs, and only the first was used. Choose another with --run.");
        }
        run = RunStays.read(runs.values().iterator().next());
        double scale = Timeline.seconds(log.timeUnit()) / Timeline.seconds(unit);
        visits = new Visit[run.entities().size()];
        Arrays.setAll(
                visits,
                i -> new Visit(
                        scale * run.entities().arrival(i),
                        scale * run.entities().departure(i)));
        var tasks = new TaskReader(run, scale);
        for (int stay = 0; stay < run.size(); stay++) {
            tasks.read(stay, visits[run.entity(stay)]);
        }
        if (tasks.interruptions > 0) {
            notes.add("Steps were interrupted " + Numbers.count(tasks.interruptions, "time", "times")
                    + ". A model file has no interruptions, so each is taken as one piece of work.");
        }
        closeVisits();
        List<Visit> ordered = Stream.of(visits)
                .sorted(Comparator.comparingDouble(visit -> visit.arrival))
                .toList();
        Timeline timeline = run.rows().timeline.withUnit(unit);
        double from = scale * run.firstTime();
        double until = scale * run.endTime();
        double rounding = Observations.roundingOf(
                ordered.stream()
                        .flatMap(visit -> visit.tasks.stream())
                        .flatMapToDouble(task -> DoubleStream.of(task.visit.arrival, task.start, task.end)
                                .map(time -> time - ordered.get(0).arrival))
                        .filter(Double::isFinite)
                        .limit(20_000)
                        .toArray(),
                DoubleStream.concat(
                                DoubleStream.of(ROUNDINGS_IN_SECONDS).map(seconds -> seconds / Timeline.seconds(unit)),
                                DoubleStream.of(scale, scale / 10, scale / 100))
                        .toArray());
        var sequence = new Sequence(ordered, Math.max(rounding / 2, 1e-11 * Math.abs(until)));
        ordered.forEach(visit -> addLeaving(visit, rounding));
        history = new History(ordered, timeline, from, until, rounding, sequence.keeps, rosters(scale));
    }

    /** Where a log has no departures, each visit ends with its last step. Someone with no step is in one plain stay. */
    private void closeVisits() {
        boolean anyLeft = Stream.of(visits).anyMatch(Visit::isOver);
        for (Visit visit : visits) {
            if (visit.tasks.isEmpty()) {
                var stay = new Task(visit, "stay");
                stay.start = visit.arrival;
                stay.end = visit.departure;
                stay.released = stay.end;
                stay.fate = Task.Fate.SERVED;
                visit.tasks.add(stay);
                idle.add(stay);
            }
            for (Task task : visit.tasks) {
                if (!anyLeft && !task.isUse && task.isServed() && task.end == Double.POSITIVE_INFINITY) {
                    task.end = task.start;
                    task.released = task.start;
                }
            }
            if (!anyLeft) {
                visit.departure = visit.tasks.stream()
                        .mapToDouble(task -> task.released)
                        .max()
                        .orElseThrow();
            }
        }
    }

    /** Time between the last step and leaving is a step too. */
    private void addLeaving(Visit visit, double rounding) {
        double done =
                visit.tasks.stream().mapToDouble(task -> task.released).max().orElseThrow();
        if (visit.isOver() && visit.departure > done + rounding / 2 + 1e-9 * Math.abs(done)) {
            var leaving = new Task(visit, "leaving");
            leaving.ready = done;
            leaving.asked = done;
            leaving.start = done;
            leaving.end = visit.departure;
            leaving.released = visit.departure;
            leaving.fate = Task.Fate.SERVED;
            visit.tasks.add(leaving);
            idle.add(leaving);
            visit.link();
        }
    }

    private Map<String, Steps> rosters(double scale) {
        var rosters = new HashMap<String, Steps>();
        for (Pool pool : new Pools(run, Stage.allOf(run)).all()) {
            var onShift = new BitSet();
            double[] counts = pool.changes.stream()
                    .mapToDouble(change -> {
                        onShift.set(change.unit(), change.isOnShift());
                        return onShift.cardinality();
                    })
                    .toArray();
            if (counts.length > 0) {
                rosters.put(
                        pool.name,
                        new Steps(
                                pool.changes.stream()
                                        .mapToDouble(change -> scale * change.time())
                                        .toArray(),
                                counts));
            }
        }
        return rosters;
    }

    /** Works out the giving up and the blocking that a recorded log does not name. */
    public Histories withWhatIsHidden() {
        notes.addAll(Leavers.find(history.visits(), idle));
        notes.addAll(HiddenBlocking.find(history));
        return this;
    }

    /** Gives each visit its kind: from a column, or else from one that looks as if it has kinds. */
    public Histories withKinds(Optional<String> column) {
        new Kinds(run, visits).assign(column).ifPresent(notes::add);
        return this;
    }
}
