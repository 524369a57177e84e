package io.flowreel.fitting.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.fitting.internal.models.Week;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The visits of one run, in order of arrival.
 *
 * @param from when the log starts to see who arrives, as {@code until} is when it stops seeing anything
 * @param rounding what its times were rounded to, or 0
 * @param keeps for each step, the later ones that take place while its unit is still held
 * @param rosters for each store whose units the log describes, how many are on shift
 */
public record History(
        List<Visit> visits,
        Timeline timeline,
        double from,
        double until,
        double rounding,
        Map<String, List<String>> keeps,
        Map<String, Steps> rosters) {
    public Week week() {
        return Week.of(timeline.unit(), timeline.start());
    }

    /** The minutes on the wall clock since the Monday of time 0. */
    public double minute(double time) {
        return week().minute(time) + timeline.clockShift(time) / 60.0;
    }

    /** How far apart two times may be, and yet be one instant. */
    public double instant() {
        return Math.max(rounding / 2, 1e-11 * Math.max(Math.abs(until), 1));
    }

    public boolean coversAWeek() {
        return until - from >= week().lasting(Week.MINUTES);
    }

    /** Whether its times are exact enough to show a pattern within the day. */
    public boolean showsHours() {
        return rounding * week().minutesInUnit() <= 30;
    }

    public Stream<Task> tasks() {
        return visits.stream().flatMap(visit -> visit.tasks.stream());
    }

    /** The steps in the order in which patients reach them. */
    public Map<String, List<Task>> byStep() {
        Map<String, List<Task>> unordered = tasks().collect(groupingBy(task -> task.step));
        var places = new HashMap<String, Double>();
        visits.forEach(visit -> {
            for (int i = 0; i < visit.tasks.size(); i++) {
                String step = visit.tasks.get(i).step;
                places.merge(
                        step, (double) i / requireNonNull(unordered.get(step)).size(), Double::sum);
            }
        });
        var steps = new LinkedHashMap<String, List<Task>>();
        unordered.keySet().stream()
                .sorted(Comparator.comparing((String step) -> Math.rint(1e6 * places.getOrDefault(step, 0.0)))
                        .thenComparing(step -> step))
                .forEach(step -> steps.put(step, requireNonNull(unordered.get(step))));
        return steps;
    }

    /** What was known at a time. */
    public History knownAt(double time) {
        var known = new ArrayList<Visit>();
        for (Visit visit : visits) {
            var part = new Visit(visit.arrival, visit.departure <= time ? visit.departure : Double.POSITIVE_INFINITY);
            part.kind = visit.kind;
            visit.tasks.stream()
                    .takeWhile(task -> task.ready <= time)
                    .forEach(task -> part.tasks.add(task.knownAt(time, part)));
            part.link();
            if (visit.arrival < time && !part.tasks.isEmpty()) {
                known.add(part);
            }
        }
        return new History(known, timeline, from, time, rounding, keeps, rosters);
    }

    public String duration(double time) {
        return Quantities.duration(time, timeline.unit());
    }

    /** A time as a reader knows it. */
    public String when(double time) {
        return timeline.start() == null
                ? "time " + Quantities.number(time)
                : timeline.moment(time)
                        .format(DateTimeFormatter.ofPattern(
                                until - from > week().lasting(Week.MINUTES) ? "d MMM yyyy" : "d MMM HH:mm", Locale.UK));
    }
}
