package io.flowreel.files.internal.sheets;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.formats.OtherFormats;
import io.flowreel.files.internal.formats.Zip;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.workbooks.Workbook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Opens a source as a sheet, in the format that its content shows. */
public final class Sheets {
    /** Reads what it needs from a sheet. It is called again if the whole sheet shows that it was misread. */
    public interface Reading<T> {
        T from(Sheet sheet) throws IOException;
    }

    private interface Opener {
        Sheet open() throws IOException;
    }

    private Sheets() {}

    public static <T> T read(Source source, SheetOptions options, Reading<T> reading) {
        try {
            T result = read(source.unpacked(), "", options, reading);
            source.reach(1);
            return result;
        } catch (IOException e) {
            throw FileErrors.reading(source.name(), e);
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(source.name(), requireNonNull(e.getCause()));
        }
    }

    /** Reads a source that has a path inside a zip, or has none. */
    private static <T> T read(Source source, String path, SheetOptions options, Reading<T> reading) throws IOException {
        var header = new HeaderFinder(options.expected());
        if (!Zip.is(source)) {
            return read(() -> open(source, header, options), path, options.decimalMark(), reading);
        }
        try (Zip zip = Zip.open(source)) {
            OtherFormats.refuse(zip);
            if (Workbook.isIn(zip)) {
                var book = new Workbook(zip);
                Workbook.Tab tab = SheetChoice.of(book, header, options.sheet());
                return read(() -> XlsxSheet.open(book, tab, header), path, options.decimalMark(), reading);
            }
            if (!path.isEmpty()) {
                throw new FileException(source.name() + " is a zip of another zip. Unpack it first.");
            }
            String only = zip.onlyPath();
            return read(zip.file(only).orElseThrow().unpacked(), only, options, reading);
        }
    }

    private static <T> T read(Opener opener, String path, char decimalMark, Reading<T> reading) throws IOException {
        char shown;
        try (Sheet sheet = opener.open()) {
            sheet.format += path.isEmpty() ? "" : ", zipped as " + Phrases.quoted(path);
            sheet.decimals.mark = decimalMark;
            T result = reading.from(sheet);
            shown = sheet.decimals.settle(sheet);
            if (shown == 0) {
                return result;
            }
        }
        return read(opener, path, shown, reading);
    }

    private static Sheet open(Source source, HeaderFinder header, SheetOptions options) throws IOException {
        if (isParquet(source)) {
            return ParquetSheet.open(source);
        }
        OtherFormats.refuse(source);
        TextSource text = TextSource.of(source, options.encoding());
        if (text.sample().isBlank()) {
            throw new FileException(source.name() + " is empty.");
        }
        OtherFormats.refuse(text);
        Sheet sheet = open(text, header, options);
        sheet.notes.addAll(text.notes());
        return sheet;
    }

    /** A heading may start with the same letters, but no control character follows it so soon. */
    private static boolean isParquet(Source source) throws IOException {
        if (!source.startsWith('P', 'A', 'R', '1')) {
            return false;
        }
        for (byte next : source.head(64)) {
            if (next >= 0 && next < ' ' && !Character.isWhitespace(next)) {
                return true;
            }
        }
        return false;
    }

    private static Sheet open(TextSource text, HeaderFinder header, SheetOptions options) throws IOException {
        for (SheetOptions.TextFormat format : options.ownFormats()) {
            Optional<Sheet> sheet = format.open(text);
            if (sheet.isPresent()) {
                return sheet.get();
            }
        }
        return JsonSheet.looksLike(text.sample().strip()) ? new JsonSheet(text) : new CsvSheet(text, header);
    }
}
