package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.text.CellText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The cells of one row, used again for the next. */
final class Cells {
    private String[] texts = new String[16];
    private boolean[] quoted = new boolean[16];
    private int size;
    int line;

    /** Why the row as a whole cannot be used; empty if it can. */
    String fault = "";

    /** Why some cells cannot be used, by column. */
    Map<Integer, String> faults = Map.of();

    void clear(int atLine) {
        size = 0;
        line = atLine;
        fault = "";
        faults = Map.of();
    }

    Cells copyFrom(Cells other) {
        clear(other.line);
        for (int column = 0; column < other.size; column++) {
            set(column, other.texts[column], other.quoted[column]);
        }
        fault = other.fault;
        faults = other.faults;
        return this;
    }

    void set(int column, String text, boolean inQuotes) {
        if (column >= texts.length) {
            texts = Arrays.copyOf(texts, 2 * column);
            quoted = Arrays.copyOf(quoted, 2 * column);
        }
        while (size <= column) {
            texts[size++] = "";
        }
        texts[column] = text;
        quoted[column] = inQuotes;
    }

    String get(int column) {
        return column >= 0 && column < size ? texts[column] : "";
    }

    boolean isQuoted(int column) {
        return quoted[column];
    }

    int size() {
        return size;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = size;
        while (width > 0 && texts[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> toList() {
        return Arrays.stream(texts, 0, size).map(CellText::trimmed).toList();
    }
}
