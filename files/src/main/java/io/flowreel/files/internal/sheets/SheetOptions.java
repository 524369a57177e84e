package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.TextSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * What a reader of sheets is told, beside the source.
 *
 * @param expected the usual headings, by which the header is told from title rows above it
 * @param sheet a workbook's sheet, by name or number
 * @param encoding of a text file, in place of the one that its bytes show
 * @param decimalMark a point or a comma; or 0, to leave it to the sheet's numbers
 * @param ownFormats kinds of text that the caller can read as a sheet, beside CSV and JSON
 */
public record SheetOptions(
        Collection<String> expected,
        Optional<String> sheet,
        Optional<Charset> encoding,
        char decimalMark,
        List<TextFormat> ownFormats) {
    /** A kind of text file that holds a table. */
    public interface TextFormat {
        /** The text as a sheet, if it is of this kind. */
        Optional<Sheet> open(TextSource text) throws IOException;
    }

    /** Options that leave all but the usual headings to be recognised. */
    public static SheetOptions expecting(Collection<String> headings) {
        return new SheetOptions(headings, Optional.empty(), Optional.empty(), (char) 0, List.of());
    }
}
