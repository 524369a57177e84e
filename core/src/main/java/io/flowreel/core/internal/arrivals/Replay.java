package io.flowreel.core.internal.arrivals;

import io.flowreel.core.Entity;
import io.flowreel.core.Simulation;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Arrivals from the rows of a table. */
public final class Replay {
    private record Arrival(double time, Map<String, Object> fields) {}

    private Replay() {}

    public static Function<Simulation, ArrivalTimes> of(Table table, String timeColumn) {
        if (!table.containsColumn(timeColumn)) {
            throw new IllegalArgumentException("The table has no column " + Phrases.quoted(timeColumn)
                    + ". Its columns are " + Phrases.listed(table.columnNames(), 15) + ".");
        }
        Column<?> times = table.column(timeColumn);
        Function<Simulation, double[]> delays = ReplayTimes.of(times);
        var rows = new ArrayList<Map<String, Object>>();
        for (int row = 0; row < table.rowCount(); row++) {
            var fields = new LinkedHashMap<String, Object>();
            for (Column<?> column : table.columns()) {
                if (column != times && !column.isMissing(row)) {
                    fields.put(attributeName(column.name()), column.get(row));
                }
            }
            rows.add(fields);
        }
        return sim -> inOrder(delays.apply(sim), rows);
    }

    private static ArrivalTimes inOrder(double[] delays, List<Map<String, Object>> rows) {
        List<Arrival> arrivals = IntStream.range(0, delays.length)
                .mapToObj(row -> new Arrival(delays[row], rows.get(row)))
                .sorted(Comparator.comparingDouble(Arrival::time))
                .toList();
        return new ArrivalTimes() {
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
