package io.flowreel.benchmarks;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.examples.EmergencyDepartment;
import io.flowreel.examples.WaitingList;
import io.flowreel.examples.Ward;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The models that people run, beside the same models on SimPy. */
enum ServiceWork {
    EMERGENCY("the emergency department", new EmergencyDepartment(), 2 * 24 * 60, 1_000, 30),
    WARD("a ward's year", new Ward(), 365, 500, 15),
    WAITING_LIST("a waiting list of 100,000", new WaitingList(100_000, 2_000, 1_100, 330, 0.3), 52, 1, 1);

    private static final List<String> NAMED = List.of("mean_time_in_system", "p95_time_in_system", "reneged");

    /** The launcher's inlining, which {@code flowreel run} makes its runs with. */
    private static final String AS_LAUNCHED = "-XX:InlineSmallCode=1000";

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // a trial is immutable
    private final Trial trial;

    private final int simpyRuns;

    ServiceWork(String title, Model model, double duration, int runs, int simpyRuns) {
        this.title = title;
        trial = Trial.of(model).duration(duration).runs(runs).threads(1);
        this.simpyRuns = simpyRuns;
    }

    static void measure() {
        for (ServiceWork service : values()) {
            service.checkAgainstSimpy();
            Rounds.of(Map.of(
                            "simpy", Side.of(service.simpy(service.simpyRuns, "timed")),
                            "all", Side.java(Main.NEWER, "all:" + service, Main.OPEN, AS_LAUNCHED),
                            "named", Side.java(Main.NEWER, "named:" + service, Main.OPEN, AS_LAUNCHED)))
                    .ratio(
                            "A run of " + service.title + ", with all statistics, × SimPy",
                            "simpy",
                            "all",
                            Goal.atLeast(20, 50))
                    .ratio("The same, with three named figures", "simpy", "named", Goal.atLeast(30, 60));
        }
    }

    String[] simpy(int runs, String mode) {
        return new String[] {
            Main.PYTHON,
            "benchmarks/src/main/python/services.py",
            name().toLowerCase(Locale.ROOT).replace('_', '-'),
            Integer.toString(runs),
            mode
        };
    }

    /** Seconds for each run. */
    double time(boolean all) {
        StatisticsOptions options = StatisticsOptions.defaults();
        for (String figure : all ? List.<String>of() : NAMED) {
            options = options.only(figure);
        }
        Statistics.Collector collector = Statistics.collector(options);
        return Worker.seconds(
                        () -> {
                            trial.forEachRun(run -> collector.add(run.log()));
                            return collector.result();
                        },
                        figures -> figures.estimate("mean_time_in_system", "").mean() > 0)
                / trial.runs();
    }

    /** Prints, for each of some runs, what {@code services.py figures} does. */
    double printFigures() {
        trial.runs(checkedRuns()).forEachRun(run -> {
            Statistics figures = Statistics.of(run.log(), StatisticsOptions.defaults());
            System.out.println(figures.estimate("arrivals", "").mean() + " "
                    + run.log().stream()
                            .filter(row -> row.event().endsWith("_reneged"))
                            .count() + " "
                    + figures.estimate("in_system_at_end", "").mean() + " "
                    + figures.estimate("mean_time_in_system", "").mean());
        });
        return 0;
    }

    private int checkedRuns() {
        return Math.max(4, 8 * simpyRuns);
    }

    /** The two sides have their own random numbers, so their means must agree within four standard errors. */
    private void checkAgainstSimpy() {
        List<double[]> theirs = Side.table(checkedRuns(), simpy(checkedRuns(), "figures"));
        List<double[]> ours = Side.table(checkedRuns(), Side.javaCommand(Main.NEWER, "figures:" + this, Main.OPEN));
        List<String> names = List.of("arrived", "gave up", "still there", "mean visit");
        for (int i = 0; i < names.size(); i++) {
            double[] a = meanAndVariance(ours, i);
            double[] b = meanAndVariance(theirs, i);
            String both =
                    String.format(Locale.ROOT, "%s, %s: %.5g here, %.5g on SimPy", title, names.get(i), a[0], b[0]);
            System.err.println("  " + both);
            Worker.check(Math.abs(a[0] - b[0]) <= 4 * Math.sqrt(a[1] + b[1]), both);
        }
    }

    /** A column's mean, and the variance of that mean. */
    private static double[] meanAndVariance(List<double[]> runs, int column) {
        double mean = runs.stream().mapToDouble(run -> run[column]).average().orElseThrow();
        double squares = runs.stream()
                .mapToDouble(run -> Math.pow(run[column] - mean, 2))
                .sum();
        return new double[] {mean, squares / (runs.size() - 1) / runs.size()};
    }
}
