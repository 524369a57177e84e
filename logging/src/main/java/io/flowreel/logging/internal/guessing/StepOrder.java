package io.flowreel.logging.internal.guessing;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.times.DayOrder;
import io.flowreel.logging.internal.times.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts columns of times in the order that their values show, and leaves out those that are not steps of a visit. */
final class StepOrder {
    /** A time this many times further off than the rest of the visit lasts is not part of it. */
    private static final int FAR = 20;

    private final List<TimeSample> steps;
    private final boolean monthFirst;
    private final Map<String, String> unused;

    private StepOrder(List<TimeSample> times, ReadSettings settings, Map<String, String> unused) {
        steps = new ArrayList<>(times);
        this.unused = unused;
        monthFirst = DayOrder.given(settings).isEmpty()
                ? isMonthFirst(times)
                : DayOrder.given(settings).equals("mdy");
    }

    /** The steps among some times, in order. The others are put among the unused, by heading and with the reason. */
    static List<TimeSample> of(List<TimeSample> times, ReadSettings settings, Map<String, String> unused) {
        var order = new StepOrder(times, settings, unused);
        order.dropByName();
        order.sort();
        order.dropByValues();
        return order.steps;
    }

    /** The way of reading dates that fits more of them, or else that keeps them closer together. */
    private static boolean isMonthFirst(List<TimeSample> times) {
        List<DateText> dates = times.stream()
                .flatMap(time -> IntStream.range(0, Math.min(500, time.column.cells.size()))
                        .mapToObj(time::date))
                .filter(Objects::nonNull)
                .toList();
        long lead = dates.stream()
                .mapToLong(date ->
                        date.dayFirst() == DateText.INVALID ? 1 : date.monthFirst() == DateText.INVALID ? -1 : 0)
                .sum();
        IntSummaryStatistics days = dates.stream().mapToInt(DateText::dayFirst).summaryStatistics();
        IntSummaryStatistics months =
                dates.stream().mapToInt(DateText::monthFirst).summaryStatistics();
        return lead != 0 ? lead > 0 : months.getMax() - months.getMin() < days.getMax() - days.getMin();
    }

    private void dropByName() {
        drop(1, "not a step", time -> time.heading().has(Cue.NO_STEP));
        drop(
                2,
                "a plan",
                time -> time.heading().has(Cue.PLANNED)
                        && !time.heading().words().contains("actual")
                        && !isAppointmentKept(time.heading()));
        drop(2, "dates among date-times", time -> !time.cells.timed());
        if (steps.stream().anyMatch(time -> time.heading().has(Cue.ARRIVE))) {
            drop(2, "before the visit", time -> time.heading().has(Cue.BEFOREHAND));
        }
    }

    /** An appointment's own start and end are what happened, unless they are also called planned. */
    private static boolean isAppointmentKept(Heading heading) {
        return heading.has(Cue.START, Cue.END, Cue.ARRIVE, Cue.LEAVE)
                && heading.words().stream().filter(Cue.PLANNED::matches).allMatch(Cue.SEEN::matches);
    }

    /** Drops some, unless fewer than a number would be left. */
    private void drop(int least, String reason, Predicate<TimeSample> test) {
        List<TimeSample> going = steps.stream().filter(test).toList();
        if (steps.size() - going.size() >= least) {
            going.forEach(time -> unused.put(time.cells.heading(), reason));
            steps.removeAll(going);
        }
    }

    /** By how many others each mostly comes after. What the values do not decide, the words and then the file's order do. */
    private void sort() {
        var after = new HashMap<TimeSample, Double>();
        for (TimeSample time : steps) {
            after.put(
                    time,
                    steps.stream()
                            .filter(other -> !other.equals(time))
                            .mapToDouble(other -> {
                                double lead = Arrays.stream(differences(other, time))
                                        .map(Math::signum)
                                        .sum();
                                // A start that is mostly after its end is a fault to report, not an order to learn.
                                int byWords =
                                        steps.size() == 2 || lead == 0 ? Integer.compare(rank(time), rank(other)) : 0;
                                return Math.abs(rank(time) - rank(other)) == 2 && byWords != 0
                                        ? byWords
                                        : lead != 0
                                                ? Math.signum(lead)
                                                : byWords != 0
                                                        ? byWords
                                                        : Integer.compare(time.column.index, other.column.index);
                            })
                            .sum());
        }
        steps.sort(Comparator.comparing(time -> after.getOrDefault(time, 0.0)));
    }

    private static int rank(TimeSample time) {
        return time.heading().begins() ? -1 : time.heading().ends() ? 1 : 0;
    }

