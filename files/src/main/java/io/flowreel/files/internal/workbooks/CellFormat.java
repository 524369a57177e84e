package io.flowreel.files.internal.workbooks;

import io.flowreel.files.internal.text.TypedText;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's format says that its number is. Dates and times are stored as numbers of days. */
enum CellFormat {
    NUMBER,
    DATE,
    DATE_TIME,
    /** A time of day or a short length; but the format may also hide the date of a date-time. */
    TIME,
    ELAPSED;

    private static final Pattern NOT_CODES =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|standard|am/pm|a/p");
    private static final int LONGEST_CODE = 255;
    private static final double MOST_DAYS = 3e6;
    private static final long DAY = 86_400_000;
    private static final LocalDateTime ORIGIN = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final LocalDateTime ORIGIN_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();

    /** A format that has only a number in the file. Those past 22 are mostly East Asian and Thai. */
    static CellFormat builtIn(int id) {
        return switch (id) {
            case 14,
                    15,
                    16,
                    17,
                    27,
                    28,
                    29,
                    30,
                    31,
                    34,
                    35,
                    36,
                    50,
                    51,
                    52,
                    53,
                    54,
                    55,
                    56,
                    57,
                    58,
                    71,
                    72,
                    73,
                    74,
                    81 -> DATE;
            case 22, 77 -> DATE_TIME;
            case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> TIME;
            case 46, 79 -> ELAPSED;
            default -> NUMBER;
        };
    }

    /** A format such as {@code dd/mm/yyyy hh:mm}. */
    static CellFormat of(String format) {
        String start = format.substring(0, Math.min(format.length(), LONGEST_CODE));
        String codes = NOT_CODES.matcher(start.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean date = codes.contains("d") || codes.contains("y") || codes.contains("mmm");
        boolean time = codes.contains("h") || codes.contains("s");
        if (codes.contains("[")) {
            return ELAPSED;
        }
        if (codes.contains("#") || codes.replaceAll("s[.,]0+", "").contains("0")) {
            return NUMBER; // the letters are a unit that was left without quotes, as in 0.0 days
        }
        return date ? (time ? DATE_TIME : DATE) : time ? TIME : NUMBER;
    }

    /** Whether a number in this format is a date or a time. */
    boolean isTime(double value) {
        return this != NUMBER && Math.abs(value) <= MOST_DAYS;
    }

    /** The text of a number that {@link #isTime}. */
    String text(double days, boolean from1904) {
        long millis = Math.round(days * DAY);
        if (this == ELAPSED || (this == TIME && days < 366)) {
            return clock(Duration.ofMillis(millis));
        }
        // Excel counts a 29 February 1900, so that the dates before it are a day out.
        boolean early = !from1904 && millis >= DAY && millis < 60 * DAY;
        return text((from1904 ? ORIGIN_1904 : ORIGIN).plus(early ? millis + DAY : millis, ChronoUnit.MILLIS));
    }

    /** The text of a cell that is stored in ISO form. One with an offset, or in no known form, is given as it is. */
    String text(String iso) {
        try {
            if (iso.startsWith("P") || iso.startsWith("-P")) {
                return clock(Duration.parse(iso));
            }
            if (iso.indexOf(':') < 0) {
                LocalDate day = LocalDate.parse(iso);
                return this == NUMBER ? day.toString() : text(day.atStartOfDay());
            }
            if (iso.indexOf('T') <= 0) {
                return clock(Duration.ofNanos(
                        LocalTime.parse(toNanos(iso.replace("T", ""))).toNanoOfDay()));
            }
            LocalDateTime time = LocalDateTime.parse(toNanos(iso));
            boolean length = this == ELAPSED || (this == TIME && time.getYear() <= 1900);
            return length
                    ? clock(Duration.between(ORIGIN, time))
                    : text(time.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS));
        } catch (DateTimeException | ArithmeticException otherForm) {
            return iso;
        }
    }

    /** Excel writes up to 17 places of seconds. */
    private static String toNanos(String iso) {
        return iso.indexOf('.') < 0 ? iso : iso.replaceFirst("(\\.\\d{9})\\d+$", "$1");
    }

    private String text(LocalDateTime time) {
        return this == DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    private static String clock(Duration time) {
        Duration rounded =
                time.plusNanos(time.isNegative() ? -500_000 : 500_000).truncatedTo(ChronoUnit.MILLIS);
        return TypedText.clock(rounded) + (rounded.toMillisPart() == 0 ? ".000" : "");
    }
}
