package io.flowreel.files.internal.sheets;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.disk.TextSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Opens a source as a sheet, in the format that its content shows. */
public final class Sheets {
    /** Reads what it needs from a sheet. It is called again if the whole sheet shows that it was misread. */
    public interface Reading<T> {
        T from(Sheet sheet) throws IOException;
    }

    private Sheets() {}

    public static <T> T read(Source source, SheetOptions options, Reading<T> reading) {
        try (Sheet sheet = open(source.unpacked(), options)) {
            sheet.decimals.mark = options.decimalMark();
            T result = reading.from(sheet);
            char mark = sheet.decimals.settle(sheet);
            source.reach(1);
            return mark == 0 ? result : read(source, options.withDecimalMark(mark), reading);
        } catch (IOException e) {
            throw FileErrors.reading(source.name(), e);
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(source.name(), requireNonNull(e.getCause()));
        }
    }

    private static Sheet open(Source source, SheetOptions options) throws IOException {
        var header = new HeaderFinder(options.expected());
        if (source.startsWith('P', 'K', 3, 4)) {
            return XlsxSheet.open(source, header, options.sheet());
        }
        if (source.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
            throw new FileException(
                    source.name() + " is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.");
        }
        TextSource text = TextSource.of(source, options.encoding());

        if (text.sample().isBlank()) {
            throw new FileException(source.name() + " is empty.");
        }
        Sheet sheet = open(text, header, options);
        sheet.notes.addAll(text.notes());
        return sheet;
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
