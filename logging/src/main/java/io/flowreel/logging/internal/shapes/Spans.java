package io.flowreel.logging.internal.shapes;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.times.TimeColumn;
import java.util.HashMap;
import java.util.List;

/** Each row is one step or stay: two of its start, end and length, and perhaps when the wait for it began. */
final class Spans implements Shape {
    private final Extract extract;
    private int overnight;

    Spans(Extract extract) {
        this.extract = extract;
    }

    @Override
    public String row() {
        return "a stay at one step";
    }

    @Override
    public Rows toLog() {
        List<Step> steps = extract.usable()
                .filter(row -> extract.rows.repeated.get(row) == 0)
                .mapToObj(row -> step(row))
                .filter(step -> extract.isUsable(step.row))
                .toList();
        Lengths.sayOvernight(extract, overnight);
        Mapping mapping = extract.mapping;
        boolean rowsAreVisits = mapping.idIsPersons
                && mapping.column(ReadOption.EVENT_COL) < 0
                && !extract.settings.has(ReadOption.SPLIT_AFTER);
        int again = rowsAreVisits
                ? Absences.separateRows(
                        extract, steps.stream().mapToInt(step -> step.row).toArray())
                : 0;
        if (again > 0) {
            extract.account.say("Each row is a visit of its own, though " + Numbers.count(again, "has", "have")
                    + " the id of an earlier one. To join them, give --split-after.");
        }
        List<Step> kept = withoutMissingEnds(extract, steps);
        if (mapping.lengthIsWait) {
            extract.account.say("The length is a wait. Nothing says what follows it, so each visit ends with it.");
            kept.forEach(Spans::makeAWait);
        }
        Absences.apply(extract, kept);
        NamedUnits.assign(extract, kept);
        return StepWriter.write(extract, kept);
    }

    private static void makeAWait(Step step) {
        step.sort = Step.Sort.MILESTONE;
        step.ready = step.start;
        step.start = step.end;
    }

    private Step step(int row) {
        var step = new Step(Step.Sort.USE, extract.rows.kind(row).event(), row);
        TimeColumn starts = extract.times(ReadOption.START_COL);
        TimeColumn ends = extract.times(ReadOption.END_COL);
        step.ready = extract.time(ReadOption.READY_COL, row);
        step.start = starts == null ? Double.NaN : Lengths.afterMidnight(extract, starts, starts.get(row), step.ready);
        step.end = ends == null
                ? step.start + extract.length(row)
                : Lengths.afterMidnight(extract, ends, ends.get(row), step.hasStarted() ? step.start : step.ready);
        step.start = starts == null ? step.end - extract.length(row) : step.start;
        overnight += ends != null && step.end > ends.get(row) ? 1 : 0;

        int lengths = extract.mapping.column(ReadOption.LENGTH_COL);
        if (!step.hasStarted() && (Double.isNaN(step.ready) || (starts == null && !step.isOpen()))) {
            extract.leaveOut(
                    row,
                    starts == null ? lengths : starts.cells.column(),
                    starts == null ? "the length is missing." : starts.whyNone(row));
        } else if (step.end < step.start || step.end < step.ready) {
            extract.leaveOut(
                    row, starts == null || ends == null ? lengths : ends.cells.column(), "it ends before it starts.");
        } else if (step.start < step.ready) {
            extract.leaveOut(
                    row,
                    requireNonNull(extract.times(ReadOption.READY_COL)).cells.column(),
                    "the wait begins after the step has started.");
        }
        return step;
    }

    /** Leaves out the steps with no end that cannot be still going on. */
    static List<Step> withoutMissingEnds(Extract extract, List<Step> steps) {
        var lengths = new Lengths(extract, steps);
        lengths.warnOfLongest(steps);
        TimeColumn ends = extract.times(ReadOption.END_COL);
        int column = ends == null ? extract.mapping.column(ReadOption.LENGTH_COL) : ends.cells.column();
        var lastStart = new HashMap<Long, Double>();
        if (extract.mapping.stepsArePlaces && !extract.settings.has(ReadOption.BLANK_END)) {
            steps.forEach(step -> lastStart.merge(extract.visit(step.row), step.first(), Math::max));
        }
        for (Step step : steps.stream().filter(Step::isOpen).toList()) {
            lengths.whyNotOngoing(step).ifPresent(reason -> extract.leaveOut(step.row, column, reason));
            if (lastStart.getOrDefault(extract.visit(step.row), step.first()) > step.first()) {
                extract.leaveOut(step.row, column, "it has no end, though the same id is somewhere else later.");
            }
        }
        List<Step> kept = steps.stream()
                .filter(step -> !step.isOpen() || extract.isUsable(step.row))
                .toList();
        long open = kept.stream().filter(Step::isOpen).count();
        if (open > 0) {
            extract.account.say(Numbers.count(open, "step has no end, and is", "steps have no end, and are")
                    + " taken to be still going on. If not, give --blank-end leave-out.");
        }
        return kept;
    }
}
