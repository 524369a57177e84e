package io.flowreel.animation.internal.runs;

import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/**
 * Turns a table of placed snapshots back into a log, so that the one player can draw it. Positions and icons travel
 * as attributes of the entities, and each "+ n more" as a measure.
 */
public final class TableRun {
    static final String SINCE = "since";
    /** The attributes that the player takes in place of its own sums. */
    public static final List<String> FIXED = List.of("x", "y", SnapshotRows.ICON, SINCE);
    /** What the name of the measure of a queue's hidden entities starts with. */
    static final String HIDDEN = "hidden at ";

    private record Stay(String entity, String event, Role role, int unit, String pool) {}

    private record Unit(String pool, int number) {}

    public final SnapshotRows source;
    public final Map<Double, List<Presence>> snapshots;
    private final Rows log = new Rows();
    private final List<String> carried;
    private final Set<String> arrived = new HashSet<>();
    private final Map<Unit, String> states = new LinkedHashMap<>();
    private final Map<String, Integer> hidden = new HashMap<>();
    private Set<Stay> open = Set.of();

    private TableRun(Table table) {
        source = new SnapshotRows(table, "x", "y");
        snapshots = source.bySnapshot();
        carried = table.columnNames().stream()
                .filter(name -> FIXED.contains(name) || !SnapshotRows.OWN.contains(name))
                .toList();
        snapshots.values().stream()
                .flatMap(List::stream)
                .filter(presence -> presence.role() == Role.UNIT_STATE
                        || (presence.role() == Role.USE && !presence.pool().equals(presence.event())))
                .forEach(presence -> states.put(new Unit(presence.pool(), presence.rank()), ""));
        if (snapshots.values().stream()
                .flatMap(List::stream)
                .noneMatch(presence -> presence.role() == Role.UNIT_STATE)) {
            states.clear();
        }
        snapshots.forEach(this::add);
    }

    public static RunView of(Table placed) {
        var table = new TableRun(placed);
        return new RunView("", table.log, table);
    }

    /** The shortest time between snapshots. */
    double every() {
        double[] times = snapshots.keySet().stream().mapToDouble(time -> time).toArray();
        return IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .min()
                .orElse(1);
    }

    private void add(double time, List<Presence> present) {
        List<Mark> marks = present.stream()
                .map(source::mark)
                .sorted(Comparator.comparing(Mark::isDrawn))
                .toList();
        var now = new LinkedHashSet<Stay>();
        marks.stream().filter(mark -> !mark.entity().isEmpty()).forEach(mark -> now.add(stay(mark.presence())));
        for (Stay stay : open) {
            if (!now.contains(stay) && stay.role != Role.DEPARTURE) {
                int row = row(stay, stay.role == Role.USE ? Role.USE_END : Role.QUEUE_EXIT, stay.event + " ends", time);
                log.outcome.set(row, Outcomes.SERVED);
            }
        }
        for (Mark mark : marks) {
            if (!mark.entity().isEmpty()) {
                addEntity(time, mark);
            }
        }
        open = now;
        addHidden(time, marks);
        addStates(time, present);
        log.add(0, log.kindNumber(new Kind(Role.RUN.type, Events.RUN_END, "")), time);
    }

    private void addEntity(double time, Mark mark) {
        Stay stay = stay(mark.presence());
        if (arrived.add(stay.entity)) {
            row(stay, Role.ARRIVAL, Events.ARRIVAL, time);
        }
        if (!open.contains(stay) && stay.role != Role.ARRIVAL) {
            row(
                    stay,
                    stay.role == Role.USE_END || stay.role == Role.NOTE ? Role.QUEUE_EXIT : stay.role,
                    stay.event,
                    time);
        }
        if (mark.isDrawn()) {
            int note = row(stay, Role.NOTE, stay.event, time);
            for (String column : carried) {
                TextColumn into = column.equals(Headings.PATHWAY) ? log.pathway : log.extra(column);
                into.set(note, source.text(column, mark.presence().row()));
            }
            log.extra(SINCE)
                    .set(note, source.text(Headings.TIME, mark.presence().row()));
        }
    }

    private void addHidden(double time, List<Mark> marks) {
        var now = new HashMap<String, Integer>();
        hidden.keySet().forEach(event -> now.put(event, 0));
        marks.stream()
                .filter(mark -> mark.additional() > 0)
                .forEach(mark -> now.put(mark.presence().event(), mark.additional()));
        now.forEach((event, count) -> {
            if (!count.equals(hidden.put(event, count))) {
                int row = log.add(0, log.kindNumber(new Kind(Role.MEASURE.type, HIDDEN + event, "")), time);
                log.extra(Headings.VALUE).set(row, count.toString());
            }
        });
    }

    private void addStates(double time, List<Presence> present) {
        var stopped = new HashMap<Unit, String>();
        present.stream()
                .filter(presence -> presence.role() == Role.UNIT_STATE)
                .forEach(presence -> stopped.put(new Unit(presence.pool(), presence.rank()), presence.event()));
        states.replaceAll((unit, before) -> {
            String state = stopped.getOrDefault(unit, UnitStates.AVAILABLE);
            if (!state.equals(before)) {
                int row = log.add(0, log.kindNumber(new Kind(Role.UNIT_STATE.type, state, unit.pool)), time);
                log.unit.setCode(row, TextColumn.codeOfNumber(unit.number));
            }
            return state;
        });
    }

    private static Stay stay(Presence presence) {
        boolean use = presence.role() == Role.USE;
        return new Stay(
                presence.entity(), presence.event(), presence.role(), use ? presence.rank() : 0, presence.pool());
    }

    private int row(Stay stay, Role role, String event, double time) {
        int row = log.add(log.entity.encode(stay.entity), log.kindNumber(new Kind(role.type, event, stay.pool)), time);
        log.unit.setCode(row, stay.unit > 0 ? TextColumn.codeOfNumber(stay.unit) : 0);
        return row;
    }
}
