package io.flowreel.files.internal.tables;

import io.flowreel.files.internal.text.CellText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * Writes CSV that is safe to open in a spreadsheet: text that starts like a formula gets an apostrophe before it,
 * which the reader takes off again. Most of a trial's files are CSV, and most cells repeat the one above or are plain numbers, so
 * those are copied with no more checks.
 */
public final class CsvOutput {
    private static final int CHARACTERS_AT_ONCE = 1 << 14;

    private final Writer out;
    private final StringBuilder text = new StringBuilder(2 * CHARACTERS_AT_ONCE);
    /** The last cell of each column that needed no quotes or guard. */
    private String[] plain = {};

    public CsvOutput(Writer out) {
        this.out = out;
    }

    public static void write(Writer out, TextTable table) throws IOException {
        var csv = new CsvOutput(out);
        TextTable.Field[] fields = table.fields().toArray(new TextTable.Field[0]);
        csv.row(Arrays.stream(fields).map(TextTable.Field::name).toArray(String[]::new));
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < fields.length; column++) {
                csv.cell(column, fields[column].text().apply(row), fields[column].ofNumbers());
            }
            csv.endRow();
        }
        csv.flush();
    }

    public void row(String... cells) {
        plain = plain.length < cells.length ? new String[cells.length] : plain;
        for (int column = 0; column < cells.length; column++) {
            cell(column, cells[column], false);
        }
        endRow();
    }

    @SuppressWarnings("ReferenceEquality") // the very same text is known at no cost
    private void cell(int column, String cell, boolean isNumber) {
        if (column > 0) {
            text.append(',');
        }
        if (cell.isEmpty()) {
            return;
        }
        if (isNumber || cell == plain[column]) {
            text.append(cell);
        } else if (isPlain(cell)) {
            plain[column] = cell;
            text.append(cell);
        } else {
            text.append(quoted(CellText.guarded(cell), column == 0));
        }
    }

    private void endRow() {
        if (text.append('\n').length() > CHARACTERS_AT_ONCE) {
            try {
                out.append(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            text.setLength(0);
        }
    }

    private static boolean isPlain(String cell) {
        boolean plain = cell.charAt(0) != '-' && !CellText.meansMissing(cell);
        for (int i = 0; i < cell.length() && plain; i++) {
            char c = cell.charAt(i);
            plain = (c >= '-' && c <= ':') || (c >= 'A' && c <= 'z');
        }
        return plain;
    }

    /** A spreadsheet may also split at a semicolon or a tab, and find a formula after it. */
    private static String quoted(String cell, boolean first) {
        boolean needsQuotes = CellText.meansMissing(cell)
                || CellText.trimmed(cell).length() != cell.length()
                || (first && cell.startsWith("#"));
        for (int i = 0; i < cell.length() && !needsQuotes; i++) {
            needsQuotes = ",\"\r\n;\t".indexOf(cell.charAt(i)) >= 0;
        }
        return needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    public void flush() throws IOException {
        out.append(text).flush();
        text.setLength(0);
    }
}
