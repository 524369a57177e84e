package io.flowreel.logging.internal.xes;

import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What each row of one trace is in XES's standard extensions. A use's wait, start and end have one name and one instance,
 * so that any tool can pair them.
 */
final class StandardEvents {
    /** An event for a row, or for the end of a use that has no row of its own. */
    record Standard(int row, boolean added, String name, String transition, String instance, String resource) {}

    private final Rows rows;
    private final List<Standard> events = new ArrayList<>();
    private final List<Integer> others = new ArrayList<>();

    /** The starts of the uses that each row ends. */
    private final Map<Integer, List<Integer>> endedBy = new HashMap<>();

    private final Map<Integer, Integer> waitEnds = new HashMap<>();
    private final Map<Integer, String> instances = new HashMap<>();

    /** Reads some rows of one entity, which are in order. */
    StandardEvents(Rows rows, List<Integer> trace) {
        this.rows = rows;
        pair(trace);
        var suspended = new HashMap<String, String>();
        for (int row : trace) {
            Kind kind = rows.kind(row);
            if (kind.role() == Role.USE
                    && rows.outcome.get(row).equals(Outcomes.RESUMED)
                    && suspended.containsKey(kind.event())) {
                instances.put(row, suspended.remove(kind.event()));
            }
            for (int start : endedBy.getOrDefault(row, List.of())) {
                String outcome = rows.outcome.get(row);
                if (outcome.equals(Outcomes.SUSPENDED)) {
                    suspended.put(kind.event(), instance(start));
                }
                add(
                        row,
                        kind.role() != Role.USE_END,
                        start,
                        outcome.equals(Outcomes.SUSPENDED)
                                ? "suspend"
                                : outcome.equals(Outcomes.ABORTED) ? "ate_abort" : "complete");
            }
            if (kind.role() != Role.USE_END || !endedBy.containsKey(row)) {
                addOwn(row, kind);
            }
        }
    }

    /** Pairs rows as every figure does, but leaves open what only the end of the trace would close. */
    private void pair(List<Integer> trace) {
        Rows own = rows.emptyLike();
        own.extras().clear();
        List<Integer> moves = trace.stream()
                .filter(row -> rows.kind(row).role() != Role.ARRIVAL)
                .toList();
        for (int row : moves) {
            int copy = own.add(1, own.kindNumber(rows.kind(row)), rows.time.get(row));
            own.unit.set(copy, rows.unit.get(row));
            own.extra(Headings.OVERLAP).set(copy, rows.extraAt(Headings.OVERLAP, row));
        }
        RunStays stays = RunStays.read(own);
        for (int stay = 0; stay < stays.size(); stay++) {
            int start = moves.get(stays.row(stay));
            int end = stays.isOpen(stay) ? start : moves.get(stays.endRow(stay));
            Role ending = rows.kind(end).role();
            boolean ownEnd = ending == Role.DEPARTURE
                    || (ending == Role.USE_END && !endedBy.containsKey(end) && isEndOf(start, end));
            if (stays.role(stay) == Role.USE && ownEnd) {
                endedBy.computeIfAbsent(end, unused -> new ArrayList<>()).add(start);
            } else if (stays.role(stay) == Role.QUEUE && end != start) {
                waitEnds.put(start, end);
            }
        }
    }

    private boolean isEndOf(int start, int end) {
        return !rows.outcome.get(start).equals(Outcomes.ONGOING)
                && (!rows.ofSteps
                        || rows.kind(start).event().equals(rows.kind(end).event()));
    }

    private void addOwn(int row, Kind kind) {
        String event = kind.event();
        int next = waitEnds.getOrDefault(row, row);
        if (rows.ofSteps
                && kind.role() == Role.QUEUE
                && StepEvents.isBetween(event)
                && !event.equals(StepEvents.waitFor(StepEvents.isWait(event) ? StepEvents.stepOf(event) : ""))) {
            others.add(row); // a gap or a suspension is the time between two events, not an event
        } else if (kind.role() == Role.USE) {
            add(row, false, row, rows.outcome.get(row).equals(Outcomes.RESUMED) ? "resume" : "start");
        } else if (kind.role() == Role.QUEUE
                && StepEvents.isWait(event)
                && rows.kind(next).role() == Role.USE) {
            events.add(new Standard(row, false, activity(next), transition(row, "schedule"), instance(next), ""));
        } else if (rows.ofSteps && kind.role() == Role.QUEUE && StepEvents.isWait(event)) {
            events.add(new Standard(row, false, StepEvents.stepOf(event), transition(row, "schedule"), "", ""));
        } else if (rows.ofSteps
                && kind.role() == Role.QUEUE_EXIT
                && rows.outcome.get(row).equals(Outcomes.RENEGED)) {
            events.add(
                    new Standard(row, false, event.replaceFirst("_reneged$", ""), transition(row, "withdraw"), "", ""));
        } else {
            events.add(new Standard(
                    row,
                    false,
                    event,
                    transition(row, "complete"),
                    rows.extraAt("concept:instance", row),
                    rows.extraAt("org:resource", row)));
        }
    }

    private void add(int row, boolean added, int start, String transition) {
        String unit = rows.unit.get(start);
        String pool = rows.kind(start).resource();
        String resource = rows.ofSteps && !unit.isEmpty()
                ? unit
                : ((pool.isEmpty() && !unit.isEmpty() ? activity(start) : pool) + " " + unit).strip();
        String own = rows.extraAt("org:resource", row);
        events.add(new Standard(
                row,
                added,
                activity(start),
                added ? transition : transition(row, transition),
                instance(start),
                own.isEmpty() ? resource : own));
    }

    private String activity(int start) {
        String event = rows.kind(start).event();
        return rows.ofSteps ? event : event.replaceFirst("(?<=.)_begins$", "");
    }

    /** The transition that the row was read with, where that is the standard's word for it. */
    private String transition(int row, String otherwise) {
        String own = rows.extraAt("lifecycle:transition", row).toLowerCase(Locale.ROOT);
        boolean standard = own.matches(
                "schedule|assign|reassign|withdraw|start|suspend|resume|pi_abort|ate_abort|complete|autoskip|manualskip|unknown");
        return standard ? own : rows.kind(row).role() == Role.NOTE && rows.ofSteps ? "unknown" : otherwise;
    }

    private String instance(int start) {
        String own = rows.extraAt("concept:instance", start);
        return instances.computeIfAbsent(start, unused -> own.isEmpty() ? Integer.toString(start + 1) : own);
    }

    List<Standard> events() {
        return events;
    }

    /** The rows that are no event to another tool. */
    List<Integer> others() {
        return others;
    }
}
