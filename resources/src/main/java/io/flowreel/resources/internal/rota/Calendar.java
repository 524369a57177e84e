package io.flowreel.resources.internal.rota;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;

/** A timetable laid on a run's clock. Its minutes count from the midnight before time 0, which begins day 0. */
public final class Calendar {
    /** One day's occurrence of a period. */
    public record Spell(Period period, long from) {
        long until() {
            return from + period.length();
        }

        boolean covers(long minute) {
            return from <= minute && minute < until();
        }
    }

    private static final LocalDateTime A_MONDAY = LocalDateTime.of(2001, 1, 1, 0, 0);

    private final Timetable timetable;
    private final double secondsPerUnit;
    private final LocalDate firstDate;
    private final int secondAtZero;
    private final long lastDay;

    public Calendar(Kernel kernel, Timetable timetable, String owner) {
        this.timetable = timetable;
        Timeline timeline = kernel.rows.timeline;
        if (timeline.start() == null && timetable.dates().findAny().isPresent()) {
            throw new IllegalStateException("The shifts of " + owner + " name dates, but time 0 has none."
                    + " Call sim.logger().startsAt(...) first.");
        }
        LocalDateTime start = requireNonNullElse(timeline.start(), A_MONDAY);
        secondsPerUnit = Timeline.seconds(timeline.unit());
        firstDate = start.toLocalDate();
        secondAtZero = start.toLocalTime().toSecondOfDay();
        lastDay = timetable.repeats()
                ? Long.MAX_VALUE
                : timetable.dates().mapToLong(this::dayOf).max().orElse(-1);
        kernel.followTimetable();
        kernel.schedule(0, null, () -> {
            if (!timeline.equals(kernel.rows.timeline)) {
                throw new IllegalStateException(
                        "Set the logger's timeUnit and startsAt before giving a store its shifts, or making slots.");
            }
        });
    }

    /** The minute in which a time falls. */
    long minuteAt(double time) {
        long minute = Math.round((secondAtZero + time * secondsPerUnit) / 60);
        return timeOf((double) minute * 60) <= time ? minute : minute - 1;
    }

    /** The earliest day whose periods may still be going on at a time: one that begins at 24:00 can end two days on. */
    public long firstDayGoingOn(double time) {
        return minuteAt(time) / Period.DAY - 2;
    }

    /** The time of a second. */
    public double timeOf(double second) {
        return (second - secondAtZero) / secondsPerUnit;
    }

    /** Whether nothing begins on a day or on any later one. */
    public boolean isOverBy(long day) {
        return day > lastDay;
    }

    /** What begins on a day, in order. */
    public List<Spell> spellsOn(long day) {
        return timetable.on(firstDate.plusDays(day)).stream()
                .map(period -> new Spell(period, day * Period.DAY + period.start()))
                .sorted(Comparator.comparingLong(Spell::from))
                .toList();
    }

    private long dayOf(LocalDate date) {
        return date.toEpochDay() - firstDate.toEpochDay();
    }
}
