package io.flowreel.study.internal.binding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.resources.internal.rota.Period;
import io.flowreel.resources.internal.rota.RotaTable;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of a rota: a shift, a break, days on which it is closed, or that it works in teams. */
record Shift(
        @Nullable String from,
        @Nullable String to,
        @Nullable Integer units,
        @Nullable String days,
        @Nullable Kind kind,
        @Nullable String note) {
    enum Kind {
        SHIFT,
        BREAK,
        CLOSED,
        TEAMS
    }

    // Each row is checked here, so that an error is placed at it.
    Shift {
        if (kind == Kind.CLOSED || kind == Kind.TEAMS) {
            if (from != null || to != null || units != null || (days == null) == (kind == Kind.CLOSED)) {
                throw new IllegalArgumentException(
                        "A row that is closed has only days, and one for teams has nothing else.");
            }
        } else if (from == null || to == null || units == null) {
            throw new IllegalArgumentException("A shift or a break needs from, to and units.");
        } else {
            Period.daily(clock(from), clock(to), units, kind == Kind.BREAK);
        }
        if (days != null) {
            RotaTable.days(days.strip());
        }
    }

    static Shift of(Period period) {
        boolean never = period.days().equals(Period.Days.NONE);
        return new Shift(
                clock(period.start()),
                clock((period.start() + period.length() - 1) % Period.DAY + 1),
                never ? 0 : period.units(),
                never || period.days().equals(Period.Days.ALL) ? null : text(period.days()),
                period.isBreak() ? Kind.BREAK : null,
                null);
    }

    static Shift closed(Period.Days days) {
        return new Shift(null, null, null, text(days), Kind.CLOSED, null);
    }

    Period period() {
        Period daily = Period.daily(
                clock(requireNonNull(from)), clock(requireNonNull(to)), requireNonNull(units), kind == Kind.BREAK);
        return days == null || days.isBlank() ? daily : daily.on(RotaTable.days(days.strip()));
    }

    boolean isPeriod() {
        return units != null;
    }

    /** A time as a rota needs it, from one such as a spreadsheet gives. */
    static String clock(String time) {
        double minutes = DateText.timeAlone(time) / 60;
        return minutes == Math.rint(minutes) ? clock((int) minutes) : time;
    }

    private static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    private static String text(Period.Days days) {
        return Stream.concat(
                        days.weekly().stream().sorted().map(day -> day.getDisplayName(TextStyle.SHORT, Locale.US)),
                        days.dates().stream().sorted().map(Object::toString))
                .collect(joining(" "));
    }
}
