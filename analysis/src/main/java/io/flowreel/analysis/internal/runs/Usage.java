package io.flowreel.analysis.internal.runs;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Headcount;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Sum;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.pools.UnitCounts;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The occupancy of one pool, and its utilisation: busy time over staffed time, with time worked past a shift's end in both. */
final class Usage {
    private static final int MOST_UNITS_LISTED = 1_000;

    private final RunStays stays;
    private final Pools pools;
    private final Pool pool;
    private final MeasuredRun figures;
    private final int size;
    private final UnitTally tally;

    private Usage(RunStays stays, Pools pools, Pool pool, MeasuredRun figures, int size) {
        this.stays = stays;
        this.pools = pools;
        this.pool = pool;
        this.figures = figures;
        this.size = size;
        tally = new UnitTally(pool, size, figures.window);
    }

    /** Measures the pools that are wanted, with one pass through the run for them all. */
    static void measure(RunStays stays, Pools pools, UnitCounts counts, MeasuredRun figures) {
        var all = new LinkedHashMap<Pool, Usage>();
        pools.all().forEach(pool -> all.put(pool, new Usage(stays, pools, pool, figures, counts.size(pool))));
        var byKind = new UnitTally[stays.rows().kinds().size()];
        for (int handover : stays.handovers()) {
            int use = RunStays.useOf(handover);
            int kind = stays.kindNumber(use);
            if (byKind[kind] == null) {
                byKind[kind] =
                        requireNonNull(all.get(pools.ofEvent(stays.kind(use).event()))).tally;
            }
            byKind[kind].handOver(stays.timeOf(handover), pools.unit(use), RunStays.signOf(handover));
        }
        all.values().stream()
                .filter(usage -> figures.selection.needs(usage.pool.name))
                .forEach(usage -> usage.measure(counts));
    }

    private void measure(UnitCounts counts) {
        Window window = figures.window;
        @Nullable Steps[] duties = duties();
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
            int unit = pools.unit(stay);
            double start = stays.start(stay);
            double end = stays.end(stay);
            // In a table of steps a unit may be a person, who is no busier for having two patients at once.
            if (stays.rows().ofSteps) {
                start = Math.max(start, busyUntil[unit]);
                busyUntil[unit] = Math.max(start, end);
            }
            double length = window.overlap(start, end);
            busy[unit] += length;
            Steps duty = duties[unit];
            if (duty != null && length > 0) {
                staffed[unit] += length - duty.area(window.nearest(stays.start(stay)), window.nearest(end));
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
        measureOccupancy(counts.given(pool).isPresent() || !pool.changes.isEmpty());
        figures.sharesOf.put(pool.name, shareOf(counts.given(pool).orElse(-1) == size));
        if (uses.length > 0) {
            figures.usedPools.add(pool.name);
        }
        if (pool.changes.isEmpty() && counts.given(pool).isEmpty()) {
            figures.assumed.put(pool.name, size);
        }
    }

    /** Where nothing says how many units there are, the most that were seen in use is no limit. */
    private void measureOccupancy(boolean sizeIsKnown) {
        Steps inUse = tally.inUse();
        figures.addCurve(new Curve.Of(Curve.IN_USE, pool.name), inUse);
        Measurable.Fullness fullness = tally.fullness();
        boolean limited = sizeIsKnown || pool.hasIds;
        if (limited) {
            figures.measure(fullness, pool.name);
        }
        figures.addOccupancy(pool.name, () -> inUse, limited && fullness.full() > 0);
        for (Stage stage : pool.stages.size() > 1 ? pool.stages : List.<Stage>of()) {
            if (!stage.event.equals(pool.name)) {
                figures.addOccupancy(
                        stage.event, Headcount.of(stays, stage.stays)::steps, limited && fullness.full() > 0);
            }
        }
    }

    /** What the utilisation is a share of, in words. */
    private String shareOf(boolean given) {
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
    private @Nullable Steps[] duties() {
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
            on[change.unit()][at] = change.isOnShift() ? 1 : 0;
        }
        @Nullable Steps[] duties = new Steps[size + 1];
        Arrays.setAll(duties, unit -> counts[unit] == 0 ? null : new Steps(times[unit], on[unit]));
        return duties;
    }
}
