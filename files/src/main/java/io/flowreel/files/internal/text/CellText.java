package io.flowreel.files.internal.text;

/** What readers and writers must agree on about the text of a cell. */
public final class CellText {
    private CellText() {}

    /** Whether text is a mark that R, pandas, a database or a spreadsheet writes for a missing value. */
    public static boolean meansMissing(String text) {
        return text.length() <= 4
                && switch (text) {
                    case "NA", "NaN", "nan", "<NA>", "NULL", "#N/A" -> true;
                    default -> false;
                };
    }

    /** Text without the spaces around it, no-break spaces included. */
    public static String trimmed(String text) {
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

    /** Text with an apostrophe before it if a spreadsheet would take it for a formula. */
    public static String guarded(String text) {
        return needsGuard(text, 0) ? "'" + text : text;
    }

    public static String unguarded(String text) {
        return text.startsWith("'") && needsGuard(text, 1) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text, int from) {
        int first = from;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length()
                && "=+-@\t\r".indexOf(text.charAt(first)) >= 0
                && !Numbers.isCanonical(text.substring(from));
    }
}
