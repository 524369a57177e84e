package io.flowreel.files.internal.dates;

import io.flowreel.files.internal.text.Numbers;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as it is written, before it is known whether the day or the month comes first.
 *
 * @param dayFirst the day since 1970 if the day is written first; {@link #INVALID} if there is no such date
 * @param monthFirst likewise; the two are equal where the form leaves no doubt
 * @param seconds since midnight
 * @param offset seconds ahead of UTC, or {@link #INVALID} if none is written
 * @param timed whether a time of day is written
 */
public record DateText(int dayFirst, int monthFirst, double seconds, int offset, boolean timed) {
    public static final int INVALID = Integer.MIN_VALUE;

    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final String TIME =
            "(?<hour>\\d{1,2})[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d(?:[.,]\\d{1,12})?))?"
                    + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<zone>z|utc|gmt)?(?:(?<sign>[-+])(?<hours>\\d\\d?):?(?<minutes>\\d\\d)?)?(?:\\[[\\w/+-]+])?";
    private static final Pattern WRITTEN = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?(?<a>\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/. ]{0,2}?"
                    + "(?<b>(?<!\\d)\\d{1,2}|(?<![a-z])[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]{0,2}?(?<c>(?<!\\d)\\d{1,4})(?:(?:t|,? (?:at )?|:)"
                    + TIME + ")?");
    private static final Pattern TIME_ALONE =
            Pattern.compile(TIME.replace("[:.]", ":").replace("\\d{1,2}", "\\d{1,4}"));
    private static final String PLAIN_ISO = "0000-00-00 00:00:00";
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[t ](\\d\\d):?(\\d\\d):?(\\d\\d.*)");

    /** What a text says, or null if it is not in any of the usual forms. */
    public static @Nullable DateText parse(String written) {
        if (written.length() > 80) {
            return null;
        }
        DateText iso = plainIso(written);
        if (iso != null) {
            return iso;
        }
        String text = tidied(written);
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()
                && !parts.reset(COMPACT.matcher(text).replaceFirst("$1-$2-$3 $4:$5:$6"))
                        .matches()) {
            return null;
        }
        String a = parts.group("a");
        String b = parts.group("b");
        String c = parts.group("c");
        int dayFirst;
        int monthFirst;
        if (isWord(a)) {
            dayFirst = monthFirst = isWord(b) ? INVALID : day(c, a, b);
        } else if (a.length() == 4) {
            dayFirst = monthFirst = day(a, b, c);
        } else {
            dayFirst = day(c, b, a);
            monthFirst = isWord(b) ? dayFirst : day(c, a, b);
        }
        double seconds = parts.group("hour") == null ? 0 : seconds(parts);
        return (dayFirst == INVALID && monthFirst == INVALID) || !(seconds <= 86_400)
                ? null
                : new DateText(dayFirst, monthFirst, seconds, offset(parts), parts.group("hour") != null);
    }

    /** Most large files have {@code 2024-03-01 10:30}, with or without seconds, which needs no pattern. */
    private static @Nullable DateText plainIso(String text) {
        int length = text.length();
        if (length != 16 && length != 19) {
            return null;
        }
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            char form = PLAIN_ISO.charAt(i);
            if (form == '0' ? c < '0' || c > '9' : c != form && !(form == ' ' && c == 'T')) {
                return null;
            }
        }
        int day = day(
                Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10), Integer.parseInt(text, 8, 10, 10));
        int hour = Integer.parseInt(text, 11, 13, 10);
        int minute = Integer.parseInt(text, 14, 16, 10);
        int second = length == 16 ? 0 : Integer.parseInt(text, 17, 19, 10);
        return day == INVALID || hour > 23 || minute > 59 || second > 59
                ? null
                : new DateText(day, day, hour * 3600 + minute * 60 + second, INVALID, true);
    }

    /** The moment that lies some seconds after 1970 began, to the millisecond. */
    public static DateText ofEpochSeconds(double seconds, boolean timed) {
        long millis = Math.round(seconds * 1000);
        int day = (int) Math.floorDiv(millis, 86_400_000L);
        return new DateText(day, day, Math.floorMod(millis, 86_400_000L) / 1000.0, INVALID, timed);
    }

    /** The seconds that hours and minutes with no date stand for, or NaN. */
    public static double timeAlone(String written) {
        Matcher parts = TIME_ALONE.matcher(tidied(written));
        return parts.matches() && offset(parts) == INVALID ? seconds(parts) : Double.NaN;
    }

    /** What a text says in a given pattern, or null if it does not fit. */
    public static @Nullable DateText parse(String text, DateTimeFormatter pattern) {
        try {
            TemporalAccessor parsed = pattern.parse(text);
            LocalDate date = LocalDate.from(parsed);
            LocalTime time = parsed.query(TemporalQueries.localTime());
            if (time == null
                    && (parsed.isSupported(ChronoField.HOUR_OF_AMPM)
                            || parsed.isSupported(ChronoField.MINUTE_OF_HOUR))) {
                return null; // "hh" with no am or pm: the time of day would be lost
            }
            int day = Math.toIntExact(date.toEpochDay());
            return new DateText(
                    day,
                    day,
                    time == null ? 0 : time.toNanoOfDay() / 1e9,
                    parsed.query(TemporalQueries.zone()) == null
                            ? INVALID
                            : ZonedDateTime.from(parsed).getOffset().getTotalSeconds(),
                    time != null);
        } catch (DateTimeException | ArithmeticException doesNotFit) {
            return null;
        }
    }

    private static String tidied(String written) {
        String text = written.toLowerCase(Locale.ROOT)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
        return text.contains("  ") ? text.replaceAll(" +", " ") : text;
    }

    private static boolean isWord(String part) {
        return part.charAt(0) > '9';
    }

    private static int day(String year, String month, String day) {
        int monthNumber = isWord(month)
                ? 1
                        + IntStream.range(0, 12)
                                .filter(i -> MONTHS.get(i).startsWith(month))
                                .findFirst()
                                .orElse(-1)
                : Integer.parseInt(month);
        int yearNumber = Integer.parseInt(year);
        if (year.length() == 2) {
            yearNumber += yearNumber < 70 ? 2000 : 1900;
        }
        return year.length() % 2 == 0 ? day(yearNumber, monthNumber, Integer.parseInt(day)) : INVALID;
    }

    private static int day(int year, int month, int day) {
        boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return exists ? (int) LocalDate.of(year, month, day).toEpochDay() : INVALID;
    }

    private static double seconds(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        int minute = Integer.parseInt(parts.group("minute"));
        double second = parts.group("second") == null
                ? 0
                : Numbers.parse(parts.group("second").replace(',', '.'));
        String half = parts.group("half");
        if (minute > 59 || second >= 61 || (half != null && hour > 12)) {
            return Double.NaN;
        }
        return (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) * 3600.0 + minute * 60 + second;
    }

    private static int offset(Matcher parts) {
        if (parts.group("sign") == null) {
            return parts.group("zone") == null ? INVALID : 0;
        }
        int size = Integer.parseInt(parts.group("hours")) * 3600
                + (parts.group("minutes") == null ? 0 : Integer.parseInt(parts.group("minutes")) * 60);
        return parts.group("sign").equals("-") ? -size : size;
    }
}
