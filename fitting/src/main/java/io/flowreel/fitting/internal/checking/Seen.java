package io.flowreel.fitting.internal.checking;

import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.history.Visit;
import io.flowreel.fitting.internal.models.Week;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;

/** What a history shows of those who arrived in a window. A recorded log and each simulated one are measured by this alike. */
final class Seen {
    static final int POINTS = 60;

    /** Something that is compared. Its step is empty if it is of the whole visit. */
    record Measure(String label, String step, Sort sort) {}

    enum Sort {
        COUNT,
        TIME,
        SHARE
    }

    static final Measure ARRIVALS = new Measure("Arrivals", "", Sort.COUNT);
    static final Measure STAY = new Measure("Mean stay", "", Sort.TIME);
    static final String STAY_OF = "Mean stay of ";
    static final Measure PRESENT = new Measure("Mean number there", "", Sort.COUNT);

    final Map<Measure, Double> values = new LinkedHashMap<>();

    /** The most who were at each step at once. */
    final Map<String, Integer> peaks = new HashMap<>();

    final double[] stays;
    final double[] arrivalsByHour = new double[24];
    final double[] presentByHour = new double[24];
    final double[] presentOverTime;

    /** The length of each part of {@link #presentOverTime}: whole days if there are many, or the day's tide would hide the rest. */
    final double slice;

    final Map<List<String>, Double> paths = new HashMap<>();

    /** Steps are known by their keys, so that spelling does not part them. */
    Seen(History history, double from, double until) {
        List<Visit> came = history.visits().stream()
                .filter(visit -> visit.arrival >= from && visit.arrival < until)
                .toList();
        List<Visit> left = came.stream().filter(Visit::isOver).toList();
        stays = left.stream()
                .mapToDouble(visit -> visit.departure - visit.arrival)
                .sorted()
                .toArray();
        Steps present = Steps.counting(
                history.visits().stream().mapToDouble(visit -> visit.arrival).toArray(),
                history.visits().stream().mapToDouble(visit -> visit.departure).toArray());
        values.put(ARRIVALS, (double) came.size());
        values.put(STAY, Samples.mean(stays));
        values.put(new Measure("Median stay", "", Sort.TIME), Samples.quantile(stays, 0.5));
        values.put(new Measure("Nine in ten stays are within", "", Sort.TIME), Samples.quantile(stays, 0.9));
        values.put(PRESENT, present.area(from, until) / (until - from));
        values.put(
                new Measure("Gave up or were turned away", "", Sort.SHARE),
                (double) came.stream()
                                .filter(visit -> visit.tasks.stream().anyMatch(Task::gaveUp))
                                .count()
                        / came.size());
        left.stream()
                .filter(visit -> !visit.kind.isEmpty())
                .collect(groupingBy(
                        visit -> visit.kind,
                        TreeMap::new,
                        Collectors.averagingDouble(visit -> visit.departure - visit.arrival)))
                .forEach((kind, stay) -> values.put(new Measure(STAY_OF + kind, "", Sort.TIME), stay));
        came.stream()
                .flatMap(visit -> visit.tasks.stream())
                .collect(groupingBy(task -> Spelling.key(task.step)))
                .forEach((step, tasks) -> {
                    List<Task> uses = tasks.stream()
                            .filter(task -> task.isUse && task.released > task.start + history.instant())
                            .toList();
                    peaks.put(step, (int) Task.inUse(uses, task -> task.released - history.instant())
                            .peak(from, until));
                    values.put(visitsTo(step), 100.0 * tasks.size() / came.size());
                    values.put(
                            waitFor(step),
                            tasks.stream()
                                    .filter(Task::isServed)
                                    .mapToDouble(task -> task.start - task.ready)
                                    .average()
                                    .orElse(Double.NaN));
                    values.put(
                            timeAt(step),
                            tasks.stream()
                                    .filter(task -> task.isServed() && task.end < Double.POSITIVE_INFINITY)
                                    .mapToDouble(task -> task.end - task.start - task.aside)
                                    .average()
                                    .orElse(Double.NaN));
                });
        left.forEach(visit ->
                paths.merge(visit.path().stream().map(Spelling::key).toList(), 1.0 / left.size(), Double::sum));
        byHour(history, came, present, from, until);
        double day = history.week().lasting(Week.DAY);
        slice = until - from < 10 * day
                ? (until - from) / POINTS
                : day * Math.ceil((until - from) / POINTS / day - 1e-6);
        presentOverTime = new double[(int) ((until - from) / slice + 1e-6)];
        Arrays.setAll(presentOverTime, i -> present.area(from + i * slice, from + (i + 1) * slice) / slice);
    }

    static Measure visitsTo(String step) {
        return new Measure("Visits by each 100 patients", step, Sort.COUNT);
    }

    static Measure waitFor(String step) {
        return new Measure("Mean wait", step, Sort.TIME);
    }

    static Measure timeAt(String step) {
        return new Measure("Mean time", step, Sort.TIME);
    }

    double value(Measure measure) {
        return values.getOrDefault(measure, measure.sort == Sort.TIME ? Double.NaN : 0);
    }

    private void byHour(History history, List<Visit> came, Steps present, double from, double until) {
        DoubleToIntFunction hourOf = time -> Math.floorMod((long) Math.floor(history.minute(time) / 60), 24);
        double hour = history.week().lasting(60);
        double[] hours = new double[24];
        for (double start = history.week().time(Math.floor(history.week().minute(from) / 60) * 60);
                start < until;
                start += hour) {
            int own = hourOf.applyAsInt(start + hour / 2);
            hours[own] += (Math.min(until, start + hour) - Math.max(from, start)) / hour;
            presentByHour[own] += present.area(Math.max(from, start), Math.min(until, start + hour)) / hour;
        }
        came.forEach(visit -> arrivalsByHour[hourOf.applyAsInt(visit.arrival)]++);
        for (int i = 0; i < 24; i++) {
            arrivalsByHour[i] /= hours[i];
            presentByHour[i] /= hours[i];
        }
    }
}
