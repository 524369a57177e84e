package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.ReadLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rows that had to be gathered before they could be handed on in the right order, or under the right headings. */
public final class StoredSheet extends Sheet {
    private record Row(int line, double order, List<String> cells) {}

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, String> shared = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private int next;

    public StoredSheet(String name, String format) {
        super(name, format);
    }

    public int column(String heading) {
        if (columns.size() > ReadLimits.COLUMNS) {
            throw ReadLimits.exceeded(name, "the number of columns", ReadLimits.COLUMNS);
        }
        return columns.computeIfAbsent(heading, unused -> columns.size());
    }

    /** Adds a row. Rows come out by their order, and equals as they were added. */
    public void add(int line, double order, Map<String, String> values) {
        String[] texts =
                new String[values.keySet().stream().mapToInt(this::column).max().orElse(-1) + 1];
        Arrays.fill(texts, "");
        if (shared.size() > 50_000) {
            shared.clear();
        }
        values.forEach((heading, text) -> texts[column(heading)] = shared.computeIfAbsent(text, same -> same));
        rows.add(new Row(line, order, Arrays.asList(texts)));
    }

    public StoredSheet finish() {
        headings = List.copyOf(columns.keySet());
        rows.sort(Comparator.comparingDouble(Row::order));
        return this;
    }

    @Override
    boolean readRow() {
        if (next == rows.size()) {
            return false;
        }
        Row row = rows.get(next++);
        cells.clear(row.line);
        for (int column = 0; column < row.cells.size(); column++) {
            cells.set(column, row.cells.get(column), true);
        }
        return true;
    }

    @Override
    public void close() {}
}
