package io.flowreel.logging.internal.columns;

import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.util.Arrays;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A log as a Tablesaw table, with every column's type set here and none guessed by Tablesaw. */
public final class TableView {
    private TableView() {}

    public static Table of(Rows rows) {
        var table = Table.create("event_log");
        int size = rows.size();
        for (TextTable.Field field : Fields.of(rows)) {
            String[] values = IntStream.range(0, size).mapToObj(field.text()).toArray(String[]::new);
            String name = field.name();
            while (table.containsColumn(name)) { // Tablesaw ignores letter case in names
                name += "_";
            }
            boolean extra = !Headings.COLUMNS.contains(field.name());
            if (name.equals(Headings.RUN) && Arrays.stream(values).allMatch(run -> Numbers.plainWhole(run) >= 0)) {
                table.addColumns(IntColumn.create(name, Arrays.stream(values).mapToInt(Numbers::plainWhole)));
            } else if (name.equals(Headings.TIME) || name.equals(Headings.PRIORITY) || (extra && areNumbers(values))) {
                table.addColumns(DoubleColumn.create(name, Arrays.stream(values).mapToDouble(Numbers::parse)));
            } else {
                table.addColumns(StringColumn.create(name, values));
            }
        }
        return table;
    }

    /** Whether a double keeps every value: a long run of digits is an id that it would round. */
    private static boolean areNumbers(String[] values) {
        return Arrays.stream(values).anyMatch(value -> !value.isEmpty())
                && Arrays.stream(values)
                        .allMatch(value -> value.isEmpty()
                                || (Numbers.isCanonical(value) && (value.length() < 16 || value.contains("."))));
    }
}
