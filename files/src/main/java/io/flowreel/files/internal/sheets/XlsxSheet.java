package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.text.CellText;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.channels.SeekableByteChannel;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** One sheet of an Excel workbook. Its lines are its row numbers, and its date cells are given in ISO form. */
final class XlsxSheet extends Sheet {
    private static final Pattern NOT_CODES = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general|am/pm");

    private final ReadableWorkbook book;
    private final Iterator<Row> rows;
    private final Map<String, String> codesOfFormats = new HashMap<>();

    private XlsxSheet(String name, ReadableWorkbook book, org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        super(name, "Excel, sheet " + Phrases.quoted(sheet.getName()));
        this.book = book;
        rows = sheet.openStream().iterator();
    }

    static Sheet open(Source source, HeaderFinder finder, Optional<String> wanted) throws IOException {
        try (InputStream in = source.open()) {
            checkUnpackedSize(source);
            var book = new ReadableWorkbook(in, new ReadingOptions(true, false));
            var chosen = choose(source.name(), book, finder, wanted);
            int header = finder.find(new XlsxSheet(source.name(), book, chosen).head());
            var sheet = new XlsxSheet(source.name(), book, chosen);
            for (int i = 0; i <= header && sheet.readRow(); i++) {
                sheet.headings = sheet.cells.toList();
            }
            if (sheet.headings.isEmpty()) {
                throw new FileException(source.name() + ": sheet " + Phrases.quoted(chosen.getName()) + " is empty.");
            }
            return sheet;
        } catch (IOException | RuntimeException e) {
            throw damaged(source.name(), e);
        }
    }

    /** The library reports damage with whatever exception it runs into. */
    private static FileException damaged(String name, Exception cause) {
        return cause instanceof FileException ours
                ? ours
                : new FileException(
                        name + " is not an Excel workbook that can be read. If it is a zip of logs, unpack it.", cause);
    }

    private static void checkUnpackedSize(Source source) throws IOException {
        try (var zip =
                ZipFile.builder().setSeekableByteChannel(inMemory(source)).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                ReadLimits.unpacking(zip.getInputStream(entry), source.name(), entry.getCompressedSize())
                        .transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private static SeekableByteChannel inMemory(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return new SeekableInMemoryByteChannel(in.readAllBytes());
        }
    }

    /** The sheet that is named, or else the only one that has the usual headings. */
    private static org.dhatim.fastexcel.reader.Sheet choose(
            String name, ReadableWorkbook book, HeaderFinder finder, Optional<String> wanted) throws IOException {
        var all = book.getSheets().toList();
        List<String> names = all.stream().map(sheet -> sheet.getName()).toList();

        if (wanted.isPresent()) {
            return all.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted.get()))
                    .findFirst()
                    .or(() -> all.stream()
                            .filter(sheet -> sheet.getIndex() + 1 == Numbers.plainWhole(wanted.get()))
                            .findFirst())
                    .orElseThrow(() -> new FileException(name + ": there is no sheet " + Phrases.quoted(wanted.get())
                            + "." + " The sheets are " + Phrases.listed(names, 12) + "."));
        }
        var fitting = new ArrayList<org.dhatim.fastexcel.reader.Sheet>();
        for (var sheet : all) {
            if (all.size() == 1 || finder.fits(new XlsxSheet(name, book, sheet).head())) {
                fitting.add(sheet);
            }
        }
        if (fitting.size() != 1) {
            throw new FileException(name + " has the sheets " + Phrases.listed(names, 12) + ", and "
                    + (fitting.isEmpty() ? "none has" : "several have")
                    + " the usual headings. Choose one with --sheet.");
        }
        return fitting.get(0);
    }

    private List<List<String>> head() {
        var head = new ArrayList<List<String>>();
        while (head.size() < HeaderFinder.ROWS && readRow()) {
            head.add(cells.toList());
        }
        return head;
    }

    @Override
    boolean readRow() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                cells.clear(row.getRowNum());
                for (int column = 0; column < Math.min(row.getCellCount(), ReadLimits.COLUMNS); column++) {
                    Cell cell = row.getCell(column);
                    cells.set(column, cell == null ? "" : CellText.trimmed(text(cell)), false);
                }
                if (cells.width() > 0) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null
                    ? Objects.toString(cell.getRawValue(), "")
                    : cell.getValue().toString();
        }
        double value = number.doubleValue();
        String codes = codesOfFormats.computeIfAbsent(
                formatOf(cell),
                format -> NOT_CODES.matcher(format.toLowerCase(Locale.ROOT)).replaceAll(""));
        if (value < 0 || value > 3e6 || codes.chars().noneMatch(code -> "dyhs".indexOf(code) >= 0)) {
            return Numbers.text(value);
        }
        long millis = Math.round(value * 86_400_000);
        if (codes.chars().noneMatch(code -> code == 'd' || code == 'y') && (value < 366 || codes.contains("["))) {
            return String.format(
                    Locale.ROOT, "%d:%02d:%06.3f", millis / 3_600_000, millis / 60_000 % 60, millis % 60_000 / 1e3);
        }
        LocalDate origin = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return origin.atStartOfDay().plus(millis, ChronoUnit.MILLIS).toString();
    }

    /** Excel's built-in formats have only a number in the file. */
    private static String formatOf(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22) {
            return "d";
        }
        return (id >= 18 && id <= 21) || id == 45 || id == 47
                ? "h"
                : id == 46 ? "[h]" : Objects.toString(cell.getDataFormatString(), "");
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
