package io.flowreel.logging.internal.stays;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Ints;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the rows of one run, in time order, as stays. */
final class StayReader {
    private static final List<String> MOVING_TYPES = Arrays.stream(Role.values())
            .filter(Role::moves)
            .map(role -> role.type)
            .toList();

    private final Rows rows;
    private final RunStays stays;
    private final Entities entities;
    // Each of these holds a stay plus one, so that 0 is none.
    private final Ints place = new Ints(); // by entity: its open stay that is not a use
    private final Ints latestUse = new Ints(); // by entity: the head of its list of open uses
    private final Ints earlierUse = new Ints(); // by stay: the next in that list
    private final Ints latestWait = new Ints(); // by entity: the head of its list of queue stays
    private final Ints earlierWait = new Ints();
    private final Ints lastRow = new Ints();
    private final Map<Integer, List<Integer>> openWaits =
            new HashMap<>(); // by entity, where a wait lasts until its step
    private final Set<String> startEvents = new HashSet<>();
    private final Role[] roles; // by kind
    private final boolean[] misspelt; // by kind
    // By the kind of an end: the kind of start that it was last held against, plus one, and how well their names fit.
    private final int[] lastStartKind;
    private final int[] lastFit;
    // Of the row that is being read.
    private int kind;
    private double time;
    private boolean anyArrival;
    private boolean anyDeparture;

    StayReader(Rows rows) {
        this.rows = rows;
        stays = new RunStays(rows);
        entities = stays.entities();

        misspelt = new boolean[rows.kinds().size()];
        roles = new Role[misspelt.length];
        lastStartKind = new int[misspelt.length];
        lastFit = new int[misspelt.length];
        for (int i = 0; i < misspelt.length; i++) {
            Kind each = rows.kinds().get(i);
            roles[i] = each.role();
            misspelt[i] = each.role() == Role.NOTE
                    && Spelling.nearest(each.type(), MOVING_TYPES).isPresent();
            if (each.role() == Role.USE) {
                startEvents.add(each.event());
            }
        }
    }

    RunStays read() {
        int[] order = rows.inTimeOrder();
        for (int row : order) {
            read(row);
        }
        if (order.length > 0) {
            stays.firstTime = rows.time.get(order[0]);
            stays.lastTime = rows.time.get(order[order.length - 1]);
        }
        for (int entity = 0; entity < entities.size(); entity++) {
            if (!anyArrival && !anyDeparture && !isKnownToStay(entity)) {
                time = rows.time.get(lastRow.get(entity));
                depart(entity, lastRow.get(entity));
            } else if (anyArrival && entities.arrivalRow(entity) < 0) {
                stays.findings().add(Problem.NO_ARRIVAL, entities.firstRow(entity));
            }
        }
        return stays;
    }

    private void read(int row) {
        kind = rows.kindNumberAt(row);
        time = rows.time.get(row);
        if (rows.entity.code(row) == 0) {
            readFact(row, rows.kind(row));
        } else if (roles[kind].moves()) {
            move(row, roles[kind]);
        } else if (misspelt[kind]) {
            stays.findings().add(Problem.MISSPELT_TYPE, row);
        }
    }

    private boolean isKnownToStay(int entity) {
        for (int use = latestUse.get(entity) - 1; use >= 0; use = earlierUse.get(use) - 1) {
            if (rows.outcome.get(stays.row(use)).equals(Outcomes.ONGOING)) {
                return true;
            }
        }
        return openWaits.containsKey(entity);
    }

    private void readFact(int row, Kind fact) {
        stays.facts().add(row);
        switch (fact.role() == Role.RUN ? fact.event() : "") {
            case Events.RUN_END -> stays.runEnd = time;
            case Events.RUN_START -> stays.runStart = time;
            case Events.EMPTIED -> stays.emptied = true;
            default -> {}
        }
    }

    private void move(int row, Role role) {
        int entity = entities.at(row);
        boolean isNew = entity < 0;
        if (isNew) {
            entity = entities.add(row);
        }
        entities.notePathway(entity, row);
        if (role == Role.ARRIVAL) {
            arrive(entity, row, isNew);
            return;
        }
        if (entities.departureRow(entity) >= 0) {
            // A unit given back at the instant of leaving, but logged just after, is as good as given back before.
            if (role != Role.USE_END || rows.time.get(row) > entities.departure(entity)) {
                stays.findings().add(Problem.AFTER_DEPARTURE, row);
            }
            return;
        }
        lastRow.set(entity, row);
        if (rows.ofSteps && role != Role.USE_END) {
            endWaitFor(entity, row);
        }
        switch (role) {
            case DEPARTURE -> {
                anyDeparture = true;
                depart(entity, row);
            }
            case USE -> startUse(entity, row);
            case USE_END -> endUse(entity, row);
            case QUEUE -> joinQueue(entity, row);
            default -> moveTo(entity, row);
        }
    }

    private void arrive(int entity, int row, boolean isNew) {
        anyArrival = true;
        int earlier = entities.arrivalRow(entity);
        if (earlier >= 0) {
            throw Problem.arrivesTwice(rows, earlier, row);
        }
        entities.arrivesAt(entity, row);
        if (isNew) {
            moveTo(entity, row);
        } else if (rows.time.get(row) > entities.arrival(entity)) {
            stays.findings().add(Problem.BEFORE_ARRIVAL, entities.firstRow(entity));
        }
    }

