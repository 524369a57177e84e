package io.flowreel.logging.internal.columns;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.tables.CsvOutput;
import io.flowreel.files.internal.tables.TextTable;
import io.flowreel.files.internal.text.Phrases;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * A row of a file that is in no figure.
 *
 * @param column the heading of the cell at fault; empty if it is the row as a whole
 */
public record LeftOut(String file, int line, String column, String reason) implements Serializable {
    public static final String FILE = "left-out.csv";

    public static TextTable table(List<LeftOut> rows) {
        return new TextTable(
                List.of(
                        new TextTable.Field("file", row -> rows.get(row).file.replaceAll(".*[/\\\\]", "")),
                        new TextTable.Field("line", row -> Integer.toString(rows.get(row).line), true),
                        new TextTable.Field("column", row -> rows.get(row).column),
                        new TextTable.Field("reason", row -> rows.get(row).reason)),
                rows.size());
    }

    public static void write(List<LeftOut> rows, Path file) {
        AtomicFiles.writeText(file, out -> CsvOutput.write(out, table(rows)));
    }

    public String place() {
        return "line " + line + (column.isEmpty() ? "" : ", column " + Phrases.quoted(column));
    }

    @Override
    public String toString() {
        return file + ", " + place() + ": " + reason;
    }
}
