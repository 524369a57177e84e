package io.flowreel.logging.internal.times;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;

/** The dates that systems write for "not known" and "not yet". */
public final class Placeholders {
    private static final int[] DAYS = Stream.of(
                    "0001-01-01",
                    "1753-01-01",
                    "1800-01-01",
                    "1899-12-30",
                    "1899-12-31",
                    "1900-01-01",
                    "1901-01-01",
                    "1904-01-01",
                    "1970-01-01",
                    "2079-06-06",
                    "2099-01-01",
                    "2099-12-31",
                    "2100-01-01")
            .mapToInt(date -> (int) LocalDate.parse(date).toEpochDay())
            .toArray();
    private static final long NEVER = LocalDate.of(2999, 1, 1).toEpochDay();

    private Placeholders() {}

    /** Whether a day since 1970 is such a date. Among others near it, it is real all the same. */
    public static boolean isUsual(int day) {
        return day >= NEVER || Arrays.binarySearch(DAYS, day) >= 0;
    }

    static boolean isNever(int day) {
        return day >= NEVER;
    }
}
