package io.flowreel.files.internal.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.flowreel.files.internal.text.CellText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes CSV that is safe to open in a spreadsheet: text that starts like a formula gets an apostrophe before it,
 * which the reader takes off again.
 */
public final class CsvOutput {
    private static final QuoteStrategy KEEP_AS_WRITTEN = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return CellText.meansMissing(value)
                    || CellText.trimmed(value).length() != value.length()
                    || value.indexOf(';') >= 0 // a spreadsheet may split there, and find a formula after it
                    || value.indexOf('\t') >= 0;
        }
    };

    private final CsvWriter csv;

    public CsvOutput(Writer out) {
        csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(KEEP_AS_WRITTEN)
                .build(out);
    }

    public static void write(Writer out, TextTable table) throws IOException {
        var csv = new CsvOutput(out);
        List<TextTable.Field> fields = table.fields();
        String[] cells = fields.stream().map(TextTable.Field::name).toArray(String[]::new);
        csv.row(cells);
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < cells.length; column++) {
                cells[column] = fields.get(column).text().apply(row);
            }
            csv.row(cells);
        }
        csv.flush();
    }

    /** Writes one row. The array is changed. */
    public void row(String... cells) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = CellText.guarded(cells[i]);
        }
        csv.writeRecord(cells);
    }

    public void flush() throws IOException {
        csv.flush();
    }
}
