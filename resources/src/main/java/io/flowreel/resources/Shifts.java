package io.flowreel.resources;

import static io.flowreel.resources.internal.rota.Rota.DAY;
import static io.flowreel.resources.internal.rota.Rota.WEEK;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.files.internal.text.Phrases;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rota that repeats every week. The number of units on at any moment is the sum of the shifts, less the breaks.
 * Each method returns a changed copy.
 *
 * <pre>{@code
 * Shifts.of("08:00", "20:00", 3).and("20:00", "08:00", 1).withBreak("12:30", "13:00", 1)
 * }</pre>
 *
 * <p>Times are {@code HH:mm}; a period that ends at or before its start runs into the next day. Time 0 is midnight at
 * the start of a Monday, and time is in minutes, unless the run's logger has been told otherwise.
 */
public final class Shifts implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)|24:00");

    private record Period(int start, int length, int units, Set<DayOfWeek> days) implements Serializable {}

    private final List<Period> periods;

    private Shifts(List<Period> periods) {
        this.periods = periods;
    }

    /** A shift of some units, every day. */
    public static Shifts of(String from, String to, int units) {
        return new Shifts(List.of()).and(from, to, units);
    }

    /** Adds another shift, every day. */
    public Shifts and(String from, String to, int units) {
        return with(periods.size(), period(from, to, Checks.atLeast("The units on a shift", 0, units)));
    }

    /** Takes some units off for a break, every day. */
    public Shifts withBreak(String from, String to, int units) {
        return with(periods.size(), period(from, to, -Checks.atLeast("The units on a break", 0, units)));
    }

    /** Keeps the shift or break last added to those that begin on these days. */
    public Shifts on(DayOfWeek... days) {
        Checks.atLeast("The number of days", 1, days.length);
        Period last = periods.get(periods.size() - 1);
        return with(periods.size() - 1, new Period(last.start, last.length, last.units, Set.copyOf(List.of(days))));
    }

    private Shifts with(int index, Period period) {
        var changed = new ArrayList<>(periods.subList(0, index));
        changed.add(period);
        return new Shifts(changed);
    }

    private static Period period(String from, String to, int units) {
        int start = minuteOfDay(from);
        return new Period(
                start, Math.floorMod(minuteOfDay(to) - start - 1, DAY) + 1, units, Set.of(DayOfWeek.values()));
    }

    private static int minuteOfDay(String time) {
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "A shift's time must be like \"08:30\", but was " + Phrases.quoted(time) + ".");
        }
        return parts.group(1) == null ? DAY : Integer.parseInt(parts.group(1)) * 60 + Integer.parseInt(parts.group(2));
    }

    /** The number of units on at a minute of the week, from Monday. */
    private int unitsAt(int minute) {
        int units = 0;
        for (Period period : periods) {
            for (DayOfWeek day : period.days) {
                units += Math.floorMod(minute - startOf(period, day), WEEK) < period.length ? period.units : 0;
            }
        }
        return Math.max(0, units);
    }

    /** The number of units on from each minute of the week at which a shift or break begins or ends. */
    NavigableMap<Integer, Integer> week() {
        var week = new TreeMap<Integer, Integer>();
        for (Period period : periods) {
            for (DayOfWeek day : period.days) {
                week.computeIfAbsent(startOf(period, day) % WEEK, this::unitsAt);
                week.computeIfAbsent((startOf(period, day) + period.length) % WEEK, this::unitsAt);
            }
        }
        return week;
    }

    private static int startOf(Period period, DayOfWeek day) {
        return (day.getValue() - 1) * DAY + period.start;
    }
}
