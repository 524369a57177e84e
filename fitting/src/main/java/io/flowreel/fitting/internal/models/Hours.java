package io.flowreel.fitting.internal.models;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.resources.Shifts;
import io.flowreel.resources.internal.rota.Period;
import io.flowreel.resources.internal.rota.RotaTable;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When a store is open, and how many fewer than its full number are then on, as in
 * {@code 08:00-22:00 Mon-Fri; 22:00-08:00 -2 Mon-Fri}. So one number, its units, sizes it at all hours.
 */
public final class Hours {
    private static final Pattern PERIOD =
            Pattern.compile("(\\d\\d?:\\d\\d) *[-–] *(\\d\\d?:\\d\\d)(?: +[-−](\\d{1,6}))?(?: +(.+))?");

    private record Part(String from, String to, int fewer, Set<DayOfWeek> days) {}

    private final List<Part> parts = new ArrayList<>();
    /** The open minutes before each minute of the week. */
    private final int[] before = new int[Week.MINUTES + 1];

    private Hours() {}

    public static Hours parse(String text) {
        var hours = new Hours();
        var open = new BitSet();
        for (String each : text.split(";")) {
            Matcher words = PERIOD.matcher(each.strip());
            if (!words.matches() || each.matches(".* [x×]\\d.*")) {
                throw new IllegalArgumentException(
                        Phrases.quoted(each.strip())
                                + " is not like \"08:00-17:00 Mon-Fri\", or \"22:00-08:00 -2\" for two fewer. The number itself is in units; or give a rota.");
            }
            Period period = Period.daily(words.group(1), words.group(2), 1, false);
            Period.Days days = words.group(4) == null ? Period.Days.ALL : RotaTable.days(words.group(4));
            if (!days.dates().isEmpty()) {
                throw new IllegalArgumentException("hours are the same in every week. For dates, give a rota.");
            }
            for (DayOfWeek day : days.weekly()) {
                for (int i = 0; i < period.length(); i++) {
                    int minute = ((day.getValue() - 1) * Week.DAY + period.start() + i) % Week.MINUTES;
                    if (open.get(minute)) {
                        throw new IllegalArgumentException(
                                Phrases.quoted(each.strip())
                                        + " overlaps an earlier period. Give each stretch once, as in 09:00-12:00; 12:00-13:00 -1; 13:00-17:00.");
                    }
                    open.set(minute);
                }
            }
            hours.parts.add(new Part(
                    words.group(1),
                    words.group(2),
                    words.group(3) == null ? 0 : Integer.parseInt(words.group(3)),
                    days.weekly()));
        }
        if (open.isEmpty()) {
            throw new IllegalArgumentException("it is never open.");
        }
        for (int minute = 0; minute < Week.MINUTES; minute++) {
            hours.before[minute + 1] = hours.before[minute] + (open.get(minute) ? 1 : 0);
        }
        return hours;
    }

    boolean hasFewer() {
        return parts.stream().anyMatch(part -> part.fewer > 0);
    }

    Shifts rota(int units) {
        Shifts rota = null;
        for (Part part : parts) {
            int on = Math.max(0, units - part.fewer);
            rota = (rota == null ? Shifts.of(part.from, part.to, on) : rota.and(part.from, part.to, on))
                    .on(part.days.toArray(DayOfWeek[]::new));
        }
        return requireNonNull(rota);
    }

    /** The open minutes up to a minute, which is counted from a Monday. */
    public double openUntil(double minute) {
        double weeks = Math.floor(minute / Week.MINUTES);
        double inWeek = minute - weeks * Week.MINUTES;
        int whole = Math.min((int) inWeek, Week.MINUTES - 1);
        return weeks * before[Week.MINUTES] + before[whole] + (inWeek - whole) * (before[whole + 1] - before[whole]);
    }

    /** When some open minutes from a minute have passed. With none, that is when it is next open. */
    double after(double minute, double open) {
        // Work that takes until closing time ends then, and not at the next opening.
        double wanted = openUntil(minute) + Math.max(0, open - 1e-7);
        double weeks = Math.floor(wanted / before[Week.MINUTES]);
        double inWeek = wanted - weeks * before[Week.MINUTES];
        int low = 0;
        for (int high = Week.MINUTES - 1; low < high; ) {
            int middle = (low + high) / 2;
            if (before[middle + 1] > inWeek) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return Math.max(minute, weeks * Week.MINUTES + low + inWeek - before[low] + Math.min(open, 1e-7));
    }
}
