package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Headcount;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Sum;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Sorting;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.pools.UnitCounts;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The occupancy of one pool, and its utilisation: busy time over staffed time, with time worked past a shift's end in both. */
final class Usage {
    private static final int MOST_UNITS_LISTED = 1_000;

    private final RunStays stays;
    private final Pools pools;
    private final Pool pool;
    private final MeasuredRun figures;

    Usage(RunStays stays, Pools pools, Pool pool, MeasuredRun figures) {
        this.stays = stays;
        this.pools = pools;
        this.pool = pool;
        this.figures = figures;
    }

    void measure(UnitCounts counts) {
        Window window = figures.window;
        int size = counts.size(pool);
        @Nullable Steps[] duties = duties(size);
        double[] busy = new double[size + 1];
        double[] staffed = new double[size + 1];
        for (int unit = 1; unit <= size; unit++) {
            Steps duty = duties[unit];
            staffed[unit] = duty == null ? window.length() : duty.area(window.from(), window.until());
        }
        int[] uses = pool.uses;
        double[] busyUntil = new double[size + 1];
        Arrays.fill(busyUntil, Double.NEGATIVE_INFINITY);
        for (int stay : uses) {
            // In a table of steps a unit may be a person, who is no busier for having two patients at once.
            double start =
                    stays.rows().ofSteps ? Math.max(stays.start(stay), busyUntil[pools.unit(stay)]) : stays.start(stay);
            busyUntil[pools.unit(stay)] = Math.max(start, stays.end(stay));
            double length = window.overlap(start, stays.end(stay));
            Steps duty = duties[pools.unit(stay)];
            busy[pools.unit(stay)] += length;
            if (duty != null && length > 0) {
                staffed[pools.unit(stay)] += length
                        - duty.area(
                                Math.max(window.from(), stays.start(stay)), Math.min(window.until(), stays.end(stay)));
            }
        }
        figures.measure(new Measurable.Units(Sum.of(busy), Sum.of(staffed)), pool.name);
        List<Stage> blocked = pool.stages.stream()
                .filter(stage -> StepEvents.isBlocked(stage.event))
                .toList();
        if (!blocked.isEmpty()) {
            double time = blocked.stream()
                    .flatMapToInt(stage -> Arrays.stream(stage.stays))
                    .mapToDouble(stay -> window.overlap(stays.start(stay), stays.end(stay)))
                    .sum();
            figures.measure(new Measurable.Blocking(time, Sum.of(staffed)), pool.name);
        }
        for (int unit = 1; pool.hasIds && size <= MOST_UNITS_LISTED && unit <= size; unit++) {
            figures.measure(
                    new Measurable.Units(busy[unit], staffed[unit]), pool.name, FigureKey.Scope.UNIT, pool.id(unit));
        }
        measureOccupancy(uses, size, counts.given(pool).isPresent() || !pool.changes.isEmpty());
        figures.sharesOf.put(pool.name, shareOf(counts.given(pool).orElse(-1) == size, size));
        if (uses.length > 0) {
            figures.usedPools.add(pool.name);
        }
        if (pool.changes.isEmpty() && counts.given(pool).isEmpty()) {
            figures.assumed.put(pool.name, size);
        }
    }

    /** Where nothing says how many units there are, the most that were seen in use is no limit. */
    private void measureOccupancy(int[] uses, int size, boolean sizeIsKnown) {
        Headcount inUse = Headcount.of(stays, uses);
        figures.addCurve(new Curve.Of(Curve.IN_USE, pool.name), inUse.steps());
        Measurable.Fullness fullness = fullness(uses, size);
        boolean limited = sizeIsKnown || pool.hasIds;
        if (limited) {
            figures.measure(fullness, pool.name);
        }
        figures.addOccupancy(pool.name, inUse, limited && fullness.full() > 0);
        for (Stage stage : pool.stages.size() > 1 ? pool.stages : List.<Stage>of()) {
            if (!stage.event.equals(pool.name)) {
                figures.addOccupancy(stage.event, Headcount.of(stays, stage.stays), limited && fullness.full() > 0);
            }
        }
    }

    /** Follows the units through time. One that is broken or being cleaned is on shift, and is not free. */
    private Measurable.Fullness fullness(int[] uses, int size) {
        Window window = figures.window;
        int[] byEnd = uses.clone();
        Sorting.byKey(byEnd, stays::end);
        var units = new UnitTally(size, pool.changes);
        double open = 0;
        double full = 0;
        double since = Double.NEGATIVE_INFINITY;
        for (int started = 0, ended = 0, changed = 0; since < window.until(); ) {
            double start = started < uses.length ? stays.start(uses[started]) : Double.POSITIVE_INFINITY;
            double end = ended < uses.length ? stays.end(byEnd[ended]) : Double.POSITIVE_INFINITY;
            double change =
                    changed < pool.changes.size() ? pool.changes.get(changed).time() : Double.POSITIVE_INFINITY;
            double now = Math.min(change, Math.min(start, end));
            open += units.anyOnShift() ? window.overlap(since, now) : 0;
            full += units.anyOnShift() && !units.anyFree() ? window.overlap(since, now) : 0;
            since = now;
            if (now > window.until()) {
                break;
            } else if (now == change) {
                Pool.Change next = pool.changes.get(changed++);
                units.setState(next.unit(), next.state());
            } else if (now == start) {
                units.addHolders(pools.unit(uses[started++]), 1);
            } else {
                units.addHolders(pools.unit(byEnd[ended++]), -1);
            }
        }
        return new Measurable.Fullness(open, full);
    }

    /** What the utilisation is a share of, in words. */
    private String shareOf(boolean given, int size) {
        if (!pool.changes.isEmpty()) {
            return MeasuredRun.STAFFED;
        }
        String units = "all the measured time of " + Numbers.count(size, "unit", "units");
        return given
                ? units + ", as given"
                : pool.hasIds
                        ? units + " that the log names, on duty or not"
                        : units + ", the most that were in use at once";
    }

    /** For each unit that the log describes, 1 while it is on shift: free, in use, broken or being cleaned. */
    private @Nullable Steps[] duties(int size) {
        int[] counts = new int[size + 1];
        pool.changes.forEach(change -> counts[change.unit()]++);
        double[][] times = new double[size + 1][];
        double[][] on = new double[size + 1][];
        Arrays.setAll(times, unit -> new double[counts[unit]]);
        Arrays.setAll(on, unit -> new double[counts[unit]]);
        Arrays.fill(counts, 0);
        for (Pool.Change change : pool.changes) {
            int at = counts[change.unit()]++;
            times[change.unit()][at] = change.time();
            on[change.unit()][at] = change.state().equals(UnitStates.OFF_SHIFT) ? 0 : 1;
        }
        @Nullable Steps[] duties = new Steps[size + 1];
        Arrays.setAll(duties, unit -> counts[unit] == 0 ? null : new Steps(times[unit], on[unit]));
        return duties;
    }
}