    private int moveTo(int entity, int row) {
        leavePlace(entity, row);
        int stay = stays.open(entity, row, kind, time);
        place.set(entity, stay + 1);
        return stay;
    }

    private void leavePlace(int entity, int row) {
        int stay = place.get(entity) - 1;
        if (stay >= 0) {
            stays.close(stay, row, time);
            place.set(entity, 0);
        }
    }

    /** Ends the wait for the step that a row begins or gives up on. */
    private void endWaitFor(int entity, int row) {
        String event = rows.kind(row).event();
        openWaits.computeIfPresent(entity, (unused, waits) -> {
            waits.stream()
                    .filter(wait ->
                            StepEvents.ends(stays.kind(wait).event(), event) && !areOfOtherSteps(stays.row(wait), row))
                    .findFirst()
                    .ifPresent(wait -> {
                        stays.close(wait, row, time);
                        waits.remove(wait);
                    });
            return waits.isEmpty() ? null : waits;
        });
    }

    private void joinQueue(int entity, int row) {
        if (rows.ofSteps && StepEvents.isWait(rows.kind(row).event())) {
            leavePlace(entity, row);
            openWaits.computeIfAbsent(entity, unused -> new ArrayList<>(1)).add(stays.open(entity, row, kind, time));
            return;
        }
        int stay = moveTo(entity, row);
        String outcome = rows.outcome.code(row) == 0 ? "" : rows.outcome.get(row);
        if (outcome.equals(Outcomes.PREEMPTED) || outcome.equals(Outcomes.CONTINUED)) {
            int earlier = latestWait.get(entity) - 1;
            while (earlier >= 0
                    && !stays.kind(earlier).event().equals(rows.kind(row).event())) {
                earlier = earlierWait.get(earlier) - 1;
            }
            if (earlier >= 0) {
                stays.rejoin(stay, stays.joined(earlier));
                if (outcome.equals(Outcomes.CONTINUED)) {
                    stays.carryOn(stay, earlier);
                }
            }
        }
        earlierWait.set(stay, latestWait.get(entity));
        latestWait.set(entity, stay + 1);
    }

    private void startUse(int entity, int row) {
        leavePlace(entity, row);
        int stay = stays.open(entity, row, kind, time);
        earlierUse.set(stay, latestUse.get(entity));
        latestUse.set(entity, stay + 1);
    }

    private void endUse(int entity, int row) {
        int best = -1;
        int bestFit = -1;
        int beforeBest = -1;
        for (int use = latestUse.get(entity) - 1, before = -1; use >= 0; before = use, use = earlierUse.get(use) - 1) {
            int fit = fit(use, row);
            if (fit >= 0 && fit >= bestFit) { // among equals, the one that began first
                best = use;
                bestFit = fit;
                beforeBest = before;
            }
        }
        if (best < 0) {
            stays.findings().add(Problem.END_WITHOUT_START, row);
        } else {
            stays.close(best, row, time);
            if (beforeBest < 0) {
                latestUse.set(entity, earlierUse.get(best));
            } else {
                earlierUse.set(beforeBest, earlierUse.get(best));
            }
        }
        int current = place.get(entity) - 1;
        if (current < 0 || stays.role(current) != Role.QUEUE) { // giving a unit back does not end a wait
            moveTo(entity, row);
        }
    }

    /** How well an end row fits the start of a use: -1 if it cannot end it, else how much of their names they share. */
    private int fit(int use, int endRow) {
        int startRow = stays.row(use);
        int startUnit = rows.unit.code(startRow);
        int endUnit = rows.unit.code(endRow);
        if ((startUnit != 0 && endUnit != 0 && startUnit != endUnit) || areOfOtherSteps(startRow, endRow)) {
            return -1;
        }
        if (lastStartKind[kind] != stays.kindNumber(use) + 1) {
            lastStartKind[kind] = stays.kindNumber(use) + 1;
            lastFit[kind] = fit(stays.kind(use), rows.kind(endRow));
        }
        return lastFit[kind];
    }

    private int fit(Kind start, Kind end) {
        boolean otherPool = !start.resource().isEmpty()
                && !end.resource().isEmpty()
                && !start.resource().equals(end.resource());
        // Where uses end under the name that they start with, an end is only for its own.
        if (otherPool || (startEvents.contains(end.event()) && !start.event().equals(end.event()))) {
            return -1;
        }
        String a = start.event();
        String b = end.event();
        int most = Math.min(a.length(), b.length());
        int head = 0;
        while (head < most && a.charAt(head) == b.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
            tail++;
        }
        // "scan_complete" shares as much with "scan_nurse_begins" as with "scan_begins": the shorter is its own.
        return (head + tail) * 1024 + Math.max(0, 1023 - a.length());
    }

    private boolean areOfOtherSteps(int row, int other) {
        return rows.ofSteps && !rows.extraAt(Headings.OVERLAP, row).equals(rows.extraAt(Headings.OVERLAP, other));
    }

    private void depart(int entity, int row) {
        entities.departsAt(entity, row);
        if (rows.ofSteps) {
            requireNonNullElse(openWaits.remove(entity), List.<Integer>of())
                    .forEach(wait -> stays.close(wait, row, time));
        }
        leavePlace(entity, row);
        for (int use = latestUse.get(entity) - 1; use >= 0; use = earlierUse.get(use) - 1) {
            stays.close(use, row, time);
        }
        latestUse.set(entity, 0);
    }
}
