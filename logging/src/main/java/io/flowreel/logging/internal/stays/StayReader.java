package io.flowreel.logging.internal.stays;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Block;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the rows of one run, in time order, as stays. */
final class StayReader {
    private static final List<String> MOVING_TYPES = Arrays.stream(Role.values())
            .filter(Role::moves)
            .map(role -> role.type)
            .toList();

    private final Rows rows;
    private final RunStays stays;
    private final Entities entities;
    private final UseEnds useEnds;
    private final int[] earlier; // by stay: the next in its entity's list of uses or of waits, or -1
    private final Map<Integer, List<Integer>> openWaits =
            new HashMap<>(); // by entity, where a wait lasts until its step

    private final boolean[] misspelt; // by kind
    private boolean anyArrival;
    private boolean anyDeparture;

    StayReader(Rows rows) {
        this.rows = rows;
        stays = new RunStays(rows);
        entities = stays.entities();
        earlier = new int[rows.size()];
        misspelt = new boolean[rows.kinds().size()];
        useEnds = new UseEnds(stays);
        for (int i = 0; i < misspelt.length; i++) {
            Kind each = rows.kinds().get(i);
            misspelt[i] = each.role() == Role.NOTE
                    && Spelling.nearest(each.type(), MOVING_TYPES).isPresent();
        }
    }

    RunStays read() {
        var block = new Block(rows);
        int size = block.next();
        stays.firstTime = size > 0 ? block.times[0] : 0;
        for (; size > 0; size = block.next()) {
            read(block, size);
            stays.lastTime = block.times[size - 1];
        }
        for (int entity = 0; entity < entities.size(); entity++) {
            Visit who = entities.visit(entity);
            if (!anyArrival && !anyDeparture && !isKnownToStay(who)) {
                depart(who, who.lastRow, rows.time.get(who.lastRow));
            } else if (anyArrival && who.arrivalRow < 0) {
                stays.findings().add(Problem.NO_ARRIVAL, who.firstRow);
            }
        }
        if (!anyArrival && !anyDeparture) { // those who left did so at their last rows
            stays.sortHandovers();
        }

        return stays;
    }

    private void read(Block block, int size) {
        for (int i = 0; i < size; i++) {
            int kind = block.kinds[i];
            int code = block.entities[i];
            Role role = stays.roles[kind];
            if (code == 0 || !role.moves()) {
                readOther(block.rows[i], kind, code != 0);
                continue;
            }
            int row = block.rows[i];
            double time = block.times[i];
            Visit who = entities.find(code);
            if (who == null) {
                who = entities.add(code, row, time);
            }
            who.pathway = block.pathways[i] == 0 ? who.pathway : block.pathways[i];
            if (role == Role.ARRIVAL) {
                arrive(who, row, kind, block.units[i], time);
            } else if (isPresent(who, role, row, time)) {
                move(who, role, row, kind, block.units[i], time);
            }
        }
    }

    private boolean isPresent(Visit who, Role role, int row, double time) {
        // A unit given back at the instant of leaving, but logged just after, is as good as given back before.
        if (who.departureRow >= 0 && (role != Role.USE_END || time > who.departure)) {
            stays.findings().add(Problem.AFTER_DEPARTURE, row);
        }
        return who.departureRow < 0;
    }

    private void move(Visit who, Role role, int row, int kind, int unit, double time) {
        who.lastRow = row;
        if (role == Role.USE_END) {
            giveBack(who, row, kind, unit, time);
            return;
        }
        if (rows.ofSteps) {
            endWaitFor(who.entity, row, time);
        }
        if (role == Role.USE) {
            take(who, begin(who, row, kind, unit, time));
        } else if (role == Role.QUEUE) {
            joinQueue(who, begin(who, row, kind, unit, time));
        } else if (role == Role.DEPARTURE) {
            anyDeparture = true;
            depart(who, row, time);
        } else {
            leaveQueue(who, begin(who, row, kind, unit, time), row);
        }
    }

    /** Takes an entity from its place, and gives the stay that it begins. */
    private int begin(Visit who, int row, int kind, int unit, double time) {
        leavePlace(who, row, time);
        return stays.open(who.entity, row, kind, unit, time);
    }

    private void take(Visit who, int use) {
        earlier[use] = who.latestUse;
        who.latestUse = use;
        who.givingUpRow = -1;
        stays.takeUnit(use);
    }

    private void giveBack(Visit who, int row, int kind, int unit, double time) {
        endUse(who, row, kind, unit, time);
        if (who.place < 0 || stays.role(who.place) != Role.QUEUE) { // giving a unit back does not end a wait
            who.place = begin(who, row, kind, unit, time);
            if (who.givingUpRow >= 0 && time > rows.time.get(who.givingUpRow)) {
                who.givingUpRow = -1;
            }
        }
    }

