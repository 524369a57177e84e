package io.flowreel.logging.internal.extract;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.guessing.Mapping;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.times.TimeColumn;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the rows that repeat another exactly. One that cannot be real is kept from counting; any other is reported. */
public final class Repeats {
    /** How many of an entity's rows in one instant are looked back over. */
    private static final int MOST_COMPARED = 500;

    private final Extract extract;
    private final Rows rows;
    /** The latest row that counts in this instant, plus one, by key. */
    private Long2IntOpenHashMap latest = new Long2IntOpenHashMap(4);

    private final List<TextColumn> compared;
    private final List<Integer> kept = new ArrayList<>();
    private final Set<Long> arrivedTwice = new HashSet<>();

    private Repeats(Extract extract) {
        this.extract = extract;
        rows = extract.rows;
        // An extract may give a stay again for each of its diagnoses, and nobody is in the same stay twice.
        Mapping mapping = extract.mapping;
        boolean ofStays = !mapping.ids.isEmpty()
                && (mapping.form == Mapping.Form.VISIT
                        || (mapping.form == Mapping.Form.STEP
                                && (mapping.stepsArePlaces || mapping.column(ReadOption.EVENT_COL) < 0)));
        compared = Stream.concat(
                        Stream.of(rows.run, rows.unit, rows.pathway, rows.outcome, extract.resources),
                        rows.extras().values().stream().filter(unused -> !ofStays))
                .toList();
    }

    public static void find(Extract extract) {
        // What Flowreel's own runs log did happen, however often.
        if (!extract.rows.kinds().contains(new Kind(Role.RUN.type, Events.SEED, "")) && !extract.rows.ofSteps) {
            new Repeats(extract).find();
        }
    }

    private void find() {
        int[] earlier = new int[rows.size()];
        double instant = Double.NaN;
        for (int row : rows.inTimeOrder()) {
            if (rows.time.get(row) != instant) {
                instant = rows.time.get(row);
                latest = latest.size() > 3 ? new Long2IntOpenHashMap(4) : latest;
                latest.clear();
            }
            if (extract.isUsable(row) && rows.kind(row).role().moves()) {
                earlier[row] = latest.put(key(row), row + 1);
                compare(row, earlier);
            }
        }
        if (!kept.isEmpty()) {
            extract.account.warn(Numbers.count(kept.size(), "row repeats another", "rows repeat others") + " exactly ("
                    + Account.lines(kept) + "). That can be real, so all are counted. If it is not, remove them.");
        }
    }

    /** The same for rows that may be equal. */
    private long key(int row) {
        List<TimeColumn> times = extract.clock.columns();
        return extract.mapping.ids.isEmpty()
                ? Double.doubleToLongBits(times.get(times.size() - 1).get(row))
                : extract.visit(row);
    }

    /** Looks back along the entity's rows of this instant. Each of earlier holds a row plus one. */
    private void compare(int row, int[] earlier) {
        boolean movedSince = false;
        int steps = 0;
        for (int other = earlier[row] - 1; other >= 0 && steps++ < MOST_COMPARED; other = earlier[other] - 1) {
            if (rows.kindNumberAt(row) == rows.kindNumberAt(other) && areEqual(row, other)) {
                if (canBeReal(row, movedSince)) {
                    kept.add(rows.line.get(row));
                } else {
                    extract.markRepeat(row, other);
                    latest.put(key(row), earlier[row]);
                }
                return;
            }
            movedSince = true;
        }
    }

    private boolean canBeReal(int row, boolean movedSince) {
        if (extract.mapping.ids.isEmpty()) {
            return true;
        }
        if (extract.mapping.column(ReadOption.TYPE_COL) < 0) {
            // Two tests in one minute, or two calls on one day, take no time. Nobody is in one stay twice.
            return extract.mapping.form == Mapping.Form.EVENT
                    || (extract.mapping.form == Mapping.Form.STEP
                            && (extract.length(row) == 0
                                    || extract.time(ReadOption.START_COL, row)
                                            == extract.time(ReadOption.END_COL, row)));
        }
        Role role = rows.kind(row).role();
        if (role == Role.ARRIVAL) {
            arrivedTwice.add(extract.visit(row));
        }
        boolean anotherUnit = (role == Role.USE || role == Role.USE_END) && rows.unit.code(row) == 0;
        return role != Role.DEPARTURE && !arrivedTwice.contains(extract.visit(row)) && (movedSince || anotherUnit);
    }

    private boolean areEqual(int row, int other) {
        return compared.stream().allMatch(column -> column.code(row) == column.code(other))
                && Double.compare(extract.length(row), extract.length(other)) == 0
                && Double.compare(rows.priority.get(row), rows.priority.get(other)) == 0
                && extract.clock.columns().stream()
                        .allMatch(times -> Double.compare(times.get(row), times.get(other)) == 0);
    }
}
