package io.flowreel.files.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as text, the same on every JDK and in every locale. */
public final class Numbers {
    private static final Pattern CANONICAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private Numbers() {}

    /** The shortest text that reads back as the same double; whole numbers have no point. */
    public static String text(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return NumberOutput.toString(value, true);
    }

    /** A number for a message: at most six significant digits after its whole part is kept. */
    public static String brief(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6)) {
            return text(value);
        }
        var exact = BigDecimal.valueOf(value);
        var rounded =
                Math.abs(value) >= 1e4 ? exact.setScale(2, RoundingMode.HALF_UP) : exact.round(new MathContext(6));
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** A count with its noun, such as "1 run" or "1,200 runs". */
    public static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** A value as it is written in a log. */
    public static String textOf(Object value) {
        return value instanceof Double number ? text(number) : value.toString();
    }

    /** The finite decimal number that the text spells, or NaN. */
    public static double parse(String text) {
        if (text.isEmpty() || text.length() > 400) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean sign = (c == '-' || c == '+') && (i == 0 || (text.charAt(i - 1) | ' ') == 'e');
            if ((c < '0' || c > '9') && c != '.' && (c | ' ') != 'e' && !sign) {
                return Double.NaN;
            }
        }
        try {
            double value = NumberInput.parseDouble(text, true);
            return Double.isFinite(value) ? value + 0.0 : Double.NaN; // adding zero turns -0 into 0
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /** Whether a list of numbers has commas both with and without a space after them, as {@code 1,5, 2} has. */
    public static boolean mayHaveDecimalCommas(String list) {
        return list.contains(", ") && list.indexOf('.') < 0 && list.matches("(?s).*\\d,\\d.*");
    }

    /** Whether the text is a number as JSON writes one. {@code 007} is not. */
    public static boolean isCanonical(String text) {
        return CANONICAL.matcher(text).matches() && !Double.isNaN(parse(text));
    }

    /** The value of up to nine digits with no leading zero, or -1. */
    public static int plainWhole(String text) {
        int length = text.length();
        if (length == 0 || length > 9 || (length > 1 && text.charAt(0) == '0')) {
            return -1;
        }
        int value = 0;
        for (int i = 0; i < length; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    /** A unit's or a run's id without the {@code .0} that data frames add. */
    public static String withoutPointZero(String id) {
        int end = id.length();
        while (end > 0 && id.charAt(end - 1) == '0') {
            end--;
        }
        if (end < 2 || end == id.length() || (id.charAt(end - 1) != '.' && id.charAt(end - 1) != ',')) {
            return id;
        }
        String whole = id.substring(0, end - 1);
        return plainWhole(whole) >= 0 ? whole : id;
    }
}
