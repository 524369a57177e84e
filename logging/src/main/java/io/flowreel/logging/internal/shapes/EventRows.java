package io.flowreel.logging.internal.shapes;

import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.times.TimeColumn;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.stream.IntStream;

/** Each row is a row of the log, with an event type or else as a plain step. */
final class EventRows implements Shape {
    private final Extract extract;

    EventRows(Extract extract) {
        this.extract = extract;
    }

    @Override
    public String row() {
        return "an event";
    }

    @Override
    public Rows toLog() {
        Rows rows = extract.rows;
        if (extract.mapping.column(ReadOption.TYPE_COL) < 0) {
            passMidnight();
            Absences.apply(
                    extract,
                    extract.usable()
                            .mapToObj(row -> Step.at(
                                    rows.time.get(row),
                                    Step.Sort.PLAIN,
                                    rows.kind(row).event(),
                                    row))
                            .toList());
        } else if (!extract.isWhole()) {
            leaveOutBrokenVisits();
        }
        if (extract.isWhole()) {
            return rows;
        }
        Rows log = rows.emptyLike();
        extract.usable().forEach(row -> log.append(rows, row));
        return log;
    }

    /** Without one of its moves, an entity would seem to wait or to hold a unit for longer than it did. */
    private void leaveOutBrokenVisits() {
        Rows rows = extract.rows;
        var broken = new HashMap<Long, Integer>();
        IntStream.range(0, rows.size())
                .filter(row -> !extract.isUsable(row)
                        && rows.entity.code(row) != 0
                        && (rows.kind(row).role().moves()
                                || rows.kind(row).type().isEmpty()))
                .forEach(row -> broken.putIfAbsent(extract.visit(row), row));
        extract.usable()
                .filter(row -> broken.containsKey(extract.visit(row)))
                .forEach(row -> extract.leaveOutWith(row, broken.getOrDefault(extract.visit(row), row)));
    }

    /** Where each visit's rows are in order under one date, a clock that goes back by hours has passed midnight. */
    private void passMidnight() {
        TimeColumn times = extract.clock.columns().get(0);
        Rows rows = extract.rows;
        double halfDay = extract.clock.ticks(ChronoUnit.HOURS) * 12;
        var previous = new HashMap<Long, Double>();
        var moved = new HashMap<Integer, Double>();
        for (int row : times.cells.mayPassMidnight() ? extract.usable().toArray() : new int[0]) {
            double time = rows.time.get(row);
            double back = previous.getOrDefault(extract.visit(row), time) - time;
            if (back > halfDay && back < 2 * halfDay) {
                time += 2 * halfDay;
                moved.put(row, time);
            } else if (back > 0) {
                return; // the file is not in order, so its order shows nothing
            }
            previous.put(extract.visit(row), time);
        }
        moved.forEach(rows.time::set);
        Lengths.sayOvernight(extract, moved.size());
    }
}
