package io.flowreel.files.internal.workbooks;

import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.text.CellText;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.TypedText;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, read one at a time. */
public final class Worksheet implements Closeable {
    /** What a cell's text is. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A sentence that says why the cell has no value. */
        FAULT
    }

    /** A cell that is not empty. Columns count from 0. */
    public record Cell(int column, Kind kind, String text) {}

    private static final Pattern RANGE = Pattern.compile("[A-Z]+(\\d{1,9}):[A-Z]+(\\d{1,9})");

    private final Workbook book;
    private final XmlPart xml;
    private final List<Cell> cells = new ArrayList<>();
    private int row;
    private int column;
    private int hiddenRows;
    private int lastMergedRow;
    private String lastMerged = "";

    Worksheet(Workbook book, XmlPart xml) {
        this.book = book;
        this.xml = xml;
    }

    /** Moves to the next row that is not blank, and says whether there is one. */
    public boolean next() {
        cells.clear();
        while (cells.isEmpty() && xml.next()) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                readRow();
            } else if (xml.name().equals("mergeCell")) {
                noteMerged(xml.attribute("ref"));
            }
        }
        return !cells.isEmpty();
    }

    /** The number of the current row, from 1. */
    public int row() {
        return row;
    }

    public List<Cell> cells() {
        return cells;
    }

    /** Once all is read: where the rows below a header are not what someone who looks at the sheet would see. */
    public List<String> notes(int header) {
        var notes = new ArrayList<String>();
        if (hiddenRows > 0) {
            notes.add(book.name() + " has " + Numbers.count(hiddenRows, "row that is", "rows that are")
                    + " hidden or filtered out. All rows were read.");
        }
        if (lastMergedRow > header) {
            notes.add(book.name() + " has cells that are merged down a column, such as " + lastMerged
                    + ". Only the first row of each has the value. Unmerge them, and fill the value down.");
        }
        return notes;
    }

    private void noteMerged(String range) {
        Matcher rows = RANGE.matcher(range);
        if (rows.matches() && !rows.group(1).equals(rows.group(2)) && Integer.parseInt(rows.group(1)) > lastMergedRow) {
            lastMergedRow = Integer.parseInt(rows.group(1));
            lastMerged = range;
        }
    }

    private void readRow() {
        int given = Numbers.plainWhole(xml.attribute("r"));
        row = given > 0 ? given : row + 1;
        boolean hidden = xml.isTrue("hidden");
        column = -1;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("c")) {
                column = columnOf(xml.attribute("r"));
                readCell();
            }
        }
        hiddenRows += hidden && !cells.isEmpty() ? 1 : 0;
    }

    /** The column of a reference such as {@code D2}. A cell with none follows the one before. */
    private int columnOf(String reference) {
        int number = 0;
        for (int i = 0; i < reference.length() && number <= ReadLimits.COLUMNS; i++) {
            int letter = (reference.charAt(i) | ' ') - 'a';
            number = letter >= 0 && letter < 26 ? number * 26 + letter + 1 : number;
        }
        int index = number == 0 ? column + 1 : number - 1;
        if (index >= ReadLimits.COLUMNS || cells.size() >= ReadLimits.COLUMNS) {
            throw ReadLimits.exceeded(book.name() + ", line " + row, "the number of columns", ReadLimits.COLUMNS);
        }
        return index;
    }

    private void readCell() {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        boolean formula = false;
        String value = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "f" -> formula = true;
                case "v" -> value = XmlPart.unescaped(xml.text());
                case "is" -> value = xml.richText();
                default -> {}
            }
        }
        if (formula && isUnsaved(type, value)) {
            add(
                    Kind.FAULT,
                    "cell " + place() + " is a formula with no saved value."
                            + " Open the workbook in Excel and save it, so that its formulas are worked out.");
        } else if (value != null && !value.isBlank()) {
            addValue(type, book.format(style), value.strip());
        }
    }

    /** Libraries that write formulas cannot work them out. They save nothing, or else 0 and a request to calculate. */
    private boolean isUnsaved(String type, @Nullable String value) {
        boolean text = type.equals("str") || type.equals("inlineStr");
        return value == null || (!text && (value.isBlank() || (book.awaitsCalculation && value.equals("0"))));
    }

    private void addValue(String type, CellFormat format, String value) {
        switch (type) {
            case "s" -> add(Kind.TEXT, sharedString(value));
            case "str", "inlineStr" -> add(Kind.TEXT, value);
            case "b" -> add(Kind.TEXT, String.valueOf(value.equals("1") || value.equalsIgnoreCase("true")));
            case "d" -> add(Kind.TEXT, format.text(value));
            case "e" -> addError(value);
            default -> addNumber(format, value);
        }
    }

    private String sharedString(String value) {
        int index = Numbers.plainWhole(value);
        if (index < 0 || index >= book.strings.size()) {
            throw xml.damaged("lacks the text of cell " + place());
        }
        return book.strings.get(index);
    }

    private void addError(String error) {
        if (CellText.meansMissing(error)) {
            add(Kind.TEXT, error);
        } else {
            add(
                    Kind.FAULT,
                    "cell " + place() + " holds the error " + Phrases.quoted(error)
                            + ". Correct its formula in Excel, or clear the cell.");
        }
    }

    private void addNumber(CellFormat format, String written) {
        double value = Numbers.parse(written);
        if (Double.isNaN(value)) {
            add(Kind.TEXT, written);
        } else if (format.isTime(value)) {
            add(Kind.TEXT, format.text(value, book.from1904));
        } else {
            // An id may have been written with more digits than a double holds.
            boolean longId = value >= 1e15 && written.chars().allMatch(Character::isDigit);
            add(Kind.NUMBER, longId ? written : TypedText.number(value));
        }
    }

    private void add(Kind kind, String text) {
        String trimmed = CellText.trimmed(text);
        if (!trimmed.isEmpty()) {
            cells.add(new Cell(column, kind, trimmed));
        }
    }

    /** The current cell as Excel names it. */
    private String place() {
        var letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.append((char) ('A' + (rest - 1) % 26));
        }
        return letters.reverse().toString() + row;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
