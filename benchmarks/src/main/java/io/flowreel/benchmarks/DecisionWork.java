package io.flowreel.benchmarks;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.core.Trial;
import io.flowreel.resources.ResourceStore;
import io.flowreel.resources.Shifts;
import io.flowreel.study.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether searches give the right answers on queues, and how long they take. */
public final class DecisionWork {
    private static final double[] ARRIVALS_BY_HOUR = {
        8, 6, 4, 4, 4, 4, 6, 12, 20, 28, 34, 36, 32, 30, 28, 28, 30, 34, 34, 28, 22, 16, 12, 10
    };
    private static final double MEAN_CARE = 20;
    private static final int RUNS_IN_A_CELL = 100;

    private DecisionWork() {}

    /** Stores one after another, with gaps of 5 and exponential times. */
    public record Line(List<Integer> units, List<Double> means) implements Model {
        @Override
        public void build(Simulation sim) {
            var steps = new ArrayList<Consumer<Entity>>();
            for (int i = 0; i < units.size(); i++) {
                String name = "step" + (i + 1);
                var store = new ResourceStore(sim, name).populateStore(units.get(i));
                var time = sim.random(name).exponential(means.get(i));
                steps.add(patient -> {
                    try (var unit = store.seize(patient, name)) {
                        patient.hold(time.sample(patient));
                    }
                });
            }
            sim.arrivals(sim.random("arrivals").exponential(5), patient -> steps.forEach(step -> step.accept(patient)));
        }
    }

    /** Six shifts of eight hours, one starting every four from midnight. */
    public record Desk(List<Integer> starts) implements Model {
        @Override
        public void build(Simulation sim) {
            Shifts rota = Shifts.of("00:00", "08:00", starts.get(0));
            for (int i = 1; i < 6; i++) {
                rota = rota.and(clock(4 * i), clock(4 * i + 8), starts.get(i));
            }
            var nurses = new ResourceStore(sim, "nurses").shifts(rota);
            var time = sim.random("care").exponential(MEAN_CARE);
            sim.arrivals(Arrivals.withRates(sim.random("arrivals"), 60, ARRIVALS_BY_HOUR), patient -> {
                try (var nurse = nurses.seize(patient, "care")) {
                    patient.hold(time.sample(patient));
                }
            });
        }

        private static String clock(int hour) {
            return String.format(Locale.ROOT, "%02d:00", hour % 24);
        }
    }

    static void measure() {
        for (String work : List.of("seeds", "grid", "rota")) {
            Side.show(Side.javaCommand(Main.NEWER, "decide-" + work, Main.OPEN));
        }
        time(
                "The least beds for critical care, seconds",
                15,
                "critical-care",
                "--choose",
                "beds=20..40",
                "--require",
                "share_unserved<=5%",
                "--warm-up",
                "720");
        time(
                "The emergency rota, seconds",
                120,
                "emergency",
                "--set",
                "examRooms=6",
                "--choose",
                "dayNurses=2..12",
                "--choose",
                "nightNurses=1..8",
                "--cost",
                "dayNurses=14",
                "--cost",
                "nightNurses=10",
                "--require",
                "mean_wait:examination<=20",
                "--by",
                "hour");
    }

    private static void time(String work, double most, String... options) {
        Side search = Side.command(Stream.of(
                        List.of("./flowreel", "search"),
                        List.of(options),
                        List.of("--out", FileWork.FOLDER.resolve("search").toString()))
                .flatMap(List::stream)
                .toArray(String[]::new));
        Goal.atMost(most, Double.NaN)
                .print(work, DoubleStream.generate(search::measure).limit(3).toArray());
    }

    static void print(String work) {
        switch (work) {
            case "seeds" -> overSeeds();
            case "grid" -> againstAGrid();
            default -> againstEveryRota();
        }
    }

    private static StatisticsOptions startingWithin15(String step, double warmUp) {
        return StatisticsOptions.defaults()
                .warmUp(warmUp)
                .timeBetween(
                        TimeBetween.of(step + "_wait_begins", step + "_begins").target(15));
    }

    /** By Erlang C, it takes 11. */
    private static void overSeeds() {
        Trial trial = Trial.of(new Line(List.of(11), List.of(40.0))).duration(10_000);
        long right = IntStream.rangeClosed(1, 200)
                .mapToObj(seed -> Search.of(trial.seed(seed))
                        .statistics(startingWithin15("step1", 500))
                        .choose("units", 9, 14)
                        .require("share_within_target>=0.9")
                        .run())
                .filter(found -> found.cost() == 11 && found.finding() == Search.Finding.BEST)
                .count();
        Goal.atLeast(190, Double.NaN).print("Seeds of 200 that give Erlang C's 11 servers", (double) right);
    }

