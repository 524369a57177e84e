package io.flowreel.animation.internal.formats;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a time is written. Named formats become patterns, which the player's clock.js reads in the same way. */
public record ClockFormat(String pattern, Timeline timeline) {
    public static final String NAMES =
            "number, elapsed, d, dh, dhm, dhms, day-clock, dh-ampm, dhm-ampm, dhms-ampm, day-clock-ampm";
    /** The date of time 0 where none is known: a Monday, as rotas assume. */
    static final LocalDateTime NO_START = LocalDateTime.of(2001, 1, 1, 0, 0);

    private static final Pattern CODE = Pattern.compile("%(.?)");
    private static final Map<String, String> DATE_CODES = Map.ofEntries(
            Map.entry("Y", "uuuu"),
            Map.entry("y", "uu"),
            Map.entry("m", "MM"),
            Map.entry("d", "dd"),
            Map.entry("e", "d"),
            Map.entry("b", "MMM"),
            Map.entry("B", "MMMM"),
            Map.entry("a", "EEE"),
            Map.entry("A", "EEEE"),
            Map.entry("H", "HH"),
            Map.entry("I", "hh"),
            Map.entry("M", "mm"),
            Map.entry("S", "ss"),
            Map.entry("p", "a"));

    public static boolean isValid(String format) {
        return List.of(NAMES.split(", ")).contains(format.replace('_', '-'))
                || (format.contains("%")
                        && CODE.matcher(format)
                                .results()
                                .map(code -> code.group(1))
                                .allMatch(code -> DATE_CODES.containsKey(code) || code.matches("[NET%]")));
    }

    public static ClockFormat of(String given, @Nullable String start, Timeline ofLog, double until) {
        Timeline timeline = start == null ? ofLog : ofLog.withStart(LocalDateTime.parse(start));
        String format = given;
        if (format.contains("%")) {
            return new ClockFormat(format, timeline);
        }
        if (format.isEmpty()) {
            double unit = Timeline.seconds(timeline.unit());
            boolean dated = timeline.start() != null;
            format = unit >= 86_400 ? (dated ? "d" : "number") : dated || until * unit > 86_400 ? "dhm" : "elapsed";
        }
        boolean twelve = format.endsWith("ampm");
        String day = timeline.start() == null ? "Day %N" : "%a %e %b %Y";
        String hour = twelve ? "%I" : "%H";
        String pattern = switch (format.replace('_', '-').replace("-ampm", "")) {
            case "number" -> "%T";
            case "elapsed" -> "%E";
            case "d" -> day;
            case "dh" -> day + ", " + hour + ":00";
            case "dhm" -> day + ", " + hour + ":%M";
            case "dhms" -> day + ", " + hour + ":%M:%S";
            default -> "Day %N, " + hour + ":%M";
        };
        return new ClockFormat(twelve ? pattern + " %p" : pattern, timeline);
    }

    public LocalDateTime start() {
        return timeline.start() == null ? NO_START : timeline.start();
    }

    public String format(double time) {
        long seconds = (long) Math.floor(time * Timeline.seconds(timeline.unit()) + 1e-4);
        LocalDateTime moment = start().plusSeconds(seconds + timeline.clockShift(time));
        return CODE.matcher(pattern).replaceAll(code -> switch (code.group(1)) {
            case "%" -> "%";
            case "N" -> Long.toString(ChronoUnit.DAYS.between(start().toLocalDate(), moment.toLocalDate()) + 1);
            case "T" -> Numbers.brief(time) + " " + Timeline.name(timeline.unit());
            case "E" ->
                String.format(
                        Locale.ROOT,
                        "%s%d h %02d min",
                        seconds < 0 ? "-" : "",
                        Math.abs(seconds) / 3600,
                        Math.abs(seconds) / 60 % 60);
            default ->
                DateTimeFormatter.ofPattern(requireNonNull(DATE_CODES.get(code.group(1))), Locale.US)
                        .format(moment);
        });
    }
}
