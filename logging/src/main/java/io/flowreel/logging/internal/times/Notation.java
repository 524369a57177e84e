package io.flowreel.logging.internal.times;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.text.Numbers;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a column writes its times. */
public enum Notation {
    NUMBER(""),
    DATE(""),
    TIME_OF_DAY(""),
    COMPACT_DATE("dates with no separators"),
    COMPACT_TIME("hours and minutes with no separator"),
    SERIAL("a spreadsheet's dates"),
    UNIX_SECONDS("seconds since 1970"),
    UNIX_MILLIS("milliseconds since 1970");

    private static final Pattern MISSING =
            Pattern.compile("(?i)|na|nan|nat|<na>|n/a|#n/a|null|none|nil|\\\\n|[-.?]+|0000-00-00.*|0{8}");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:(\\d\\d)(\\d\\d)(\\d\\d)?)?");
    private static final int SERIAL_OF_1970 = 25_569;

    /** What digits were taken for, in words; empty where they are what they seem. */
    public final String guess;

    Notation(String guess) {
        this.guess = guess;
    }

    /** Whether text is one of the ways in which programs and people write that there is no time. */
    public static boolean meansMissing(String text) {
        return MISSING.matcher(text).matches();
    }

    public boolean isDated() {
        return this != NUMBER && !isTimeOfDay();
    }

    public boolean isTimeOfDay() {
        return this == TIME_OF_DAY || this == COMPACT_TIME;
    }

    /** The date that a cell holds, or null. */
    public @Nullable DateText date(String text, @Nullable DateTimeFormatter pattern) {
        if (this == DATE) {
            return pattern == null ? DateText.parse(text) : DateText.parse(text, pattern);
        }
        if (this == COMPACT_DATE) {
            Matcher parts = COMPACT.matcher(Numbers.withoutPointZero(text));
            return !parts.matches()
                    ? null
                    : DateText.parse(parts.replaceFirst(
                            parts.group(4) == null
                                    ? "$1-$2-$3"
                                    : parts.group(6) == null ? "$1-$2-$3 $4:$5" : "$1-$2-$3 $4:$5:$6"));
        }
        double number = Numbers.parse(text.replace(',', '.'));
        double seconds = this == SERIAL
                ? Math.rint((number - SERIAL_OF_1970) * 86_400)
                : this == UNIX_MILLIS ? number / 1000 : number;
        return Math.abs(seconds) < 3e11 ? DateText.ofEpochSeconds(seconds, true) : null;
    }

    /** The seconds since midnight that a cell holds, or NaN. */
    public double timeOfDay(String text) {
        if (this == COMPACT_TIME) {
            String digits = Numbers.withoutPointZero(text);
            if (!digits.matches("\\d{1,4}|\\d{6}")) {
                return Double.NaN;
            }
            String full = digits.length() == 6 ? digits : "0".repeat(4 - digits.length()) + digits + "00";
            double seconds = DateText.timeAlone(full.replaceFirst("(..)(..)(..)", "$1:$2:$3"));
            return seconds <= 86_400 ? seconds : Double.NaN;
        }
        double seconds = DateText.timeAlone(text);
        DateText dated = Double.isNaN(seconds) ? DateText.parse(text) : null;
        // Databases and spreadsheets put a time of day on their first date.
        return dated != null && dated.timed() && Placeholders.isUsual(dated.dayFirst()) ? dated.seconds() : seconds;
    }
}
