package io.flowreel.logging.internal.shapes;

import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes steps as the rows of a log, with a wait or a gap before each so that nobody vanishes between them. */
final class StepWriter {
    private final Extract extract;
    private final Rows from;
    private final Rows log;

    private StepWriter(Extract extract) {
        this.extract = extract;
        from = extract.rows;
        log = from.emptyLike();
        log.ofSteps = true;
    }

    static Rows write(Extract extract, List<Step> steps) {
        var writer = new StepWriter(extract);
        Collection<List<Step>> visits = Absences.byVisit(extract, steps);
        visits.forEach(StepWriter::markOverlaps);
        Set<String> withGaps = extract.settings.isOn(ReadOption.NO_GAPS) ? Set.of() : writer.findGaps(visits);
        if (!withGaps.isEmpty()) {
            extract.account.say(
                    "The time between one step and the next is counted as a wait for the second, and is called a gap.");
        }
        // In order of starts, one step ends before the next begins, even in the same minute.
        steps.stream()
                .sorted(Comparator.comparingDouble((Step step) -> step.hasStarted() ? step.start : step.ready)
                        .thenComparingDouble(Step::last))
                .forEach(step -> writer.write(step, withGaps.contains(step.name)));
        return writer.log;
    }

    /** Otherwise the first end would be taken for that of the first start. */
    private static void markOverlaps(List<Step> visit) {
        var busyUntil = new HashMap<String, Double>();
        for (int i = 0; visit.size() > 1 && i < visit.size(); i++) {
            Step step = visit.get(i);
            if (step.first() < busyUntil.getOrDefault(step.name, step.first())) {
                step.overlapId = Integer.toString(i);
            }
            busyUntil.merge(step.name, step.last(), Math::max);
        }
    }

    /** Sets when each gap began, and gives the steps that ever have one of any length. */
    private Set<String> findGaps(Collection<List<Step>> visits) {
        var names = new HashSet<String>();
        // What looks like a gap may be a step that was left out.
        Set<Long> broken = IntStream.range(0, from.size())
                .filter(row -> !extract.isUsable(row))
                .mapToObj(extract::visit)
                .collect(Collectors.toSet());
        for (List<Step> visit : visits) {
            double covered = Double.NEGATIVE_INFINITY;
            boolean plain = true;
            for (Step step :
                    broken.contains(extract.visit(visit.get(0).row)) && extract.mapping.form != Mapping.Form.VISIT
                            ? List.<Step>of()
                            : visit) {
                if (!plain && (covered < step.first() || (covered == step.first() && Double.isNaN(step.ready)))) {
                    step.gapFrom = covered;
                    if (covered < step.first()) {
                        names.add(step.name);
                    }
                }
                plain = step.sort == Step.Sort.PLAIN;
                covered = Math.max(covered, step.last());
            }
        }
        return names;
    }

    private void write(Step step, boolean withGap) {
        if (withGap && !Double.isNaN(step.gapFrom)) {
            int gap = log.add(
                    0, log.kindNumber(new Kind(Role.QUEUE.type, StepEvents.gapBefore(step.name), "")), step.gapFrom);
            log.entity.set(gap, from.entity.get(step.row));
            log.run.set(gap, from.runOf(step.row));
            log.pathway.set(gap, from.pathway.get(step.row));
            log.line.set(gap, from.line.get(step.row));
        }
        int first = log.size();
        writeOwnRows(step);
        for (int row = first; row < log.size() && !step.overlapId.isEmpty(); row++) {
            log.extra(Headings.OVERLAP).set(row, step.overlapId);
        }
    }

    private void writeOwnRows(Step step) {
        if (!Double.isNaN(step.ready)) {
            add(
                    step.readyRow,
                    Role.QUEUE,
                    step.waitEvent.isEmpty() ? StepEvents.waitFor(step.name) : step.waitEvent,
                    step.ready,
                    "");
        }
        if (!step.hasStarted()) {
            if (!step.isOpen()) {
                add(step.endRow, Role.QUEUE_EXIT, StepEvents.gaveUp(step.name), step.end, Outcomes.RENEGED);
            }
            return;
        }
        switch (step.sort) {
            case USE -> writeUse(step);
            case PLAIN -> add(step.row, Role.QUEUE, step.name, step.start, "");
            case MILESTONE -> add(step.row, Role.QUEUE_EXIT, step.name, step.start, Outcomes.SERVED);
            case ARRIVAL -> add(step.row, Role.ARRIVAL, Events.ARRIVAL, step.start, "");
            case DEPARTURE -> add(step.row, Role.DEPARTURE, Events.DEPART, step.start, "");
        }
    }

    private void writeUse(Step step) {
        onUnit(
                add(step.row, Role.USE, step.name, step.start, step.isOpen() ? Outcomes.ONGOING : step.startOutcome),
                step);
        if (!step.isOpen()) {
            onUnit(add(step.endRow, Role.USE_END, step.name, step.end, step.endOutcome), step);
        }
    }

    private void onUnit(int row, Step step) {
        if (!step.pool.isEmpty()) {
            log.setKind(row, new Kind(log.kind(row).type(), step.name, step.pool));
        }
        log.unit.set(row, step.unit);
    }

    private int add(int source, Role role, String event, double time, String outcome) {
        int row = log.append(from, source, new Kind(role.type, event, ""), time);
        log.unit.setCode(row, 0);
        if (!outcome.isEmpty()) {
            log.outcome.set(row, outcome);
        }
        return row;
    }
}
