package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one sheet, which may have decimal commas and grouped thousands. What {@code 1,234} means is
 * decided by the sheet's other numbers, and never guessed.
 */
final class Decimals {
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "([-+]?[1-9]\\d{0,2}([., '\\u00a0\\u202f\\u2019])\\d{3}(?:\\2\\d{3}){0,8})(?:([.,])(\\d+))?");

    /** A number that could be read in two ways, and where it is. */
    private record Doubt(String text, int line, int column) {}

    /** The decimal mark, or 0 while it is unknown. */
    char mark;
    /** Whether {@code 1.234} needs evidence too, as it does between semicolons. */
    boolean doubtsPoints;

    private final Map<Character, Doubt> doubts = new TreeMap<>();
    private boolean sawPoint;
    private boolean sawComma;

    /** The number, or NaN. A doubtful one is taken as a decimal until {@link #settle}. */
    double parse(String written, int line, int column) {
        String text = written.replace('\u2212', '-');
        int fromEnd = text.length() - 4;
        char separator = fromEnd > 0 && fromEnd < 5 ? text.charAt(fromEnd) : ' ';
        if ((separator == '.' || separator == ',') && EITHER.matcher(text).matches()) {
            if (mark == 0 && !doubts.containsKey(separator)) {
                doubts.put(separator, new Doubt(text, line, column));
            }
            return Numbers.parse(
                    mark == 0 || mark == separator
                            ? text.replace(',', '.')
                            : text.replace(String.valueOf(separator), ""));
        }
        double value = Numbers.parse(text);
        if (!Double.isNaN(value)) {
            sawPoint = sawPoint || text.indexOf('.') >= 0;
            return value;
        }
        value = text.indexOf('.') < 0 ? Numbers.parse(text.replace(',', '.')) : Double.NaN;
        sawComma |= !Double.isNaN(value);
        return Double.isNaN(value) ? parseGrouped(text) : value;
    }

    private double parseGrouped(String text) {
        Matcher parts = GROUPED.matcher(text);
        if (!parts.matches() || parts.group(2).equals(parts.group(3))) {
            return Double.NaN;
        }
        sawPoint |= parts.group(2).equals(",") || ".".equals(parts.group(3));
        sawComma |= parts.group(2).equals(".") || ",".equals(parts.group(3));
        return Numbers.parse(
                parts.group(1).replace(parts.group(2), "") + (parts.group(3) == null ? "" : "." + parts.group(4)));
    }

    /** The text of a number that the file stores as a number, such that no decimal comma can make thousands of it. */
    String unmistakable(String number) {
        return mark == ',' && EITHER.matcher(number).matches() ? number + "0" : number;
    }

    /** Semicolons stand between fields where the comma is taken, and {@code 1,5} can be nothing but a decimal. */
    private boolean likelierComma() {
        return doubtsPoints || sawComma;
    }

    /** Once all is read: the mark with which the sheet must be read again, or 0 if what was read stands. */
    char settle(Sheet sheet) {
        char shown = sawPoint == sawComma ? 0 : sawPoint ? '.' : ',';
        for (Map.Entry<Character, Doubt> entry : doubts.entrySet()) {
            Doubt doubt = entry.getValue();
            if (shown == 0 && (entry.getKey() == ',' || doubtsPoints || sawComma)) {
                FileException refusal = sheet.error(
                        doubt.line,
                        doubt.column,
                        Phrases.quoted(doubt.text) + " could be " + doubt.text.replace(',', '.')
                                + " or " + doubt.text.replaceAll("[.,]", "")
                                + ". Give a log's decimal mark with --decimal point or"
                                + " --decimal comma, or save the file with decimal points and no separators of thousands.");
                throw new FileException(
                        String.valueOf(refusal.getMessage()),
                        List.of("--decimal", likelierComma() ? "comma" : "point"));
            }
            if (shown != 0 && shown != entry.getKey()) {
                return shown;
            }
        }
        return 0;
    }
}
