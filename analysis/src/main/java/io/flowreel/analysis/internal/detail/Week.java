package io.flowreel.analysis.internal.detail;

import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Arrivals and the number present, in each hour of the week from Monday 00:00. With no start, that is time 0. */
public final class Week implements Serializable {
    private static final long serialVersionUID = 1L;

    public static final List<String> DAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
    public static final List<String> HOURS = IntStream.range(0, 24)
            .mapToObj(hour -> (hour < 10 ? "0" : "") + hour + ":00")
            .toList();
    public static final int SIZE = 7 * 24;

    // Each is by hour of the week, and the last two are in hours.
    private final double[] arrivals = new double[SIZE];
    private final double[] present = new double[SIZE];
    private final double[] measured = new double[SIZE];

    /** Hours on the wall clock since some Monday began. */
    public static double hours(Timeline timeline, double time) {
        LocalDateTime start = timeline.start();
        double before = start == null
                ? 0
                : (start.getDayOfWeek().getValue() - 1) * 86_400.0
                        + start.toLocalTime().toNanoOfDay() / 1e9;
        return Math.rint((before + time * Timeline.seconds(timeline.unit()) + timeline.clockShift(time)) * 1e3) / 3.6e6;
    }

    public static int hourOf(Timeline timeline, double time) {
        return Math.floorMod((long) Math.floor(hours(timeline, time)), SIZE);
    }

    void addRun(RunStays stays, Window window) {
        Timeline timeline = stays.rows().timeline;
        Entities entities = stays.entities();
        spread(measured, hours(timeline, window.from()), hours(timeline, window.until()));
        for (int entity = 0; entity < entities.size(); entity++) {
            double from = Math.max(window.from(), entities.arrival(entity));
            double until = Math.min(window.until(), entities.departure(entity));
            arrivals[hourOf(timeline, from)] += window.has(entities.arrival(entity)) ? 1 : 0;
            spread(present, hours(timeline, from), hours(timeline, until));
        }
    }

    private static void spread(double[] sums, double from, double until) {
        double weeks = Math.floor((until - from) / SIZE);
        if (weeks > 0) {
            Arrays.setAll(sums, hour -> sums[hour] + weeks);
        }
        for (double at = from + Math.max(0, weeks) * SIZE; at < until; at = Math.floor(at) + 1) {
            sums[Math.floorMod((long) Math.floor(at), SIZE)] += Math.min(until, Math.floor(at) + 1) - at;
        }
    }

    void add(Week other) {
        Arrays.setAll(arrivals, hour -> arrivals[hour] + other.arrivals[hour]);
        Arrays.setAll(present, hour -> present[hour] + other.present[hour]);
        Arrays.setAll(measured, hour -> measured[hour] + other.measured[hour]);
    }

    /** Whether over two days are covered, by times that have an hour of the day. */
    public boolean isWorthShowing() {
        return Arrays.stream(measured).filter(hours -> hours > 0).count() > 48
                && IntStream.range(0, SIZE).anyMatch(hour -> hour % 24 > 0 && arrivals[hour] > 0);
    }

    /** The mean arrivals in such an hour; NaN if under half of one was measured. */
    public double arrivals(int hour) {
        return measured[hour] < 0.5 ? Double.NaN : arrivals[hour] / measured[hour];
    }

    public double present(int hour) {
        return measured[hour] < 0.5 ? Double.NaN : present[hour] / measured[hour];
    }
}
