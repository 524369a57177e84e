package io.flowreel.fitting.internal.models;

import io.flowreel.logging.internal.columns.Timeline;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where a clock's times fall in the week.
 *
 * @param first the minute of the week, from Monday, at time 0
 */
public record Week(double minutesInUnit, double first) {
    public static final int DAY = 24 * 60;
    public static final int MINUTES = 7 * DAY;

    public static Week of(ChronoUnit unit, @Nullable LocalDateTime start) {
        return new Week(
                Timeline.seconds(unit) / 60,
                start == null
                        ? 0
                        : (start.getDayOfWeek().getValue() - 1) * DAY
                                + start.toLocalTime().toNanoOfDay() / 6e10);
    }

    /** The minutes since the Monday of time 0, without the error that would put a whole minute in the one before. */
    public double minute(double time) {
        double minute = first + time * minutesInUnit;
        return Math.abs(minute - Math.rint(minute)) < 1e-6 ? Math.rint(minute) : minute;
    }

    public double time(double minute) {
        return (minute - first) / minutesInUnit;
    }

    /** Some minutes in the clock's unit. */
    public double lasting(double minutes) {
        return minutes / minutesInUnit;
    }
}