    private void leaveQueue(Visit who, int stay, int row) {
        boolean givesUp = !rows.outcome.get(row).equals(Outcomes.SERVED);
        stays.givingUpRows.set(row, givesUp);
        who.givingUpRow = givesUp ? row : -1;
        who.place = stay;
    }

    private boolean isKnownToStay(Visit who) {
        for (int use = who.latestUse; use >= 0; use = earlier[use]) {
            if (rows.outcome.get(stays.row(use)).equals(Outcomes.ONGOING)) {
                return true;
            }
        }
        return openWaits.containsKey(who.entity);
    }

    /** Reads a row that moves nobody. */
    private void readOther(int row, int kind, boolean hasEntity) {
        if (hasEntity) {
            if (misspelt[kind]) {
                stays.findings().add(Problem.MISSPELT_TYPE, row);
            }
        } else if (stays.roles[kind] == Role.UNIT_STATE) {
            stays.unitStates.add(row);
        } else {
            readFact(row);
        }
    }

    private void readFact(int row) {
        stays.facts.add(row);
        switch (rows.kind(row).role() == Role.RUN ? rows.kind(row).event() : "") {
            case Events.RUN_END -> stays.runEnd = rows.time.get(row);
            case Events.RUN_START -> stays.runStart = rows.time.get(row);
            case Events.EMPTIED -> stays.emptied = true;
            default -> {}
        }
    }

    private void arrive(Visit who, int row, int kind, int unit, double time) {
        anyArrival = true;
        if (who.arrivalRow >= 0) {
            throw Problem.arrivesTwice(rows, who.arrivalRow, row);
        }
        who.arrivalRow = row;
        if (time > who.arrival) {
            stays.findings().add(Problem.BEFORE_ARRIVAL, who.firstRow);
        }
        if (row == who.firstRow) { // or else the entity has already moved on
            who.place = begin(who, row, kind, unit, time);
        }
    }

    private void leavePlace(Visit who, int row, double time) {
        if (who.place >= 0) {
            stays.close(who.place, row, time);
            who.place = -1;
        }
    }

    /** Ends the wait for the step that a row begins or gives up on. */
    private void endWaitFor(int entity, int row, double time) {
        String event = rows.kind(row).event();
        openWaits.computeIfPresent(entity, (unused, waits) -> {
            waits.stream()
                    .filter(wait -> StepEvents.ends(stays.kind(wait).event(), event)
                            && !useEnds.areOfOtherSteps(stays.row(wait), row))
                    .findFirst()
                    .ifPresent(wait -> {
                        stays.close(wait, row, time);
                        waits.remove(wait);
                    });
            return waits.isEmpty() ? null : waits;
        });
    }

    private void joinQueue(Visit who, int stay) {
        if (rows.ofSteps && StepEvents.isWait(stays.kind(stay).event())) {
            openWaits.computeIfAbsent(who.entity, unused -> new ArrayList<>(1)).add(stay);
            return;
        }
        if (stays.hasInterruptions()) {
            linkToEarlierPart(stay, who.latestWait, rows.outcome.get(stays.row(stay)));
        }
        earlier[stay] = who.latestWait;
        who.latestWait = stay;
        who.place = stay;
    }

    private void linkToEarlierPart(int stay, int latestWait, String outcome) {
        if (outcome.equals(Outcomes.PREEMPTED) || outcome.equals(Outcomes.CONTINUED)) {
            int before = latestWait;
            while (before >= 0
                    && !stays.kind(before).event().equals(stays.kind(stay).event())) {
                before = earlier[before];
            }
            if (before >= 0) {
                stays.rejoin(stay, stays.joined(before));
                if (outcome.equals(Outcomes.CONTINUED)) {
                    stays.carryOn(stay, before);
                }
            }
        }
    }

    private void endUse(Visit who, int row, int kind, int unit, double time) {
        int best = -1;
        int bestFit = -1;
        int beforeBest = -1;
        for (int use = who.latestUse, before = -1; use >= 0; before = use, use = earlier[use]) {
            int fit = useEnds.fit(use, row, kind, unit);
            if (fit >= 0 && fit >= bestFit) { // among equals, the one that began first
                best = use;
                bestFit = fit;
                beforeBest = before;
            }
        }
        if (best < 0) {
            stays.findings().add(Problem.END_WITHOUT_START, row);
            return;
        }
        stays.closeUse(best, row, time);
        if (beforeBest < 0) {
            who.latestUse = earlier[best];
        } else {
            earlier[beforeBest] = earlier[best];
        }
    }

    private void depart(Visit who, int row, double time) {
        who.departureRow = row;
        who.departure = time;
        if (rows.ofSteps) {
            requireNonNullElse(openWaits.remove(who.entity), List.<Integer>of())
                    .forEach(wait -> stays.close(wait, row, time));
        }
        leavePlace(who, row, time);
        for (int use = who.latestUse; use >= 0; use = earlier[use]) {
            stays.closeUse(use, row, time);
        }
        who.latestUse = -1;
    }
}