    private void dropByValues() {
        steps.stream()
                .filter(time -> time.heading().has(Cue.ARRIVE) && filled(time) >= 0.95)
                .findFirst()
                .ifPresent(arrival -> {
                    List<TimeSample> earlier = List.copyOf(steps.subList(0, steps.indexOf(arrival)));
                    // What is named like such a time, as ed_out is like ed_reg, is about the same thing.
                    Set<String> topics = earlier.stream()
                            .filter(time -> filled(time) < 0.9)
                            .map(StepOrder::topic)
                            .collect(Collectors.toSet());
                    drop(
                            2,
                            "begins before the visit, and is often blank",
                            time -> topics.contains(topic(time))
                                    && !topic(time).equals(topic(arrival))
                                    && filled(time) < 0.9);
                });
        drop(
                1,
                "the same as another",
                time -> !time.heading().ends()
                        && steps.stream()
                                .anyMatch(other -> other.column.index < time.column.index && isCopy(time, other)));
        drop(
                1,
                "the same in every row",
                time -> time.column.cells.size() >= 10
                        && time.column.filled() == 1
                        && time.column.distinct().size() == 1
                        && time.dates == null
                        && !time.heading().begins()
                        && !time.heading().ends());
        drop(
                2,
                "round times that others come before and after, like a plan",
                time -> isRound(time) && steps.stream().anyMatch(other -> !isRound(other) && isMixedWith(time, other)));
        for (int before = 0; before != steps.size() && steps.size() > 2; ) {
            before = steps.size();
            TimeSample first = steps.get(0);
            TimeSample last = steps.get(before - 1);
            boolean early = !first.heading().has(Cue.ARRIVE, Cue.START, Cue.BEFOREHAND)
                    && isFar(median(first, steps.get(1)), median(steps.get(1), last));
            boolean late = !last.heading().ends()
                    && isFar(median(steps.get(before - 2), last), median(first, steps.get(before - 2)))
                    && steps.stream().anyMatch(time -> time.heading().ends());
            drop(2, Mapping.FAR, time -> early ? time.equals(first) : late && time.equals(last));
        }
        if (steps.size() > 2 && steps.get(0).cells.notation() == Notation.NUMBER) {
            TimeSample anchor = steps.stream()
                    .filter(time -> time.heading().begins())
                    .findFirst()
                    .orElse(steps.get(steps.size() - 1));
            drop(
                    2,
                    "an amount of time",
                    time -> rank(time) == 0
                            && !time.heading().has(Cue.READY)
                            && spread(differences(anchor, time)) > spread(time.rough(monthFirst)));
        }
    }

    private static String topic(TimeSample time) {
        return time.heading().without(Cue.TIME).stream().findFirst().orElse("");
    }

    private boolean isCopy(TimeSample time, TimeSample other) {
        double[] all = differences(time, other);
        return time.cells.notation() != Notation.NUMBER
                && all.length >= 10
                && all[0] > -60
                && all[all.length - 1] < 60
                && time.heading()
                        .without(Cue.TIME, Cue.PERSON)
                        .equals(other.heading().without(Cue.TIME, Cue.PERSON));
    }

    private boolean isFar(double distance, double rest) {
        return distance > FAR * rest
                && (distance > (steps.get(0).cells.timed() ? 1 : 365) * TimeSample.DAY
                        || !steps.get(0).cells.isDated())
                && steps.get(0).cells.notation() != Notation.NUMBER;
    }

    private boolean isRound(TimeSample time) {
        double[] all =
                Arrays.stream(time.rough(monthFirst)).filter(Double::isFinite).toArray();
        return time.cells.notation() != Notation.NUMBER
                && all.length >= 10
                && Arrays.stream(all).allMatch(seconds -> seconds % 300 == 0);
    }

    private boolean isMixedWith(TimeSample time, TimeSample other) {
        double[] all = differences(time, other);
        return all.length >= 10 && all[all.length / 10] < 0 && all[all.length - 1 - all.length / 10] > 0;
    }

    private double filled(TimeSample time) {
        double[] all = time.rough(monthFirst);
        return (double) Arrays.stream(all).filter(Double::isFinite).count() / Math.max(1, all.length);
    }

    private static double spread(double[] values) {
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private double median(TimeSample from, TimeSample to) {
        double[] all = differences(from, to);
        return all.length == 0 ? Double.NaN : all[all.length / 2];
    }

    /** How long after one column another is, in the rows that have both, from the least. */
    private double[] differences(TimeSample from, TimeSample to) {
        double[] starts = from.rough(monthFirst);
        double[] ends = to.rough(monthFirst);
        boolean onOneDial = from.cells.mayPassMidnight() && to.cells.mayPassMidnight();
        return IntStream.range(0, starts.length)
                .mapToDouble(row -> ends[row] - starts[row])
                .map(difference -> onOneDial ? Math.IEEEremainder(difference, TimeSample.DAY) : difference)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }
}
