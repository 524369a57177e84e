package io.flowreel.files.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.files.internal.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables, by their names, as the sheets of one workbook. A cell is text or a number, and never a formula. */
public final class WorkbookOutput {

    /** A longer table is slow to write and to open, and is better used as CSV. */
    private static final int MOST_ROWS = 10_000;

    private static final int LONGEST_TEXT = 32_767;

    private WorkbookOutput() {}

    public static void write(Map<String, TextTable> tabs, OutputStream out) throws IOException {
        var dated = new ByteArrayOutputStream();
        var book = new Workbook(dated, "Flowreel", null);
        book.setCompressionLevel(Deflater.NO_COMPRESSION);
        for (Map.Entry<String, TextTable> tab : tabs.entrySet()) {
            Worksheet sheet = book.newWorksheet(tab.getKey());
            if (tab.getValue().size() > MOST_ROWS) {
                sheet.value(
                        0,
                        0,
                        "This table has " + Numbers.count(tab.getValue().size(), "row", "rows") + ", and is in "
                                + tab.getKey() + ".csv alone.");
            } else {
                fill(sheet, tab.getValue());
            }
            sheet.finish();
        }
        book.finish();
        copyUndated(dated.toByteArray(), out);
    }

    /** The library always records the time of writing, and the same study must give the same bytes. */
    private static void copyUndated(byte[] book, OutputStream out) throws IOException {
        var zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        try (ZipFile parts = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(book))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
                byte[] bytes = parts.getInputStream(part).readAllBytes();
                if (part.getName().equals("docProps/core.xml")) {
                    bytes = new String(bytes, UTF_8)
                            .replaceFirst("<dcterms:created.*</dcterms:created>", "")
                            .getBytes(UTF_8);
                }
                var entry = new ZipEntry(part.getName());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(bytes);
            }
        }
        zip.finish();
    }

    private static void fill(Worksheet sheet, TextTable table) {
        List<TextTable.Field> fields = table.fields();
        for (int column = 0; column < fields.size(); column++) {
            TextTable.Field field = fields.get(column);
            sheet.value(0, column, field.name());
            sheet.style(0, column).bold().set();
            int widest = field.name().length();
            for (int row = 0; row < table.size(); row++) {
                String text = field.text().apply(row);
                if (!text.isEmpty() && field.ofNumbers()) {
                    sheet.value(row + 1, column, Double.valueOf(text));
                } else if (!text.isEmpty()) {
                    sheet.value(row + 1, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
                    widest = Math.max(widest, text.length());
                }
            }
            sheet.width(column, Math.min(50, Math.max(10, widest) + 2));
        }
        sheet.freezePane(0, 1);
    }
}
