package io.flowreel.core.internal.arrivals;

import io.flowreel.core.Entity;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Arrivals from the rows of a table. */
public final class Replay {
    private record Arrival(double time, Map<String, Object> fields) {}

    private Replay() {}

    public static Supplier<ArrivalTimes> of(Table table, String timeColumn) {
        if (!table.containsColumn(timeColumn)) {
            throw new IllegalArgumentException("The table has no column " + Phrases.quoted(timeColumn)
                    + ". Its columns are " + Phrases.listed(table.columnNames(), 15) + ".");
        }
        if (!(table.column(timeColumn) instanceof NumericColumn<?> times)) {
            throw new IllegalArgumentException(
                    "Column " + Phrases.quoted(timeColumn) + " must hold numbers: simulated times.");
        }
        var arrivals = new ArrayList<Arrival>();
        for (int row = 0; row < table.rowCount(); row++) {
            var fields = new LinkedHashMap<String, Object>();
            for (Column<?> column : table.columns()) {
                if (column != times && !column.isMissing(row)) {
                    fields.put(attributeName(column.name()), column.get(row));
                }
            }
            double time = times.isMissing(row) ? Double.NaN : times.getDouble(row);
            arrivals.add(new Arrival(Checks.finite("The time in row " + (row + 1), time), fields));
        }
        arrivals.sort(Comparator.comparingDouble(Arrival::time));
        return () -> new ArrivalTimes() {
            private int latest = -1;

            @Override
            public double next() {
                return ++latest < arrivals.size() ? arrivals.get(latest).time() : Double.POSITIVE_INFINITY;
            }

            @Override
            public void describe(Entity entity) {
                arrivals.get(latest).fields().forEach((name, value) -> {
                    if (name.equals(Headings.PATHWAY)) {
                        entity.pathway(value.toString());
                    } else {
                        entity.set(name, value);
                    }
                });
            }
        };
    }

    /** A column that is named like one of the log's own, such as {@code outcome}, becomes {@code source_outcome}. */
    private static String attributeName(String heading) {
        String key = Spelling.key(heading);
        if (key.equals(Headings.PATHWAY)) {
            return Headings.PATHWAY;
        }
        return Headings.COLUMNS.stream().map(Spelling::key).anyMatch(key::equals)
                ? "source_" + heading
                : heading.strip();
    }
}
