package io.flowreel.resources.internal.rota;

import io.flowreel.logging.internal.api.Hatch;
import io.flowreel.resources.Shifts;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** What is behind {@link Shifts}: its periods, the days on which it is closed, and whether each shift has its own units. */
public record Timetable(List<Period> periods, Period.Days closed, boolean inTeams) implements Serializable {
    public static final Hatch<Shifts, Timetable> IN_SHIFTS = new Hatch<>();

    public static final Hatch<Timetable, Shifts> AS_SHIFTS = new Hatch<>();

    public Shifts asShifts() {
        try {
            MethodHandles.lookup().ensureInitialized(Shifts.class); // which fits the hatch
        } catch (IllegalAccessException e) {
            throw new LinkageError("Shifts is public", e);
        }
        return AS_SHIFTS.open(this);
    }

    /** The periods that begin on a date. Closing keeps a break, as it may belong to the shift of the night before. */
    List<Period> on(LocalDate date) {
        boolean open = !closed.has(date);
        return periods.stream()
                .filter(period ->
                        period.days().dates().contains(date) || (period.days().has(date) && (open || period.isBreak())))
                .toList();
    }

    /** Every date that is named. */
    Stream<LocalDate> dates() {
        return Stream.concat(
                closed.dates().stream(), periods.stream().flatMap(period -> period.days().dates().stream()));
    }

    /** Whether there is anything in a week that has no named date. */
    boolean repeats() {
        return periods.stream()
                .flatMap(period -> period.days().weekly().stream())
                .anyMatch(day -> !closed.weekly().contains(day));
    }
}
