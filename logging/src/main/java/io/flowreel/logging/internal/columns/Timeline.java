package io.flowreel.logging.internal.columns;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers in a log's time column mean: their unit and, if it is known, the date and time of zero.
 *
 * @param offset seconds by which the start is ahead of UTC, if that is known
 * @param clockChanges in time order; they change what the clock on the wall shows, and no duration
 */
public record Timeline(
        ChronoUnit unit,
        @Nullable LocalDateTime start,
        @Nullable Integer offset,
        List<ClockChange> clockChanges) implements Serializable {
    /** From a time on, the clock on the wall is some seconds ahead of where the start would put it. */
    public record ClockChange(double time, int seconds) implements Serializable {}

    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS);

    public static final Timeline DEFAULT = new Timeline(ChronoUnit.MINUTES, null, null, List.of());

    public Timeline {
        checked(unit);
    }

    /** The unit, if it is one from seconds to weeks. */
    public static ChronoUnit checked(ChronoUnit unit) {
        if (!UNITS.contains(unit)) {
            throw unknown(name(unit));
        }
        return unit;
    }

    /** The unit with a name such as "minutes", "Minute" or "min". */
    public static ChronoUnit unitNamed(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        for (ChronoUnit unit : UNITS) {
            String name = name(unit);
            if (name.equals(wanted)
                    || name.equals(wanted + "s")
                    || name.substring(0, 3).equals(wanted)) {
                return unit;
            }
        }
        throw unknown(text);
    }

    private static InputException unknown(String unit) {
        return new InputException("\"" + unit + "\" is not a time unit. Use seconds, minutes, hours, days or weeks.");
    }

    public static String name(ChronoUnit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }

    public static double seconds(ChronoUnit unit) {
        return (double) unit.getDuration().toSeconds();
    }

    public Timeline withUnit(ChronoUnit other) {
        return new Timeline(other, start, offset, clockChanges);
    }

    public Timeline withStart(LocalDateTime other) {
        return new Timeline(unit, other, offset, clockChanges);
    }

    public Timeline withOffset(@Nullable Integer seconds) {
        return new Timeline(unit, start, seconds, clockChanges);
    }

    public Timeline withClockChange(ClockChange change) {
        return new Timeline(
                unit,
                start,
                offset,
                Stream.concat(clockChanges.stream(), Stream.of(change)).toList());
    }

    /** How many seconds the clock on the wall has been put forward by a time. */
    public int clockShift(double time) {
        int shift = 0;
        for (ClockChange change : clockChanges) {
            shift = change.time <= time ? change.seconds : shift;
        }
        return shift;
    }

    /** The date and time, to the microsecond, that lies a time after the start, or after 2000 began if there is none. */
    public LocalDateTime moment(double time) {
        double seconds = time * seconds(unit);
        if (!(Math.abs(seconds) < 2e11)) {
            throw new InputException("Time " + Numbers.brief(time) + " in " + name(unit)
                    + " is too far off to be a date. Check the unit.");
        }
        return (start == null ? LocalDateTime.of(2000, 1, 1, 0, 0) : start)
                .plus(Math.round(seconds * 1e6), ChronoUnit.MICROS);
    }
}
