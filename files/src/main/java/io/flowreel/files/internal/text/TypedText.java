package io.flowreel.files.internal.text;

import java.math.BigDecimal;
import java.time.Duration;

/** The text of values that a file stores as numbers and lengths of time, and not as text. */
public final class TypedText {
    private TypedText() {}

    /** A number, with all its digits if it is whole and could be an id; empty for NaN. */
    public static String number(double value) {
        if (Math.abs(value) >= 1e15 && Math.abs(value) < 1e21 && value == Math.rint(value)) {
            return new BigDecimal(Numbers.text(value)).toBigInteger().toString();
        }
        return Double.isNaN(value) ? "" : Numbers.text(value);
    }

    /** A time of day or a length as {@code H:mm:ss}, with a fraction if it has one. The hours may pass 24. */
    public static String clock(Duration time) {
        Duration size = time.abs();
        int nanos = size.toNanosPart();
        int digits = nanos % 1_000_000 == 0 ? 3 : nanos % 1000 == 0 ? 6 : 9;
        return (time.isNegative() ? "-" : "") + size.toHours() + ":" + twoDigits(size.toMinutesPart()) + ":"
                + twoDigits(size.toSecondsPart())
                + (nanos == 0
                        ? ""
                        : "." + Integer.toString(1_000_000_000 + nanos).substring(1, 1 + digits));
    }

    private static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
