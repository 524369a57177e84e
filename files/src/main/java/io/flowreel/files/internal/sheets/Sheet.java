package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.text.CellText;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table of text that is read one row at a time, whatever kind of file it is in. */
public abstract class Sheet implements Closeable {
    final String name;
    final List<String> notes = new ArrayList<>();
    List<String> headings = List.of();
    final Cells cells = new Cells();

    final Decimals decimals = new Decimals();
    String format;

    private final ArrayDeque<Cells> ahead = new ArrayDeque<>();

    Sheet(String name, String format) {
        this.format = format;
        this.name = name;
    }

    /** Puts the file's next row that is not blank in the cells, and says whether there is one. */
    abstract boolean readRow() throws IOException;

    /** Moves to the next row that is not blank, and says whether there is one. A row with a fault is refused. */
    public final boolean next() throws IOException {
        boolean more = nextOfAny();
        if (more && !rowFault().isEmpty()) {
            throw new FileException(name + ", line " + line() + ": " + rowFault());
        }
        return more;
    }

    /** As {@link #next}, for a caller who looks at each {@link #rowFault} itself. */
    public final boolean nextOfAny() throws IOException {
        if (ahead.isEmpty()) {
            return readRow();
        }
        cells.copyFrom(ahead.remove());
        return true;
    }

    /** Visits the first rows, each as the current row, before any is read. They are then read as if unseen. */
    public final void preview(int rows, Runnable visit) throws IOException {
        while (ahead.size() < rows && readRow()) {
            ahead.add(new Cells().copyFrom(cells));
            visit.run();
        }
    }

    /** Why the current row cannot be used, as when it has too many fields; empty if it can. */
    public String rowFault() {
        return cells.fault;
    }

    /** Why a cell of the current row has no text that can be trusted, as with a formula never worked out; or empty. */
    public String fault(int column) {
        return cells.faults.isEmpty() ? "" : cells.faults.getOrDefault(column, "");
    }

    public String name() {
        return name;
    }

    /** What kind of file this is, in words. */
    public String format() {
        return format;
    }

    public List<String> headings() {
        return headings;
    }

    /** What had to be assumed or left aside. */
    public List<String> notes() {
        return notes;
    }

    /** The text of the current row in a column; empty if the column is -1 or the row is short. */
    public String cell(int column) {
        return cells.get(column);
    }

    /** As {@link #cell}, but R's and pandas's marks for a missing value are empty too, unless they are in quotes. */
    public String optionalCell(int column) {
        String text = cell(column);
        return CellText.meansMissing(text) && !cells.isQuoted(column) ? "" : text;
    }

    /** The line on which the current row starts. */
    public int line() {
        return cells.line;
    }

    /** The number in a cell, or NaN if it is missing. */
    public double number(int column) {
        refuseFault(column);
        String text = optionalCell(column);
        double value = text.isEmpty() ? Double.NaN : numberOrNaN(column);
        if (Double.isNaN(value) && !text.isEmpty()) {
            throw error(column, Phrases.quoted(text) + " is not a number.");
        }
        return value;
    }

    public double numberOrNaN(int column) {
        return decimals.parse(CellText.trimmed(cell(column)), line(), column);
    }

    /** An error about a cell of the current row. */
    public FileException error(int column, String cause) {
        return error(line(), column, cause);
    }

    /** An error about a cell of an earlier row. */
    public FileException error(int line, int column, String cause) {
        return new FileException(
                name + ", line " + line + ", column " + Phrases.quoted(headings.get(column)) + ": " + cause);
    }

    /** The first column whose heading is one of the names, in any case and spacing, or -1. Earlier names win. */
    public int find(List<String> names) {
        for (String wanted : names) {
            int exact = headings.indexOf(wanted);
            int[] alike = IntStream.range(0, headings.size())
                    .filter(i -> exact >= 0
                            ? headings.get(i).equals(wanted)
                            : Spelling.key(headings.get(i)).equals(Spelling.key(wanted)))
                    .toArray();
            if (alike.length > 1) {
                throw new FileException(name + ": columns " + (alike[0] + 1) + " and " + (alike[1] + 1)
                        + " are both called " + Phrases.quoted(wanted) + ". Rename or remove one.");
            }
            if (alike.length == 1) {
                return alike[0];
            }
        }
        return -1;
    }

    /** An error that says which column is missing and which there are. */
    public FileException missing(String column, String remedy) {
        return new FileException(name + ": there is no " + Phrases.quoted(column) + " column."
                + Spelling.suggestion(column, headings) + " The columns are "
                + Phrases.listed(headings.stream().map(Phrases::quoted).toList(), 15) + "." + remedy);
    }

    /** Refuses the current row if its cell in a column has a {@link #fault}. */
    public void refuseFault(int column) {
        if (!fault(column).isEmpty()) {
            throw error(column, fault(column));
        }
    }
}
