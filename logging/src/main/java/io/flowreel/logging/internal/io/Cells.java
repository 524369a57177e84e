package io.flowreel.logging.internal.io;

import java.util.Arrays;
import java.util.List;

/** The cells of one row, used again for the next. */
final class Cells {
    private String[] texts = new String[16];
    private boolean[] quoted = new boolean[16];
    private int size;
    int line;

    static boolean meansMissing(String text) {
        return text.length() <= 4
                && switch (text) {
                    case "NA", "NaN", "nan", "<NA>", "NULL", "#N/A" -> true;
                    default -> false;
                };
    }

    /** Text without the spaces around it, no-break spaces included. */
    static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0';
    }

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
        return Arrays.stream(texts, 0, size).map(Cells::trimmed).toList();
    }
}
