package io.flowreel.resources;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.resources.internal.rota.Period;
import io.flowreel.resources.internal.rota.RotaTable;
import io.flowreel.resources.internal.rota.Timetable;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tech.tablesaw.api.Table;

/**
 * A rota. The number of units on at any moment is the sum of the shifts, less the breaks. Each method returns a changed copy.
 *
 * <pre>{@code
 * Shifts.of("08:00", "20:00", 3).and("20:00", "08:00", 1).withBreak("12:30", "13:00", 1)
 * }</pre>
 *
 * <p>Times are {@code HH:mm}; a period that ends at or before its start runs into the next day. Time 0 is midnight at
 * the start of a Monday, and time is in minutes, unless the run's logger has been told otherwise. Dates need the logger's
 * {@code startsAt}.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows this tag on a class
public final class Shifts implements Serializable {
    private static final long serialVersionUID = 2L;

    static {
        Timetable.IN_SHIFTS.fit(shifts -> shifts.timetable);
        Timetable.AS_SHIFTS.fit(all -> new Shifts(all.periods(), all.closed(), all.inTeams()));
    }

    final Timetable timetable;

    private Shifts(List<Period> periods, Period.Days closed, boolean inTeams) {
        timetable = new Timetable(List.copyOf(periods), closed, inTeams);
    }

    /** A shift of some units, every day. */
    public static Shifts of(String from, String to, int units) {
        return new Shifts(List.of(Period.daily(from, to, units, false)), Period.Days.NONE, false);
    }

    /**
     * A shift for each row of a table with the columns {@code from}, {@code to} and {@code units}. It may also have
     * {@code days}, such as "Mon-Fri", "Sat Sun" or "2025-12-25"; {@code kind}, which is "shift" or "break"; and {@code note}.
     *
     * @throws IllegalArgumentException if there is another column, or a cell cannot be read
     */
    public static Shifts of(Table table) {
        return new Shifts(RotaTable.periods(table), Period.Days.NONE, false);
    }

    /** Adds another shift, every day. */
    public Shifts and(String from, String to, int units) {
        return with(timetable.periods().size(), Period.daily(from, to, units, false));
    }

    /** Takes some units off for a break, every day. A unit that is in use takes the whole break when it is given back. */
    public Shifts withBreak(String from, String to, int units) {
        return with(timetable.periods().size(), Period.daily(from, to, units, true));
    }

    /** Keeps the shift or break last added to those that begin on these days. */
    public Shifts on(DayOfWeek... days) {
        Checks.atLeast("The number of days", 1, days.length);
        return lastOn(weekly(days));
    }

    /** Keeps the shift or break last added to those that begin on these dates, which it does even if they are closed. */
    public Shifts onDates(LocalDate... dates) {
        return lastOn(dated(dates));
    }

    /** Lets no shift begin on these days of the week. */
    public Shifts closedOn(DayOfWeek... days) {
        return closed(weekly(days));
    }

    /** Lets no shift begin on these dates, but those that are for the date itself. */
    public Shifts holidays(LocalDate... dates) {
        return closed(dated(dates));
    }

    /**
     * Gives each shift units of its own, so that a team starts in full while the one that it relieves is still finishing. Without
     * this, a unit that is on in two shifts running is one post, and the second shift waits for the first's patient.
     */
    public Shifts inTeams() {
        return new Shifts(timetable.periods(), timetable.closed(), true);
    }

    private static Period.Days weekly(DayOfWeek[] days) {
        return new Period.Days(Set.copyOf(List.of(days)), Set.of());
    }

    private static Period.Days dated(LocalDate[] dates) {
        return new Period.Days(Set.of(), Set.copyOf(List.of(dates)));
    }

    private Shifts closed(Period.Days days) {
        return new Shifts(timetable.periods(), timetable.closed().and(days), timetable.inTeams());
    }

    private Shifts lastOn(Period.Days days) {
        int last = timetable.periods().size() - 1;
        return with(last, timetable.periods().get(last).on(days));
    }

    private Shifts with(int index, Period period) {
        var changed = new ArrayList<>(timetable.periods().subList(0, index));
        changed.add(period);
        return new Shifts(changed, timetable.closed(), timetable.inTeams());
    }
}