    private static Stream<List<Integer>> grid(List<Integer> lowest, int values) {
        return IntStream.range(0, (int) Math.pow(values, lowest.size()))
                .mapToObj(code -> IntStream.range(0, lowest.size())
                        .mapToObj(i -> lowest.get(i) + code / (int) Math.pow(values, i) % values)
                        .toList());
    }

    private static int total(List<Integer> units) {
        return units.stream().mapToInt(each -> each).sum();
    }

    private static Statistics figures(Trial trial, StatisticsOptions options) {
        Statistics.Collector collector = Statistics.collector(options);
        trial.seed(7).forEachRun(run -> collector.add(run.log()));
        return collector.result();
    }

    private static void againstAGrid() {
        List<Double> means = List.of(12.0, 18.0, 8.0);
        Trial trial = Trial.of(new Line(List.of(4, 5, 3), means)).duration(3_000);
        StatisticsOptions options = StatisticsOptions.defaults().warmUp(300);
        Search.Result found = Search.of(trial)
                .statistics(options)
                .choose("units", 2, 8)
                .require("mean_time_in_system<=45")
                .run();
        int best = grid(List.of(2, 2, 2), 7)
                .sorted(Comparator.comparingInt(DecisionWork::total))
                .filter(units -> figures(
                                        trial.withModel(new Line(units, means)).runs(RUNS_IN_A_CELL),
                                        options.only("mean_time_in_system"))
                                .estimate("mean_time_in_system", "")
                                .mean()
                        <= 45)
                .mapToInt(DecisionWork::total)
                .findFirst()
                .orElseThrow();
        Worker.check(found.cost() == best, "the grid's answer costs " + best + ". " + found.summary());
        Goal.atMost(0.2, 0.05)
                .print(
                        "Runs to match a grid of three stores, × its 100 in each cell",
                        found.runs() / (343.0 * RUNS_IN_A_CELL));
    }

    /** The target is that 80% start within 15 minutes, in every hour. */
    private static void againstEveryRota() {
        List<Integer> lowest = List.of(0, 3, 6, 4, 5, 1);
        Trial trial = Trial.of(new Desk(lowest)).duration(2 * 1440 + 120);
        StatisticsOptions options = startingWithin15("care", 1440).by("hour");
        Search search = Search.of(trial).statistics(options).require("share_within_target>=0.8");
        for (int i = 0; i < 6; i++) {
            search = search.choose("starts." + (i + 1), lowest.get(i), lowest.get(i) + 3);
        }
        Search.Result found = search.run();
        ToDoubleBiFunction<List<Integer>, Integer> worstHour = (starts, runs) -> figures(
                        trial.withModel(new Desk(starts)).runs(runs), options.only("share_within_target"))
                .byGroup()
                .doubleColumn("mean")
                .min();
        int best = grid(lowest, 4)
                .sorted(Comparator.comparingInt(DecisionWork::total))
                .filter(starts -> worstHour.applyAsDouble(starts, 4) > 0.4
                        && worstHour.applyAsDouble(starts, 30) > 0.68
                        && worstHour.applyAsDouble(starts, 1_000) > 0.78
                        && worstHour.applyAsDouble(starts, 20_000) >= 0.8)
                .mapToInt(DecisionWork::total)
                .findFirst()
                .orElseThrow();
        int byErlang = grid(Collections.nCopies(6, 0), 12)
                .filter(starts -> IntStream.range(0, 24)
                        .allMatch(hour -> erlangC(
                                        starts.get(hour / 4) + starts.get((hour / 4 + 5) % 6),
                                        ARRIVALS_BY_HOUR[hour] / 60 * MEAN_CARE)
                                >= 0.8))
                .mapToInt(DecisionWork::total)
                .min()
                .orElseThrow();
        System.err.println("  " + found.summary() + "\n  The best costs " + best + ", and Erlang C's " + byErlang);
        Goal.atMost(1.03, Double.NaN).print("Cost of a six-shift rota, × the best of all 4,096", found.cost() / best);

        Goal.atMost(0.999, Double.NaN)
                .print("The same, × the cheapest that covers Erlang C in each hour", found.cost() / byErlang);
    }

    /** The share who start within 15 minutes. */
    private static double erlangC(int servers, double load) {
        double blocked = 1;
        for (int n = 1; n <= servers; n++) {
            blocked = load * blocked / (n + load * blocked);
        }
        return servers <= load
                ? 0
                : 1 - blocked / (1 - load / servers * (1 - blocked)) * Math.exp(-(servers - load) * 15 / MEAN_CARE);
    }
}
