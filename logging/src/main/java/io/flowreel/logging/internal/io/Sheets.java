package io.flowreel.logging.internal.io;

import static java.util.Objects.requireNonNull;

import io.flowreel.logging.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;

/** Opens a source as a sheet, in the format that its content shows. */
public final class Sheets {
    /** Reads what it needs from a sheet. It is called again if the whole sheet shows that it was misread. */
    public interface Reading<T> {
        T from(Sheet sheet) throws IOException;
    }

    private Sheets() {}

    /**
     * Reads a source.
     *
     * @param expected the usual headings, by which the header is told from title rows above it
     */
    public static <T> T read(Source source, Collection<String> expected, ReadSettings settings, Reading<T> reading) {
        try (Sheet sheet = open(source.unpacked(), new HeaderFinder(expected), settings)) {
            settings.get(ReadSettings.DECIMAL).ifPresent(mark -> sheet.decimals.mark = mark.charAt(0));
            T result = reading.from(sheet);
            char mark = sheet.decimals.settle(sheet);
            return mark == 0
                    ? result
                    : read(source, expected, settings.with(ReadSettings.DECIMAL, String.valueOf(mark)), reading);
        } catch (IOException e) {
            throw FileErrors.reading(source.name(), e);
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(source.name(), requireNonNull(e.getCause()));
        }
    }

    private static Sheet open(Source source, HeaderFinder header, ReadSettings settings) throws IOException {
        if (source.startsWith('P', 'K', 3, 4)) {
            return XlsxSheet.open(source, header, settings);
        }
        if (source.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(
                    source.name() + " is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.");
        }
        TextSource text = TextSource.of(source);
        String start = text.sample().strip();
        if (text.sample().isBlank()) {
            throw new InputException(source.name() + " is empty.");
        }
        Sheet sheet = JsonSheet.looksLike(start)
                ? new JsonSheet(text)
                : XesReader.looksLike(start) ? XesReader.read(text) : new CsvSheet(text, header);
        sheet.notes.addAll(text.notes());
        return sheet;
    }
}
