package io.flowreel.study.internal.answers;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.detail.Week;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.pools.Pools;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.report.internal.charts.Chart;
import io.flowreel.study.internal.running.Case;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A store whose number on duty changes through the day, and the work that is asked of it, as averages over some runs. */
final class Staffing {
    private static final int RUNS = 20;
    private static final int QUARTERS = 4;

    // Each is in hours, by quarter of an hour of the week.
    private final double[] onDuty = new double[Week.SIZE * QUARTERS];
    private final double[] asked = new double[onDuty.length];
    private final double[] measured = new double[onDuty.length];

    /** The stores of a model that work to a rota, by name. */
    static Map<String, Staffing> of(Case version, Window window) {
        var stores = new LinkedHashMap<String, Staffing>();
        for (int run = 1; run <= RUNS && (run == 1 || !stores.isEmpty()); run++) {
            RunStays stays = RunStays.read(Rows.of(version.log(run)));
            double[] waited = waitsBefore(stays);
            var own = new Window(window.from(), Math.min(window.until(), stays.endTime()));
            for (Pool pool : new Pools(stays, Stage.allOf(stays)).all()) {
                if (pool.changes.stream().anyMatch(change -> change.time() > 0 && !change.isOnShift())) {
                    stores.computeIfAbsent(pool.name, unused -> new Staffing()).add(stays, pool, waited, own);
                }
            }
        }
        return stores;
    }

    /** For each use, the length of the wait that led to it. */
    private static double[] waitsBefore(RunStays stays) {
        double[] waited = new double[stays.size()];
        int[] lastWait = new int[stays.entities().size()];
        Arrays.fill(lastWait, -1);
        for (int stay = 0; stay < stays.size(); stay++) {
            int wait = lastWait[stays.entity(stay)];
            if (stays.role(stay) == Role.QUEUE) {
                lastWait[stays.entity(stay)] = stay;
            } else if (wait >= 0 && stays.end(wait) == stays.start(stay)) {
                waited[stay] = stays.waitLength(wait);
            }
        }
        return waited;
    }

    private void add(RunStays stays, Pool pool, double[] waited, Window window) {
        Timeline timeline = stays.rows().timeline;
        spread(measured, timeline, window, window.from(), window.until());
        for (int use : pool.uses) {
            spread(
                    asked,
                    timeline,
                    window,
                    stays.start(use) - waited[use],
                    Math.min(stays.end(use), stays.endTime()) - waited[use]);
        }
        var since = new HashMap<Integer, Double>();
        for (Pool.Change change : pool.changes) {
            if (change.isOnShift()) {
                since.putIfAbsent(change.unit(), change.time());
            } else if (since.containsKey(change.unit())) {
                spread(onDuty, timeline, window, requireNonNull(since.remove(change.unit())), change.time());
            }
        }
        since.values().forEach(start -> spread(onDuty, timeline, window, start, window.until()));
    }

    private static void spread(double[] sums, Timeline timeline, Window window, double from, double until) {
        double end = QUARTERS * Week.hours(timeline, Math.min(until, window.until()));
        for (double at = QUARTERS * Week.hours(timeline, Math.max(from, window.from()));
                at < end;
                at = Math.floor(at) + 1) {
            sums[Math.floorMod((long) Math.floor(at), sums.length)] +=
                    (Math.min(end, Math.floor(at) + 1) - at) / QUARTERS;
        }
    }

    /** Over a day, or over a week if the days' rotas differ. */
    Chart chart() {
        double[] day = means(onDuty, 24, 1);
        double[] week = means(onDuty, Week.SIZE, 1);
        int hours = IntStream.range(0, week.length).anyMatch(i -> Math.abs(week[i] - day[i % day.length]) > 0.25)
                ? Week.SIZE
                : 24;
        return Chart.of(
                Chart.Kind.ROTA,
                hours == 24 ? "Hour of the day" : "Hours from the start of Monday",
                "",
                List.of(
                        line("Work asked for", 0, means(asked, hours, QUARTERS), 1),
                        line("On duty", 1, means(onDuty, hours, 1), 1.0 / QUARTERS)));
    }

    /** The means over a cycle of some hours, in slices of some quarters. */
    private double[] means(double[] sums, int hours, int quarters) {
        double[] sum = new double[hours * QUARTERS / quarters];
        double[] time = new double[sum.length];
        for (int i = 0; i < sums.length; i++) {
            sum[i / quarters % sum.length] += sums[i];
            time[i / quarters % sum.length] += measured[i];
        }
        return IntStream.range(0, sum.length).mapToDouble(i -> sum[i] / time[i]).toArray();
    }

    /** Steps, of which the last is drawn to its end. */
    private static Chart.Line line(String name, int colour, double[] values, double width) {
        int[] known = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        int last = known[known.length - 1];
        return Chart.Line.of(
                name,
                colour,
                IntStream.concat(Arrays.stream(known), IntStream.of(last + 1))
                        .mapToDouble(i -> i * width)
                        .toArray(),
                IntStream.concat(Arrays.stream(known), IntStream.of(last))
                        .mapToDouble(i -> values[i])
                        .toArray());
    }
}
