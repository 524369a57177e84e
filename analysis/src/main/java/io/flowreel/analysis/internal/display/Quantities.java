package io.flowreel.analysis.internal.display;

import io.flowreel.logging.internal.columns.Timeline;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Numbers and durations as a reader would say them. */
public final class Quantities {
    /** A unit to say durations in, and how many of it one of the log's is. */
    public record Unit(String name, double factor) {
        public String text(double time) {
            String number = number(time * factor);
            return sign().isEmpty()
                    ? number + " " + (number.equals("1") && name.matches("days|weeks") ? name.replace("s", "") : name)
                    : sign() + number;
        }

        /** Its name, if that is a currency's sign and so goes before a number. */
        public String sign() {
            return name.matches("\\p{Sc}") ? name : "";
        }
    }

    private Quantities() {}

    /** The log's own unit, unless a duration of this size would be awkward in it. */
    public static Unit unitFor(double size, ChronoUnit ofLog) {
        List<ChronoUnit> units =
                List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS);
        double[] most = {300, 600, 72, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        int index = units.indexOf(ofLog);
        double seconds = Math.abs(size) * Timeline.seconds(ofLog);
        while (seconds / Timeline.seconds(units.get(index)) > most[index]) {
            index++;
        }
        while (index > 0 && seconds > 0 && seconds / Timeline.seconds(units.get(index)) < (index == 1 ? 0.001 : 0.1)) {
            index--;
        }
        return new Unit(
                List.of("s", "min", "h", "days", "weeks").get(index),
                Timeline.seconds(ofLog) / Timeline.seconds(units.get(index)));
    }

    /** The shortest of an hour, a day, a week and a year in which a rate comes to one or more. */
    public static Unit rateFor(double rate, ChronoUnit ofLog) {
        return Stream.of(ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.YEARS)
                .filter(period -> period.compareTo(ofLog) >= 0)
                .map(period -> new Unit(
                        (period == ChronoUnit.HOURS ? "an " : "a ")
                                + Timeline.name(period).replaceFirst("s$", ""),
                        Timeline.seconds(period) / Timeline.seconds(ofLog)))
                .reduce((shorter, longer) -> rate * shorter.factor >= 1 || rate == 0 ? shorter : longer)
                .orElseThrow();
    }

    public static String duration(double time, ChronoUnit ofLog) {
        return unitFor(time, ofLog).text(time);
    }

    /** Three significant figures, or two below 1; a dash for no value. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (Math.abs(value) >= 99.95) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return Math.abs(value) < 1e-9
                ? "0"
                : BigDecimal.valueOf(value)
                        .round(new MathContext(Math.abs(value) < 1 ? 2 : 3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** A whole percentage, which is 0 or 100 only if it really is. */
    public static String percent(double share) {
        if (share > 0 && share < 0.005) {
            return "<1%";
        }
        return share >= 0.995 && share < 1 - 1e-9
                ? ">99%"
                : Double.isFinite(share) ? Math.round(share * 100) + "%" : "–";
    }
}
