package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.text.CellText;
import java.util.Arrays;
import java.util.List;

/** The cells of one row, used again for the next. */
final class Cells {
    private String[] texts = new String[16];
    private boolean[] quoted = new boolean[16];
    private int size;
    int line;

    void clear(int atLine) {
        size = 0;
        line = atLine;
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
