package io.flowreel.benchmarks;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.examples.CriticalCare;
import io.flowreel.examples.EmergencyDepartment;
import io.flowreel.examples.Ward;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.fitting.Fitting;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.ReadOptions;
import io.flowreel.study.Parameters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import tech.tablesaw.api.Table;

/** Whether a model that is fitted to a known one's log predicts a change, and how long a fit takes. */
final class FittingWork {
    private static final Path FOLDER = FileWork.FOLDER.resolve("fitting");
    private static final double YEAR = 365 * 1440;

    private FittingWork() {}

    static void measure() {
        Side.show(Side.javaCommand(Main.NEWER, "fitting", Main.OPEN));
        Path log = FOLDER.resolve("rows.csv");
        logOf(new EmergencyDepartment(), 0.12 * YEAR).write(log);
        Rounds.few(Map.of(
                        "fit", Side.command("./flowreel", "fit", log.toString(), "--out", FOLDER + "/fit"),
                        "report", Side.command("./flowreel", "report", log.toString(), "--out", FOLDER + "/report")))
                .ratio(
                        "Time to fit and check "
                                + Numbers.count(EventLog.read(log).size(), "row", "rows") + ", × their report",
                        "fit",
                        "report",
                        Goal.atMost(30, Double.NaN));
    }

    static void print() {
        Distances.measure();
        predict(
                "emergency",
                new EmergencyDepartment(),
                YEAR,
                6,
                Map.of(
                        "triageNurses",
                        "triage",
                        "clerks",
                        "registration",
                        "examRooms",
                        "examination",
                        "dayNurses",
                        "nurses",
                        "cubicles",
                        "treatment"));
        predict("critical-care", new CriticalCare(), YEAR / 60, 40, Map.of("beds", "bed"));
        predict("ward", new Ward(), 365, 40, Map.of("beds", "bed"));
        predict(
                "outpatients",
                new KnownModels.Outpatients(2, 3),
                YEAR,
                1,
                Map.of("nurses", "vitals", "doctors", "doctors"));
        predict(
                "rehabilitation",
                new KnownModels.Rehabilitation(13, 10),
                365,
                40,
                Map.of("acuteBeds", "acute", "rehabBeds", "rehab"));
    }

    /** A run's log, without the ids and the states of its units. */
    private static EventLog logOf(Model truth, double duration) {
        EventLog log = Trial.of(truth).duration(duration).seed(1).run(1).log();
        Table rows =
                log.filter(row -> !row.eventType().equals("resource_state")).toTable();
        return EventLog.from(
                rows.removeColumns("resource_id"), ReadOptions.defaults().timeUnit(log.timeUnit()));
    }

    /** Takes the length of a year, how many to run for each mean, and the fitted store for each of the true model's numbers. */
    private static void predict(String name, Model truth, double year, double years, Map<String, String> stores) {
        Parameters<Model> fitted = Parameters.of(Fitting.of(logOf(truth, year)).model());
        Parameters<Model> known = Parameters.of(truth);
        var errors = new ArrayList<Double>();
        int right = 0;
        for (Map.Entry<String, String> store : new TreeMap<>(stores).entrySet()) {
            int size = Integer.parseInt(requireNonNull(known.values().get(store.getKey())));
            String found = fitted.values().get("units." + store.getValue());
            right += Integer.toString(size).equals(found) ? 1 : 0;
            for (int changed : found == null ? new int[0] : new int[] {size - 1, size + 1}) {
                Parameters<Model> truly = known.set(store.getKey(), changed);
                if (store.getKey().equals("dayNurses")) {
                    truly = truly.set("nightNurses", changed - 2);
                }
                double real = meanStay(truly.model(), year, years);
                double predicted = meanStay(
                        fitted.set("units." + store.getValue(), Integer.parseInt(found) + changed - size)
                                .model(),
                        year,
                        years);
                System.err.printf(
                        Locale.ROOT,
                        "  %s, %s %d to %d (found %s): %.4g, and %.4g by the fit%n",
                        name,
                        store.getKey(),
                        size,
                        changed,
                        found,
                        real,
                        predicted);
                errors.add(100 * Math.abs(predicted / real - 1));
            }
        }
        Goal.atLeast(stores.size(), Double.NaN).print("Capacities recovered, " + name, right);
        Goal.atMost(10, 5)
                .print(
                        "Worst error in the mean stay with a unit more or fewer, %, " + name,
                        errors.stream().mapToDouble(each -> each).max().orElse(Double.NaN));
    }

    private static double meanStay(Model model, double year, double years) {
        Statistics.Collector collector = Statistics.collector(StatisticsOptions.defaults()
                .warmUp(Math.min(years, 1) * year / 10)
                .only("mean_time_in_system"));
        Trial.of(model)
                .duration(Math.min(years, 1) * year)
                .runs((int) Math.max(4, years))
                .forEachRun(run -> collector.add(run.log()));
        return collector.result().estimate("mean_time_in_system", "").mean();
    }
}
