package io.flowreel.logging.internal.io;

import static java.util.Objects.requireNonNull;

import io.flowreel.logging.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;

/** Opens a source as a sheet, in the format that its content shows. */
public final class Sheets {
    /** Reads what it needs from a sheet. */
    public interface Reading<T> {
        T from(Sheet sheet) throws IOException;
    }

    private Sheets() {}

    /**
     * Reads a source.
     *
     * @param expected the usual headings, by which the header is told from title rows above it
     */
    public static <T> T read(Source source, Collection<String> expected, Reading<T> reading) {
        try (Sheet sheet = open(source, new HeaderFinder(expected))) {
            return reading.from(sheet);
        } catch (IOException e) {
            throw FileErrors.reading(source.name(), e);
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(source.name(), requireNonNull(e.getCause()));
        }
    }

    private static Sheet open(Source source, HeaderFinder header) throws IOException {
        TextSource text = TextSource.of(source);
        String start = text.sample().strip();
        if (start.isEmpty()) {
            throw new InputException(source.name() + " is empty.");
        }
        Sheet sheet = JsonSheet.looksLike(start) ? new JsonSheet(text) : new CsvSheet(text, header);
        sheet.notes.addAll(text.notes());
        return sheet;
    }
}
