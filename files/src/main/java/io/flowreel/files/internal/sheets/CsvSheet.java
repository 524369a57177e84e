package io.flowreel.files.internal.sheets;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.text.CellText;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Delimited text, with the separator that its header shows. */
final class CsvSheet extends Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t]*[\\r\\n]");

    private final CsvReader<Cells> reader;
    private final Iterator<Cells> records;

    CsvSheet(TextSource text, HeaderFinder finder) throws IOException {
        super(text.name(), "CSV");
        Matcher declared = DECLARED.matcher(text.sample());
        char separator = ',';
        int header = 0;
        long best = -1;
        for (char candidate : (declared.lookingAt() ? declared.group(1) : SEPARATORS).toCharArray()) {
            List<List<String>> head = head(text.sample(), candidate);
            int index = finder.find(head);
            long score = head.isEmpty() ? 0 : finder.score(head.get(index));
            if (score > best) {
                best = score;
                separator = candidate;
                header = index;
            }
        }
        format += " with " + (separator == '\t' ? "tabs" : Phrases.quoted(String.valueOf(separator))) + ", "
                + text.encoding();
        decimals.doubtsPoints = separator == ';';
        boolean spaced =
                text.sample().contains(separator + " \"") || text.sample().contains("\" " + separator);
        reader = open(withEndMark(text.open()), separator, spaced, new Collector(cells, name));
        records = reader.iterator();
        try {
            for (int i = 0; i <= header && advance(); i++) {
                headings = cells.toList();
            }
            if (hasRowNames(head(text.sample(), separator), header)) {
                headings = Stream.concat(Stream.of(""), headings.stream()).toList();
            }
        } catch (FileException e) {
            reader.close();
            throw e;
        }
    }

    /** The parser lets an open quote swallow the rest of the file. A last line of one NUL shows when it has. */
    private static Reader withEndMark(Reader text) {
        return new FilterReader(text) {
            private final Reader mark = new StringReader("\n\0");

            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                return count < 0 ? mark.read(into, offset, length) : count;
            }
        };
    }

    /** R's write.table gives each row a number, and that column no heading. */
    private static boolean hasRowNames(List<List<String>> head, int header) {
        List<List<String>> rows = head.stream().skip(header + 1L).toList();
        int width = head.isEmpty() ? 0 : head.get(header).size();
        return rows.size() > 1
                && rows.stream().allMatch(row -> row.size() == width + 1 && Numbers.plainWhole(row.get(0)) > 0)
                && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size()
                && rows.stream().anyMatch(row -> !row.get(width).isEmpty());
    }

    private static List<List<String>> head(String sample, char separator) {
        var rows = new ArrayList<List<String>>();
        try {
            Iterator<Cells> records = open(new StringReader(sample), separator, true, new Collector(new Cells(), ""))
                    .iterator();
            while (rows.size() < HeaderFinder.ROWS && records.hasNext()) {
                Cells row = records.next();
                if (row.width() > 0) {
                    rows.add(row.toList());
                }
            }
            return rows;
        } catch (CsvParseException | FileException notWithThisSeparator) {
            return rows;
        }
    }

    private static CsvReader<Cells> open(Reader in, char separator, boolean spacesAroundQuotes, Collector into) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(spacesAroundQuotes)
                .maxBufferSize(4 * ReadLimits.FIELD)
                .build(into, in);
    }

    @Override
    boolean readRow() {
        if (!advance()) {
            return false;
        }
        if (cells.width() > headings.size()) {
            cells.fault = "there are " + cells.width() + " fields but " + headings.size()
                    + " headings. Put text that holds the separator in double quotes.";
        }
        return true;
    }

    private boolean advance() {
        try {
            while (records.hasNext()) {
                if (records.next().width() > 0) {
                    return true;
                }
            }
            return false;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof FileException ours) {
                throw ours;
            }
            throw new FileException(
                    name + ", line " + line()
                            + ": a double quote is out of place or never closed, or a field is too long.",
                    e);
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static final class Collector extends AbstractBaseCsvCallbackHandler<Cells> {
        private final Cells cells;

        private final String name;

        Collector(Cells cells, String name) {
            this.name = name;
            this.cells = cells;
        }

        @Override
        protected void handleBegin(long line) {
            cells.clear((int) line);
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            if (length > ReadLimits.FIELD) {
                throw ReadLimits.exceeded(
                        name + ", line " + cells.line + ", column " + (column + 1),
                        "the length of a field",
                        ReadLimits.FIELD);
            }
            if (quoted && length > 1 && buffer[offset + length - 1] == 0 && buffer[offset + length - 2] == '\n') {
                throw new FileException(name + ", line " + cells.line + ", column " + (column + 1)
                        + ": a double quote is never closed.");
            }
            if (column >= ReadLimits.COLUMNS) {
                throw ReadLimits.exceeded(name + ", line " + cells.line, "the number of columns", ReadLimits.COLUMNS);
            }
            String text = length == 0 ? "" : new String(buffer, offset, length);
            cells.set(column, CellText.unguarded(quoted ? text : CellText.trimmed(text)), quoted);
        }

        @Override
        protected Cells buildRecord() {
            return cells;
        }
    }
}
