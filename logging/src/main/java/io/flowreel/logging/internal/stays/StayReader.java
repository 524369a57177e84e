package io.flowreel.logging.internal.stays;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.files.internal.text.Spelling;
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

    /** Where an entity has got to. All but the row are stays, or -1. */
    private static final class Position {
        int place = -1; // its open stay that is not a use
        int latestUse = -1; // the head of its list of open uses
        int latestWait = -1; // the head of its list of stays in queues
        int lastRow;
    }

    private final Rows rows;
    private final RunStays stays;
    private final Entities entities;
    private final List<Position> positions = new ArrayList<>(); // by entity
    private final int[] earlier; // by stay: the next in its entity's list of uses or of waits, or -1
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
    private Position position = new Position();
    private boolean anyArrival;
    private boolean anyDeparture;

    StayReader(Rows rows) {
        this.rows = rows;
        stays = new RunStays(rows);
        entities = stays.entities();
        earlier = new int[rows.size()];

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
            position = positions.get(entity);
            if (!anyArrival && !anyDeparture && !isKnownToStay(entity)) {
                time = rows.time.get(position.lastRow);
                depart(entity, position.lastRow);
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
            readFact(row);
        } else if (roles[kind].moves()) {
            move(row, roles[kind]);
        } else if (misspelt[kind]) {
            stays.findings().add(Problem.MISSPELT_TYPE, row);
        }
    }

    private boolean isKnownToStay(int entity) {
        for (int use = position.latestUse; use >= 0; use = earlier[use]) {
            if (rows.outcome.get(stays.row(use)).equals(Outcomes.ONGOING)) {
                return true;
            }
        }
        return openWaits.containsKey(entity);
    }

    private void readFact(int row) {
        if (roles[kind] == Role.UNIT_STATE) {
            stays.unitStates.add(row);
            return;
        }
        stays.facts.add(row);
        switch (roles[kind] == Role.RUN ? rows.kind(row).event() : "") {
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
            positions.add(new Position());
        }
        position = positions.get(entity);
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
        position.lastRow = row;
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
        if (entities.arrivalRow(entity) >= 0) {
            throw Problem.arrivesTwice(rows, entities.arrivalRow(entity), row);
        }
        entities.arrivesAt(entity, row);
        if (isNew) {
            moveTo(entity, row);
        } else if (rows.time.get(row) > entities.arrival(entity)) {
            stays.findings().add(Problem.BEFORE_ARRIVAL, entities.firstRow(entity));
        }
    }

    private int moveTo(int entity, int row) {
        leavePlace(row);
        int stay = stays.open(entity, row, kind, time);
        position.place = stay;
        return stay;
    }

    private void leavePlace(int row) {
        if (position.place >= 0) {
            stays.close(position.place, row, time);
            position.place = -1;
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
            leavePlace(row);
            openWaits.computeIfAbsent(entity, unused -> new ArrayList<>(1)).add(stays.open(entity, row, kind, time));
            return;
        }
        int stay = moveTo(entity, row);
        String outcome = rows.outcome.code(row) == 0 ? "" : rows.outcome.get(row);
        if (outcome.equals(Outcomes.PREEMPTED) || outcome.equals(Outcomes.CONTINUED)) {
            int before = position.latestWait;
            while (before >= 0
                    && !stays.kind(before).event().equals(rows.kind(row).event())) {
                before = earlier[before];
            }
            if (before >= 0) {
                stays.rejoin(stay, stays.joined(before));
                if (outcome.equals(Outcomes.CONTINUED)) {
                    stays.carryOn(stay, before);
                }
            }
        }
        earlier[stay] = position.latestWait;
        position.latestWait = stay;
    }

    private void startUse(int entity, int row) {
        leavePlace(row);
        int stay = stays.open(entity, row, kind, time);
        earlier[stay] = position.latestUse;
        position.latestUse = stay;
    }

    private void endUse(int entity, int row) {
        int best = -1;
        int bestFit = -1;
        int beforeBest = -1;
        for (int use = position.latestUse, before = -1; use >= 0; before = use, use = earlier[use]) {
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
                position.latestUse = earlier[best];
            } else {
                earlier[beforeBest] = earlier[best];
            }
        }
        int current = position.place;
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
        leavePlace(row);
        for (int use = position.latestUse; use >= 0; use = earlier[use]) {
            stays.close(use, row, time);
        }
        position.latestUse = -1;
    }
}
