package io.flowreel.study.internal.binding;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.resources.Shifts;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One row of a rota. */
record Shift(
        String from,
        String to,
        int units,
        @Nullable String days,
        @Nullable Kind kind,
        @Nullable String note) {
    enum Kind {
        SHIFT,
        BREAK
    }

    Shift {
        Shifts.of(clock(from), clock(to), units).on(weekdays(days)); // so that an error is placed at its row
    }

    Shifts addTo(@Nullable Shifts rota) {
        if (rota == null && kind == Kind.BREAK) {
            throw new IllegalArgumentException("A rota starts with a shift, not a break.");
        }
        return (rota == null
                        ? Shifts.of(clock(from), clock(to), units)
                        : kind == Kind.BREAK
                                ? rota.withBreak(clock(from), clock(to), units)
                                : rota.and(clock(from), clock(to), units))
                .on(weekdays(days));
    }

    /** A spreadsheet gives seconds too. */
    static String clock(String time) {
        double minutes = DateText.timeAlone(time) / 60;
        return minutes == Math.rint(minutes)
                ? String.format(Locale.ROOT, "%02d:%02d", (int) minutes / 60, (int) minutes % 60)
                : time;
    }

    private static DayOfWeek[] weekdays(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return DayOfWeek.values();
        }
        var days = EnumSet.noneOf(DayOfWeek.class);
        for (String span : text.strip().replaceAll("\\s*[-–]\\s*", "-").split("[\\s,;]+")) {
            String[] ends = span.split("-", 2);
            DayOfWeek last = weekday(ends[ends.length - 1]);
            for (DayOfWeek day = weekday(ends[0]); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days.toArray(DayOfWeek[]::new);
    }

    private static DayOfWeek weekday(String name) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> name.length() >= 3 && day.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        Phrases.quoted(name) + " is not a day. Write days like Mon-Fri or Sat Sun."));
    }
}
