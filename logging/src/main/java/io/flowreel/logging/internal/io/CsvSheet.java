package io.flowreel.logging.internal.io;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Delimited text, with the separator that its header shows. */
final class CsvSheet extends Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t]*[\\r\\n]");

    private final CsvReader<Cells> reader;
    private final Iterator<Cells> records;

    CsvSheet(TextSource text, HeaderFinder finder) throws IOException {
        super(text.name());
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
        reader = open(text.open(), separator, cells);
        records = reader.iterator();
        try {
            for (int i = 0; i <= header && advance(); i++) {
                headings = cells.toList();
            }
        } catch (InputException e) {
            reader.close();
            throw e;
        }
    }

    private static List<List<String>> head(String sample, char separator) {
        var rows = new ArrayList<List<String>>();
        try {
            Iterator<Cells> records =
                    open(new StringReader(sample), separator, new Cells()).iterator();
            while (rows.size() < HeaderFinder.ROWS && records.hasNext()) {
                Cells row = records.next();
                if (row.width() > 0) {
                    rows.add(row.toList());
                }
            }
            return rows;
        } catch (CsvParseException notWithThisSeparator) {
            return rows;
        }
    }

    private static CsvReader<Cells> open(Reader in, char separator, Cells into) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(new Collector(into), in);
    }

    @Override
    public boolean next() {
        if (!advance()) {
            return false;
        }
        if (cells.width() > headings.size()) {
            throw new InputException(name + ", line " + line() + ": there are " + cells.width() + " fields but "
                    + headings.size() + " headings. Put text that holds the separator in double quotes.");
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
            throw new InputException(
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

        Collector(Cells cells) {
            this.cells = cells;
        }

        @Override
        protected void handleBegin(long line) {
            cells.clear((int) line);
        }

        @Override
        protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
            String text = length == 0 ? "" : new String(buffer, offset, length);
            cells.set(column, CsvOutput.unguarded(quoted ? text : Cells.trimmed(text)), quoted);
        }

        @Override
        protected Cells buildRecord() {
            return cells;
        }
    }
}
