package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.text.Numbers;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A Tablesaw table, read as a file is. Its "lines" are its rows, from 1. */
public final class TableSheet extends Sheet {
    private final Table table;
    private int row = -1;

    public TableSheet(Table table) {
        super(table.name() == null || table.name().isEmpty() ? "The table" : "Table " + table.name(), "a table");
        decimals.mark = '.';
        this.table = table;
        headings = table.columnNames();
    }

    /** A cell as text, empty if it is missing. */
    public static String text(Column<?> column, int row) {
        return column.isMissing(row) ? "" : Numbers.textOf(column.get(row));
    }

    @Override
    boolean readRow() {
        if (++row >= table.rowCount()) {
            return false;
        }
        cells.clear(row + 1);
        for (int column = 0; column < headings.size(); column++) {
            cells.set(column, text(table.column(column), row), true);
        }
        return true;
    }

    @Override
    public void close() {}
}
