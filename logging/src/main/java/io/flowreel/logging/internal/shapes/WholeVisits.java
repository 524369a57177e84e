package io.flowreel.logging.internal.shapes;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.times.TimeColumn;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each row is a whole visit, with a column of times for each of its steps. A blank is a step that was skipped. */
final class WholeVisits implements Shape {
    /** A first or last step that is out of order in more than this share of visits is just not always first or last. */
    private static final double MOST_SLIPS = 0.05;

    private final Extract extract;
    private final List<TimeColumn> columns;
    private final List<Mapping.Milestone> milestones;
    private final int count;

    /** For the column at which each use starts, that of a time such as "ready for recovery"; or -1. */
    private final int[] readyColumns;

    private final Map<Integer, double[]> visits = new LinkedHashMap<>();

    /** The columns in which a time means that the visit is over; none if no heading says so. */
    private final BitSet exits = new BitSet();

    /** Where the last step starts, if many visits end without it and no column says when they left; or else -1. */
    private int optionalLast = -1;

    WholeVisits(Extract extract) {
        this.extract = extract;
        columns = extract.clock.columns();
        milestones = extract.mapping.milestones;
        count = columns.size();
        readyColumns = IntStream.range(0, count)
                .map(use -> IntStream.range(1, use)
                        .filter(i -> milestones.get(use).endsAt() >= 0
                                && Spelling.key(milestones.get(i).name())
                                        .replaceFirst("^ready(for)?|ready$", "")
                                        .equals(Spelling.key(milestones.get(use).name())))
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    @Override
    public String row() {
        return "a whole visit";
    }

    @Override
    public Rows toLog() {
        extract.usable().filter(row -> extract.rows.repeated.get(row) == 0).forEach(row -> visits.put(row, times(row)));
        Lengths.sayOvernight(
                extract,
                visits.entrySet().stream()
                        .filter(visit -> IntStream.range(0, count)
                                .anyMatch(i ->
                                        visit.getValue()[i] > columns.get(i).get(visit.getKey())))
                        .count());
        findExits();
        findOptionalLast();
        leaveOutDisorder();
        leaveOutMissingEnds();
        int again = Absences.separateRows(
                extract, visits.keySet().stream().mapToInt(row -> row).toArray());
        if (again > 0 && !extract.mapping.idIsPersons) {
            extract.account.warn(Numbers.count(again, "row has", "rows have") + " the id of an earlier one under "
                    + extract.heading(extract.mapping.ids.get(0))
                    + ", with other values. Each counts as a visit of its own.");
        }
        describe();
        var steps = new ArrayList<Step>();
        visits.forEach((row, times) -> addSteps(row, times, steps));
        String withUnits = useWithUnits();
        NamedUnits.assign(
                extract,
                steps.stream().filter(step -> step.name.equals(withUnits)).toList());
        return StepWriter.write(extract, steps);
    }

    private double[] times(int row) {
        double[] times = new double[count];
        double previous = Double.NaN;
        for (int i = 0; i < count; i++) {
            times[i] = Lengths.afterMidnight(
                    extract, columns.get(i), columns.get(i).get(row), previous);
            previous = Double.isNaN(times[i]) ? previous : times[i];
        }
        return times;
    }

    private long visitsWith(Predicate<double[]> test) {
        return visits.values().stream().filter(test).count();
    }

    /** The last that says so, those after it, and any that visits have in its place, as admission is for discharge. */
    private void findExits() {
        IntStream.range(1, count).filter(i -> milestones.get(i).leaving()).max().ifPresent(leaving -> {
            exits.set(leaving, count);
            IntStream.range(1, leaving)
                    .filter(i -> milestones.get(i).leaving()
                            && visitsWith(times -> times[i] > times[0] && Double.isNaN(times[leaving])) * 2
                                    > visitsWith(times -> Double.isNaN(times[leaving]))
                            && visitsWith(times -> Double.isNaN(times[leaving])) * 5 > visits.size())
                    .forEach(exits::set);
            IntStream.range(1, leaving)
                    .filter(i ->
                            visits.size() >= 10 && visitsWith(times -> !Double.isNaN(times[i] + times[leaving])) == 0)
                    .forEach(exits::set);
        });
    }

    /** Those who still wait for it at the end of the extract are among the latest, so only the earlier half are counted. */
    private void findOptionalLast() {
        IntStream.range(1, count)
                .filter(i -> milestones.get(i).endsAt() == count - 1 && exits.cardinality() == 1)
                .findFirst()
                .ifPresent(start -> {
                    double middle = visits.values().stream()
                            .mapToDouble(times -> present(times).min().orElseThrow())
                            .sorted()
                            .skip(visits.size() / 2)
                            .findFirst()
                            .orElse(0);
                    long early = visitsWith(times ->
                            stopsBefore(start, times) && present(times).max().orElseThrow() < middle);
                    optionalLast = early > Math.max(2, MOST_SLIPS * visits.size() / 2) ? start : -1;
                });
    }

    /** Whether a visit has finished a use, and has neither time of the last one. */
    private boolean stopsBefore(int start, double[] times) {
        return Double.isNaN(times[start])
                && Double.isNaN(times[count - 1])
                && IntStream.range(0, start)
                        .anyMatch(i -> useEnd(i) >= 0
                                && times[useEnd(i)] == present(times).max().orElseThrow());
    }

    private void leaveOutDisorder() {
        var faults = new LinkedHashMap<Integer, List<Integer>>();
        for (int a = 0; a < count; a++) {
            for (int b = a + 1; b < count; b++) {
                int earlier = a;
                int later = b;
                List<Integer> against = visits.keySet().stream()
                        .filter(row ->
                                requireNonNull(visits.get(row))[later] < requireNonNull(visits.get(row))[earlier])
                        .toList();
                boolean slips = against.size() <= Math.max(1, MOST_SLIPS * visits.size());
                boolean ends = (a == 0 && b == count - 1) || milestones.get(a).endsAt() == b;
                if (ends || (slips && (a == 0 || b == count - 1))) {
                    against.forEach(row -> faults.putIfAbsent(row, List.of(earlier, later)));
                }
            }
        }
        faults.forEach((row, pair) -> extract.leaveOut(
                row,
                columns.get(pair.get(1)).cells.column(),
                "it is before " + Phrases.quoted(columns.get(pair.get(0)).cells.heading()) + "."));
        visits.keySet().removeAll(faults.keySet());
        long mixed = visitsWith(times ->
                !Arrays.equals(present(times).toArray(), present(times).sorted().toArray()));
        if (mixed > 0) {
            extract.account.say("In " + Numbers.count(mixed, "visit", "visits")
                    + " the steps came in another order, and are taken as they came.");
        }
    }

    private static DoubleStream present(double[] times) {
        return Arrays.stream(times).filter(time -> !Double.isNaN(time));
    }

    private boolean isOver(double[] times) {
        return exits.isEmpty()
                || exits.stream().anyMatch(i -> !Double.isNaN(times[i]))
                || (optionalLast > 0 && stopsBefore(optionalLast, times));
    }

    private void leaveOutMissingEnds() {
        var wholes = new ArrayList<Step>();
        visits.forEach((row, times) -> {
            var whole = new Step(Step.Sort.USE, "visit", row);
            whole.start = present(times).min().orElseThrow();
            whole.end = isOver(times) ? present(times).max().orElseThrow() : Double.NaN;
            wholes.add(whole);
        });
        var lengths = new Lengths(extract, wholes);
        lengths.warnOfLongest(wholes);
        long withFirst = visitsWith(times -> !Double.isNaN(times[0]));
        for (Step whole : wholes) {
            if (whole.isOpen()) {
                lengths.whyNotOngoing(whole)
                        .ifPresent(reason -> extract.leaveOut(
                                whole.row, columns.get(exits.length() - 1).cells.column(), reason));
            } else if (withFirst >= 0.8 * visits.size()
                    ? Double.isNaN(columns.get(0).get(whole.row))
                    : present(requireNonNull(visits.get(whole.row))).count() == 1
                            && Double.isNaN(columns.get(0).get(whole.row))) {
                extract.leaveOut(
                        whole.row, columns.get(0)); // nearly everyone has this first step, so the visit's start is lost
            }
        }
        visits.keySet().removeIf(row -> !extract.isUsable(row));
    }

    private void describe() {
        for (int i = 0; i < count; i++) {
            int column = i;
            String heading = columns.get(i).cells.heading();
            long blank = visitsWith(times -> Double.isNaN(times[column]) && isOver(times));
            if (blank > 0) {
                extract.account.say(Phrases.quoted(heading) + " is blank in "
                        + Numbers.count(blank, "", "").strip() + " of "
                        + Numbers.count(visits.size(), "visit", "visits") + ": a step that was skipped.");
            }
            boolean endsAUse = IntStream.range(0, i).anyMatch(start -> useEnd(start) == column);
            String event = i == 0
                    ? Events.ARRIVAL
                    : i == count - 1 && (isLeaving(i) || endsAUse)
                            ? Events.DEPART
                            : endsAUse ? "" : milestones.get(i).name();
            if (!event.isEmpty()) {
                Stream.of(
                                heading,
                                extract.sheet
                                        .headings()
                                        .get(columns.get(i).cells.column()),
                                milestones.get(i).name())
                        .forEach(alias -> extract.account.aliases.put(alias, event));
            }
        }
        long open = visitsWith(times -> !isOver(times));
        if (open > 0) {
            extract.account.say(Numbers.count(open, "visit has no end, and is", "visits have no end, and are")
                    + " taken to be still going on. If not, give --blank-end leave-out.");
        }
    }

    private boolean isLeaving(int column) {
        return column == count - 1 && milestones.get(column).leaving();
    }

    /** Where the use that begins at a column ends, or -1. A pair around the whole visit is a use only if it has rooms. */
    private int useEnd(int column) {
        int end = milestones.get(column).endsAt();
        boolean hasRooms = !extract.mapping.rooms.isEmpty() || extract.mapping.column(ReadOption.RESOURCE_ID_COL) >= 0;
        return column == 0 && end == count - 1 && count > 2 && !hasRooms ? -1 : end;
    }

    /** The use that is named like the column of units, as a scan is like a scanner; or else the first. Of several, nothing says which is a doctor's. */
    private String useWithUnits() {
        Mapping mapping = extract.mapping;
        String units = Stream.of(List.of(mapping.column(ReadOption.RESOURCE_ID_COL)), mapping.rooms)
                .flatMap(List::stream)
                .filter(column -> column >= 0)
                .findFirst()
                .map(column -> Spelling.key(extract.sheet.headings().get(column)))
                .orElse("");
        List<String> uses = IntStream.range(0, count)
                .filter(i -> useEnd(i) >= 0)
                .mapToObj(i -> milestones.get(i).name())
                .toList();
        return uses.stream()
                .filter(unused -> uses.size() == 1 || !units.isEmpty())
                .max(Comparator.comparing(name -> units.contains(Spelling.key(name))))
                .orElse("");
    }

    private void addSteps(int row, double[] times, List<Step> all) {
        double arrival = present(times).min().orElseThrow();
        double latest = present(times).max().orElseThrow();
        var steps = new ArrayList<Step>();
        var used = new BitSet();
        IntStream.range(0, count).filter(i -> readyTime(i, times) <= times[i]).forEach(i -> used.set(readyColumns[i]));
        for (int i = 0; i < count; i++) {
            int end = useEnd(i);
            boolean isUse = end >= 0 && (!Double.isNaN(times[end]) || !isOver(times));
            if (Double.isNaN(times[i])
                    || used.get(i)
                    || (isLeaving(i) && times[i] == latest)
                    || (i == 0 && !isUse && times[0] == arrival)) {
                continue;
            }
            Step step = Step.at(
                    times[i],
                    isUse ? Step.Sort.USE : Step.Sort.MILESTONE,
                    milestones.get(i).name(),
                    row);
            if (isUse) {
                step.end = times[end];
                step.ready = readyTime(i, times) <= times[i] ? readyTime(i, times) : step.ready;
                used.set(end);
            }
            steps.add(step);
        }
        steps.sort(Comparator.comparingDouble(step -> step.start));
        if (isOver(times)) {
            steps.add(Step.at(
                    latest,
                    Step.Sort.DEPARTURE,
                    isLeaving(count - 1) ? milestones.get(count - 1).name() : "leaving",
                    row));
        } else if (steps.stream().noneMatch(Step::isOpen)) {
            steps.add(awaited(row, times, latest, steps.isEmpty()));
        }
        Step first = steps.get(0);
        if (first.hasStarted() && first.sort != Step.Sort.DEPARTURE && useEnd(0) < 0 && times[0] == arrival) {
            first.ready = arrival;
        }
        all.add(Step.at(arrival, Step.Sort.ARRIVAL, Events.ARRIVAL, row));
        all.addAll(steps);
    }

    private double readyTime(int use, double[] times) {
        return readyColumns[use] < 0 ? Double.NaN : times[readyColumns[use]];
    }

    /** The step after the last that a visit has reached. */
    private Step awaited(int row, double[] times, double latest, boolean isFirst) {
        int next = 1
                + IntStream.range(0, count)
                        .filter(i -> !Double.isNaN(times[i]))
                        .max()
                        .orElseThrow();
        var step = new Step(Step.Sort.MILESTONE, milestones.get(next).name(), row);
        step.ready = latest;
        step.waitEvent = isFirst && !isLeaving(next) ? "" : StepEvents.gapBefore(step.name);
        return step;
    }
}
