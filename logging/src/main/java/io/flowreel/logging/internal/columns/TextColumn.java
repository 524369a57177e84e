package io.flowreel.logging.internal.columns;

import io.flowreel.files.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A column of text, stored as codes. Code 0 is missing, a positive code is the whole number one below it, and a
 * negative code is an entry of the dictionary. So a million numbered entities need no strings.
 */
public final class TextColumn {
    final Ints codes = new Ints();
    private final List<String> dictionary = new ArrayList<>();
    private final Map<String, Integer> known = new HashMap<>();

    /** The code of a whole number from 0 up, the same in every column. */
    public static int codeOfNumber(int number) {
        return number + 1;
    }

    /** The text of a row, empty if it is missing. */
    public String get(int row) {
        return text(codes.get(row));
    }

    public int code(int row) {
        return codes.get(row);
    }

    public String text(int code) {
        return text(code, dictionary);
    }

    /** The text of a code, given the {@link #names} of its column. */
    public static String text(int code, List<String> names) {
        if (code == 0) {
            return "";
        }
        return code > 0 ? Integer.toString(code - 1) : names.get(-code - 1);
    }

    public void set(int row, String text) {
        codes.set(row, encode(text));
    }

    public void setCode(int row, int code) {
        codes.set(row, code);
    }

    public int encode(String text) {
        if (text.isEmpty()) {
            return 0;
        }
        int number = Numbers.plainWhole(text);
        if (number >= 0) {
            return codeOfNumber(number);
        }
        Integer code = known.get(text);
        if (code == null) {
            dictionary.add(text);
            code = -dictionary.size();
            known.put(text, code);
        }
        return code;
    }

    void copy(int row, TextColumn from, int fromRow) {
        int code = from.code(fromRow);
        codes.set(row, code >= 0 ? code : encode(from.text(code)));
    }

    /** Whether a row may have a text that is not a whole number. */
    public boolean mayHave(String name) {
        return known.containsKey(name);
    }

    /** Every text that is not a whole number, once. */
    public List<String> names() {
        return dictionary;
    }

    /** Whether any of the first rows has a value. */
    public boolean hasValues(int rows) {
        for (int row = 0; row < rows && !codes.isBlank(); row++) {
            if (codes.get(row) != 0) {
                return true;
            }
        }
        return false;
    }
}
