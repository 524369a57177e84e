package io.flowreel.logging.internal.shapes;

import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.options.ReadOption;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** simmer's arrivals for each resource: the start is when the wait began, and the activity time is the last of the stay. */
final class SimmerUses implements Shape {
    private final Extract extract;

    SimmerUses(Extract extract) {
        this.extract = extract;
    }

    @Override
    public String row() {
        return "a wait for a resource and its use, as simmer writes them";
    }

    @Override
    public Rows toLog() {
        int finished = extract.sheet.find(List.of("finished"));
        var steps = new ArrayList<Step>();
        for (int row : extract.usable()
                .filter(each -> extract.rows.repeated.get(each) == 0)
                .toArray()) {
            String resource = extract.resources.get(row);
            var step = new Step(
                    Step.Sort.USE, resource.isEmpty() ? extract.rows.kind(row).event() : resource, row);
            step.ready = extract.time(ReadOption.START_COL, row);
            step.end = extract.time(ReadOption.END_COL, row);
            double start = step.end - extract.length(row);
            boolean gaveUp =
                    extract.length(row) == 0 && extract.text(finished, row).equalsIgnoreCase("false");
            // The subtraction may miss the start of the wait by a rounding, in the file's digits or in ours.
            double rounding = 1e-6 * Math.max(1, Math.abs(step.end));
            step.start = gaveUp
                    ? Double.NaN
                    : Math.abs(start - step.ready) < rounding * 1e-3 ? step.ready : Math.max(start, step.ready);
            if (!(step.ready >= 0)
                    || start < step.ready - rounding
                    || step.end < step.ready
                    || extract.length(row) < 0) {
                extract.leaveOut(row, -1, "its start_time, activity_time and end_time do not fit together.");
            } else {
                steps.add(step);
            }
        }
        snapToEnds(steps);
        if (steps.stream().anyMatch(Step::isOpen)) {
            extract.account.warn(
                    "simmer does not say whether those with no end_time have begun to be served. They are shown as waiting.");
        }
        return StepWriter.write(extract, steps);
    }

    /** A use that began as another ended must not overlap it by a rounding, which would count one more unit. */
    private static void snapToEnds(List<Step> steps) {
        var ends = new TreeSet<Double>();
        steps.stream().filter(step -> !step.isOpen()).forEach(step -> ends.add(step.end));
        for (Step step : steps) {
            Double next = step.hasStarted() ? ends.ceiling(step.start) : null;
            if (next != null && next <= step.end && next - step.start < 1e-9 * Math.max(1, next)) {
                step.start = next;
            }
        }
    }
}
