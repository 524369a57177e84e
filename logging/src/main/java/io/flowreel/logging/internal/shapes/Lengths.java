package io.flowreel.logging.internal.shapes;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.extract.Account;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.times.TimeColumn;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the lengths of finished steps say about the others: which ends are just missing, and which cannot be right. */
final class Lengths {
    private static final int ENOUGH = 20;
    private static final int TOO_LONG_OPEN = 3;
    private static final int SUSPECT = 30;

    /** A step that seems to end this many hours before it starts, or more, ends on the next day. */
    private static final int OVERNIGHT_HOURS = 4;

    private final Extract extract;
    private final Map<String, DoubleSummaryStatistics> finished = new HashMap<>();
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private double latest = Double.NEGATIVE_INFINITY;

    Lengths(Extract extract, List<Step> steps) {
        this.extract = extract;
        for (Step step : steps) {
            latest = Math.max(latest, step.isOpen() ? step.first() : step.end);
            if (!step.isOpen() && step.sort == Step.Sort.USE) {
                finished.computeIfAbsent(step.name, unused -> new DoubleSummaryStatistics())
                        .accept(step.end - step.first());
                all.accept(step.end - step.first());
            }
        }
    }

    /** A time that is before the one that it follows, moved to the next day if it may have passed midnight. */
    static double afterMidnight(Extract extract, TimeColumn column, double time, double previous) {
        double hour = extract.clock.ticks(ChronoUnit.HOURS);
        double moved = time;
        while (column.cells.mayPassMidnight()
                && previous - moved >= OVERNIGHT_HOURS * hour
                && previous - time < 48 * hour) {
            moved += 24 * hour;
        }
        return moved;
    }

    static void sayOvernight(Extract extract, long rows) {
        if (rows > 0) {
            extract.account.say("In " + Numbers.count(rows, "row", "rows")
                    + " a later time is earlier in the day, and is taken to be past midnight.");
        }
    }

    /** Why a step with no end is not taken to be still going on; empty if it is. */
    Optional<String> whyNotOngoing(Step step) {
        if (extract.settings.has(ReadOption.BLANK_END)) {
            return Optional.of("it has no end.")
                    .filter(unused -> extract.settings.is(ReadOption.BLANK_END, "leave-out"));
        }
        DoubleSummaryStatistics own = finished.getOrDefault(step.name, all);
        DoubleSummaryStatistics like = own.getCount() >= ENOUGH ? own : all;
        boolean stale =
                like.getCount() >= ENOUGH && latest - step.first() > TOO_LONG_OPEN * Math.max(like.getMax(), 1e-9);
        return Optional.of(
                        "it has no end, and began too long ago to be still going on. If it is, give --blank-end ongoing.")
                .filter(unused -> stale);
    }

    void warnOfLongest(List<Step> steps) {
        Map<String, List<Step>> byName =
                steps.stream().filter(step -> step.end > step.start).collect(Collectors.groupingBy(step -> step.name));
        var lines = new ArrayList<Integer>();
        byName.values().stream().filter(alike -> alike.size() >= ENOUGH).forEach(alike -> {
            double[] lengths = alike.stream()
                    .mapToDouble(step -> step.end - step.start)
                    .sorted()
                    .toArray();
            double most = Math.max(SUSPECT * lengths[lengths.length * 9 / 10], extract.clock.ticks(ChronoUnit.DAYS));
            alike.stream()
                    .filter(step -> step.end - step.start > most)
                    .forEach(step -> lines.add(extract.rows.line.get(step.endRow)));
        });
        if (!lines.isEmpty()) {
            extract.account.warn(Numbers.count(lines.size(), "stay lasts", "stays last") + " over " + SUSPECT
                    + " times as long as nine in ten of their kind (" + Account.lines(lines)
                    + "). All are counted, and weigh on the averages. Check their dates.");
        }
    }
}
