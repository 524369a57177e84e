package io.flowreel.benchmarks;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.Fitting;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.Stay;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import io.flowreel.study.Parameters;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a fitted model's logs are from a test log, by the four distances of AgentSimulator (Kirchdorfer and others, 2024).
 * FITTING_LOGS names a folder with that paper's loan-train.csv.gz and loan-test.csv.gz, and Simod's production.csv.gz.
 */
final class Distances {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2001, 1, 1, 0, 0);
    private static final int RUNS = 10;
    private static final List<String> NAMES = List.of("paths", "hours", "progress", "stay");

    /** Its times are hours from a Monday. */
    private record Work(String step, double start, double end) {}

    private Distances() {}

    static void measure() {
        String folder = System.getenv("FITTING_LOGS");
        if (folder == null) {
            System.err.println("  The distances are skipped, since FITTING_LOGS names no folder.");
            return;
        }
        compare(
                "Loan",
                EventLog.read(Path.of(folder, "loan-train.csv.gz")),
                cases(EventLog.read(Path.of(folder, "loan-test.csv.gz"))),
                new double[] {0.15, 0.40, 9.2, 20.4},
                new double[] {0.069, 0.27, 1.66, 2.71});

        EventLog production = EventLog.read(Path.of(folder, "production.csv.gz"));
        Map<String, List<Work>> cases = byCase(production);
        List<List<Work>> all = cases(production);
        double cut = Samples.quantile(
                all.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Work::end)
                        .sorted()
                        .toArray(),
                0.8);
        Set<String> late = cases.entrySet().stream()
                .filter(each -> each.getValue().stream().anyMatch(work -> work.end > cut))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        compare(
                "Production",
                production.filter(row -> !late.contains(row.entityId())),
                all.stream()
                        .filter(each -> each.stream().allMatch(work -> work.end > cut))
                        .toList(),
                new double[] {0.93, 2.82, 83.9, 89.2},
                new double[] {0.53, 2.67, 18.7, 24.7});
    }

    private static void compare(String name, EventLog training, List<List<Work>> test, double[] simod, double[] best) {
        LocalDateTime start = MONDAY.plusDays((long) (test.get(0).get(0).start / 24));
        Model model =
                Parameters.of(Fitting.of(training).model()).set("start", start).model();
        double year = 365 * 86_400 / Timeline.seconds(training.timeUnit());
        List<List<List<Work>>> runs = IntStream.rangeClosed(1, RUNS)
                .mapToObj(run ->
                        cases(Trial.of(model).duration(year / 2).run(run).log()).subList(0, test.size()))
                .toList();
        List<ToDoubleBiFunction<List<List<Work>>, List<List<Work>>>> distances =
                List.of(Distances::paths, Distances::hours, Distances::progress, Distances::stays);
        for (int i = 0; i < NAMES.size(); i++) {
            var distance = distances.get(i);
            Goal.atMost(simod[i], best[i])
                    .print(
                            name + " log, distance of " + NAMES.get(i),
                            runs.stream()
                                    .mapToDouble(run -> distance.applyAsDouble(test, run))
                                    .average()
                                    .orElseThrow());
        }
    }

    /** In order of their first starts. */
    private static List<List<Work>> cases(EventLog log) {
        return byCase(log).values().stream()
                .sorted(Comparator.comparingDouble(each -> each.get(0).start))
                .toList();
    }

    /** The finished work of each case, in order. */
    private static Map<String, List<Work>> byCase(EventLog log) {
        double origin = Duration.between(MONDAY, log.start().orElseThrow()).toMillis() / 3.6e6;
        double hours = Timeline.seconds(log.timeUnit()) / 3600;
        var cases = new HashMap<String, List<Work>>();
        for (Stay stay : log.stays()) {
            if (stay.end().isPresent()
                    && (stay.isUse() || !(StepEvents.isWait(stay.event()) || StepEvents.isGap(stay.event())))) {
                cases.computeIfAbsent(stay.entityId(), unused -> new ArrayList<>())
                        .add(new Work(
                                Spelling.key(stay.event().replaceFirst("_begins$", "")),
                                origin + hours * stay.start(),
                                origin + hours * stay.end().getAsDouble()));
            }
        }
        cases.values()
                .forEach(each ->
                        each.sort(Comparator.comparingDouble(Work::start).thenComparingDouble(Work::end)));
        return cases;
    }

    private static double paths(List<List<Work>> some, List<List<Work>> others) {
        var counts = new HashMap<List<String>, Integer>();
        double total = 0;
        for (int sign : new int[] {1, -1}) {
            for (List<Work> each : sign > 0 ? some : others) {
                List<String> padded = Stream.of(Stream.of("", ""), each.stream().map(Work::step), Stream.of("", ""))
                        .flatMap(part -> part)
                        .toList();
                for (int i = 3; i <= padded.size(); i++, total++) {
                    counts.merge(padded.subList(i - 3, i), sign, Integer::sum);
                }
            }
        }
        return counts.values().stream().mapToInt(Math::abs).sum() / total;
    }

    private static DoubleStream times(List<Work> works) {
        return works.stream().flatMapToDouble(work -> DoubleStream.of(work.start, work.end));
    }

    private static double hours(List<List<Work>> some, List<List<Work>> others) {
        return IntStream.range(0, 7)
                .mapToDouble(day -> {
                    List<double[]> hours = Stream.of(some, others)
                            .map(log -> log.stream()
                                    .flatMapToDouble(Distances::times)
                                    .filter(time -> (long) (time / 24) % 7 == day)
                                    .map(time -> time % 24)
                                    .toArray())
                            .toList();
                    long lacking =
                            hours.stream().filter(each -> each.length == 0).count();
                    return lacking == 0 ? wasserstein(hours.get(0), hours.get(1)) : lacking == 1 ? 23 : 0;
                })
                .average()
                .orElseThrow();
    }

    private static double progress(List<List<Work>> some, List<List<Work>> others) {
        List<double[]> times = Stream.of(some, others)
                .map(log -> log.stream()
                        .flatMapToDouble(each -> times(each).map(time -> time - each.get(0).start))
                        .toArray())
                .toList();
        return wasserstein(times.get(0), times.get(1));
    }

    private static double stays(List<List<Work>> some, List<List<Work>> others) {
        List<double[]> stays = Stream.of(some, others)
                .map(log -> log.stream()
                        .mapToDouble(each -> times(each).max().orElseThrow() - each.get(0).start)
                        .toArray())
                .toList();
        double least = stays.stream().flatMapToDouble(DoubleStream::of).min().orElseThrow();
        return wasserstein(
                DoubleStream.of(stays.get(0)).map(stay -> stay - least).toArray(),
                DoubleStream.of(stays.get(1)).map(stay -> stay - least).toArray());
    }

    /** Of times that are floored to whole hours: the area between their distribution functions. */
    private static double wasserstein(double[] some, double[] others) {
        var steps = new TreeMap<Double, Double>();
        DoubleStream.of(some).forEach(time -> steps.merge(Math.floor(time + 1e-9), 1.0 / some.length, Double::sum));
        DoubleStream.of(others)
                .forEach(time -> steps.merge(Math.floor(time + 1e-9), -1.0 / others.length, Double::sum));
        double area = 0;
        double gap = 0;
        double last = steps.firstKey();
        for (Map.Entry<Double, Double> step : steps.entrySet()) {
            area += Math.abs(gap) * (step.getKey() - last);
            gap += step.getValue();
            last = step.getKey();
        }
        return area;
    }
}
