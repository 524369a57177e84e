package io.flowreel.study.internal.given;

import io.flowreel.files.internal.dates.DateOrder;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.SheetOptions;
import io.flowreel.files.internal.sheets.Sheets;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A sheet whose cells are given values. A cell must be used while its row is the current one. */
public final class InputSheet {
    public final Sheet rows;
    private final DateOrder dates = new DateOrder();

    private InputSheet(Sheet rows) throws IOException {
        this.rows = rows;
        rows.preview(Integer.MAX_VALUE, () -> {
            for (int column = 0; column < rows.headings().size(); column++) {
                dates.see(rows.cell(column));
            }
        });
    }

    /**
     * Reads a file in any format of table. A name such as {@code inputs.xlsx#Beds} chooses a workbook's sheet. The reading
     * is done again if the whole sheet shows that a number was misread.
     */
    public static <T> T read(Path path, Collection<String> usualHeadings, Function<InputSheet, T> reading) {
        String name = String.valueOf(path.getFileName());
        int mark = Files.exists(path) ? -1 : name.indexOf('#');
        Path file = mark < 0 ? path : path.resolveSibling(name.substring(0, mark));
        Optional<String> tab = mark < 0 ? Optional.empty() : Optional.of(name.substring(mark + 1));
        try {
            return Sheets.read(
                    Source.of(file),
                    new SheetOptions(usualHeadings, tab, Optional.empty(), (char) 0, List.of()),
                    sheet -> reading.apply(new InputSheet(sheet)));
        } catch (FileException e) {
            throw e.remedy().isEmpty() ? e : reworded(e, file);
        }
    }

    /** The reader's remedies are flags of the commands that read logs. */
    private static FileException reworded(FileException doubt, Path file) {
        String cause = String.valueOf(doubt.getMessage()).replaceFirst("(?s) (Choose one with|Give a log's) .*", "");
        return new FileException(cause
                + (doubt.remedy().get(0).equals("--sheet")
                        ? " Name one after the file, as in "
                                + Phrases.asArguments(
                                        List.of(file + "#" + doubt.remedy().get(1))) + "."
                        : " Write it with a decimal point, and with no separator of thousands."));
    }

    /** Moves to the next row, and says whether there is one. */
    public boolean next() {
        try {
            return rows.next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first column, unless that is a data frame's index, which has no heading. */
    public int firstNamedColumn() {
        return rows.headings().size() > 1 && rows.headings().get(0).isEmpty() ? 1 : 0;
    }

    /** The current row's place. */
    public String place() {
        return rows.name() + ", line " + rows.line();
    }

    public Given.Text cell(int column) {
        rows.refuseFault(column);
        String text = rows.cell(column);
        String place = place() + ", column " + Phrases.quoted(rows.headings().get(column));
        return new Given.Text(place, text, () -> plainNumber(text, rows.numberOrNaN(column)), dates);
    }

    /** A cell under its heading's name. */
    public Given.Entry entry(int column) {
        Given.Text cell = cell(column);
        return new Given.Entry(cell.place(), rows.headings().get(column), cell);
    }

    /** Text that is already plain is kept, since a long has more digits than a double. */
    private static String plainNumber(String text, double number) {
        return Double.isNaN(number) || Numbers.parse(text) == number ? text : Numbers.text(number);
    }
}
