package io.flowreel.resources.internal.rota;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.files.internal.text.Phrases;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A shift or a break, and the days on which it begins.
 *
 * @param start in minutes from midnight
 * @param length in minutes, at most a day
 */
public record Period(int start, int length, int units, boolean isBreak, Days days) implements Serializable {
    /** In minutes. */
    public static final int DAY = 24 * 60;

    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::00)?|24:00");

    /** Some days of every week, and some dates. */
    public record Days(Set<DayOfWeek> weekly, Set<LocalDate> dates) implements Serializable {
        public static final Days ALL = new Days(Set.of(DayOfWeek.values()), Set.of());
        public static final Days NONE = new Days(Set.of(), Set.of());

        public Days and(Days more) {
            return new Days(union(weekly, more.weekly), union(dates, more.dates));
        }

        private static <T> Set<T> union(Set<T> some, Set<T> more) {
            return Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
        }

        boolean has(LocalDate date) {
            return weekly.contains(date.getDayOfWeek()) || dates.contains(date);
        }
    }

    /** A period of every day. One that ends at or before its start runs into the next. */
    public static Period daily(String from, String to, int units, boolean isBreak) {
        int start = minuteOfDay(from);
        Checks.atLeast(isBreak ? "The units on a break" : "The units on a shift", 0, units);
        return new Period(start, Math.floorMod(minuteOfDay(to) - start - 1, DAY) + 1, units, isBreak, Days.ALL);
    }

    private static int minuteOfDay(String time) {
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "A shift's time must be like \"08:30\", but was " + Phrases.quoted(time) + ".");
        }
        return parts.group(1) == null ? DAY : Integer.parseInt(parts.group(1)) * 60 + Integer.parseInt(parts.group(2));
    }

    public Period on(Days only) {
        return new Period(start, length, units, isBreak, only);
    }

    /** The same for every shift with these hours, whatever its days. */
    int hours() {
        return start * (DAY + 1) + length;
    }
}
