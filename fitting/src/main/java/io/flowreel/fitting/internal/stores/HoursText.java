package io.flowreel.fitting.internal.stores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes the number on in each half hour of the week as {@link io.flowreel.fitting.internal.models.Hours} reads it. */
final class HoursText {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final int IN_A_DAY = StoreFit.SLOTS / 7;

    private HoursText() {}

    static String of(int[] levels, int most) {
        var alike = new LinkedHashMap<List<Integer>, List<String>>();
        for (int day = 0; day < 7; day++) {
            alike.computeIfAbsent(
                            Arrays.stream(levels, day * IN_A_DAY, (day + 1) * IN_A_DAY)
                                    .boxed()
                                    .toList(),
                            unused -> new ArrayList<>())
                    .add(DAYS.get(day));
        }
        var periods = new ArrayList<String>();
        alike.forEach((day, days) -> {
            // Where every day is the same, the night is one period.
            int first = alike.size() > 1
                    ? 0
                    : IntStream.range(0, IN_A_DAY)
                            .filter(slot -> !day.get(slot).equals(day.get((slot + IN_A_DAY - 1) % IN_A_DAY)))
                            .findFirst()
                            .orElse(0);
            for (int from = first, to = first; from < first + IN_A_DAY; from = to) {
                int level = day.get(from % IN_A_DAY);
                while (to < first + IN_A_DAY && day.get(to % IN_A_DAY) == level) {
                    to++;
                }
                if (level > 0) {
                    periods.add(clock(from % IN_A_DAY) + "-" + clock((to - 1) % IN_A_DAY + 1)
                            + (level < most ? " -" + (most - level) : "") + inWords(days));
                }
            }
        });
        return String.join("; ", periods);
    }

    private static String inWords(List<String> days) {
        return days.size() == 7 ? "" : days.equals(DAYS.subList(0, 5)) ? " Mon-Fri" : " " + String.join(" ", days);
    }

    private static String clock(int slot) {
        return String.format(Locale.ROOT, "%02d:%02d", slot * StoreFit.SLOT / 60, slot * StoreFit.SLOT % 60);
    }
}
