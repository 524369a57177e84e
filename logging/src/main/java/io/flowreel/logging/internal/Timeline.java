package io.flowreel.logging.internal;

import io.flowreel.logging.InputException;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the numbers in a log's time column mean: their unit and, if it is known, the date and time of zero. */
public record Timeline(ChronoUnit unit, @Nullable LocalDateTime start) implements Serializable {

    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS);

    public static final Timeline DEFAULT = new Timeline(ChronoUnit.MINUTES, null);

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
        return new Timeline(other, start);
    }

    public Timeline withStart(LocalDateTime other) {
        return new Timeline(unit, other);
    }
}
