package io.flowreel.study.internal.running;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.animation.Animation;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.EventLog;
import io.flowreel.report.Report;
import io.flowreel.report.internal.output.ReportFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs a plan, and writes each run's log and animation as it ends, then the report. */
public final class Experiment {
    /** What an {@link OutputFolder} lists the animations that were made for a report under. */
    public static final String REPORT_ANIMATIONS = "report-animations";

    /** Fewer runs than this may agree by chance, and stop too soon. */
    private static final int FEWEST_FOR_PRECISION = 10;

    /** The main figures as plain text, the file to open, and what to know before trusting them. */
    public record Result(String summary, Path file, List<String> warnings) {}

    public StatisticsOptions statistics = StatisticsOptions.defaults();
    public Pictures pictures = Pictures.usual();
    public Workplace place = Workplace.threads(Runtime.getRuntime().availableProcessors());
    public Watcher watcher = Watcher.NOBODY;
    public boolean writesLogs = true;
    public boolean writesAnimations = true;
    /** The format of a film to write beside each animation, or empty. */
    public String film = "";

    /** What is written of each run when neither of those is. Unlike them, it can be done on a cluster. */
    public Trials.RunFiles otherFiles = Trials.RunFiles.NONE;

    /** The one run to make, or 0 for all. */
    public int only;

    /** The share of each headline that its interval must be within, or NaN to make just the plan's runs. */
    public double precision = Double.NaN;

    public int mostRuns = 1_000;
    public UnaryOperator<Report> finish = UnaryOperator.identity();
    public final OutputFolder out;
    public final Plan plan;

    private final Map<String, Plan.Scenario> byName = new HashMap<>();
    private boolean begun;

    /** The folder's earlier logs, animations and report all go when the first run has ended. */
    public Experiment(Plan plan, Path folder) {
        this.plan = plan;
        out = new OutputFolder(folder, "run", ReportFiles.JOB, REPORT_ANIMATIONS);
        plan.scenarios().forEach(scenario -> byName.put(scenario.name(), scenario));
    }

    /** Refuses what cannot work, before any run is made. */
    public void check() {
        plan.requireWindow(statistics);
        out.reserve(ReportFiles.NAMES).reserve(parameterFiles().keySet());
    }

    public Result run() {
        check();
        var trials = new Trials(plan.cases(), statistics);
        var warnings = new ArrayList<String>();
        boolean toPrecision = !Double.isNaN(precision);
        int runs =
                only > 0 ? only : Math.max(plan.cases().get(0).trial().runs(), toPrecision ? FEWEST_FOR_PRECISION : 0);
        makeRuns(trials, Math.max(1, only), runs);
        for (int needed; toPrecision && (needed = runsNeeded(trials)) > runs; ) {
            if (runs >= mostRuns) {
                warnings.add("After " + Numbers.count(runs, "run", "runs")
                        + " some headlines are less exact than was asked. About " + Numbers.count(needed, "run", "runs")
                        + " would do; allow them with --max-runs.");
                break;
            }
            // The number needed is itself unsure, so it is approached in steps.
            int next = (int) Math.min(mostRuns, Math.min(2L * runs, needed + needed / 20L));
            makeRuns(trials, runs + 1, next);
            runs = next;
        }
        warnings.addAll(0, trials.warnings());
        warnings.addAll(0, warningsOf(trials.results(firstName())));
        if (!isWhole()) {
            NamedFigures figures = named(trials);
            return new Result(figures.toString(), ReportFiles.writeFigures(figures.scenarios(), out.path()), warnings);
        }
        Report report = finish.apply(report(trials));
        report.write(out.path());
        return new Result(report.toString(), out.path().resolve(ReportFiles.PAGE), warnings);
    }

    private boolean isWhole() {
        return StatisticsSettings.of(statistics).wanted().only().isAll();
    }

    private int runsNeeded(Trials trials) {
        return isWhole() ? report(trials).runsNeeded(precision) : named(trials).runsNeeded(precision);
    }

    private Map<String, Consumer<Path>> parameterFiles() {
        return plan.parameterFiles(writesLogs || writesAnimations);
    }

    /** Makes the runs from one number to another, of every scenario. */
    private void makeRuns(Trials trials, int first, int last) {
        int count = Trials.requireFew((last - first + 1L) * plan.scenarios().size());
        boolean writes = writesLogs || writesAnimations;
        for (Case scenario : writes ? plan.cases() : List.<Case>of()) {
            for (int run = first; run <= last; run++) {
                out.reserve(writesLogs ? List.of(log(scenario, run)) : List.of())
                        .reserve(writesAnimations ? List.of(page(scenario, run)) : List.of())
                        .reserve(film.isEmpty() ? List.of() : List.of(film(scenario, run)));
            }
        }
        try (Watcher.Steps progress = watcher.begin(plan.title(), count)) {
            trials.run(place, first, unused -> last, writes ? this::write : otherFiles, () -> {
                if (!begun) { // no sooner, so that a model that fails at once leaves the old results
                    begun = true;
                    parameterFiles().forEach((name, writer) -> writer.accept(out.file(name)));
                }
                progress.step();
            });
        }
    }

    private static String log(Case scenario, int run) {
        return scenario.folder() + "logs/run-" + run + ".csv";
    }

    private static String page(Case scenario, int run) {
        return scenario.folder() + "animations/run-" + run + ".html";
    }

    private String film(Case scenario, int run) {
        return scenario.folder() + "animations/run-" + run + "." + film;
    }

    private List<String> write(Case scenario, int run, EventLog log) {
        String name = scenario.name();
        String title = plan.title() + (name.isEmpty() ? "" : ", " + name) + ", run " + run;
        Animation animation =
                writesAnimations ? pictures.animate(scenario(name.isEmpty() ? firstName() : name), log, title) : null;
        if (writesLogs) {
            log.write(out.file(log(scenario, run)));
        }
        if (animation == null) {
            return List.of();
        }
        animation.writeHtml(out.file(page(scenario, run)));
        List<String> ofFilm = film.isEmpty() ? List.of() : animation.writeFilm(out.file(film(scenario, run)));
        return Stream.concat(animation.warnings().stream(), ofFilm.stream()).toList();
    }

    private Plan.Scenario scenario(String name) {
        return requireNonNull(byName.get(name));
    }

    private String firstName() {
        return plan.scenarios().get(0).name();
    }

    private NamedFigures named(Trials trials) {
        return NamedFigures.of(
                Comparison.of(trials.results(firstName())), plan.cases().get(0), Math.max(1, only));
    }

    private Report report(Trials trials) {
        return plan.report(Comparison.of(trials.results(firstName())))
                .animations(
                        (name, run) -> writesAnimations ? page(scenario(name).toRun(), Integer.parseInt(run)) : "");
    }

    /** The warnings of scenarios, each under its scenario's name unless it holds for all. */
    public static List<String> warningsOf(Map<String, Statistics> results) {
        var scenarios = new LinkedHashMap<String, List<String>>();
        results.forEach((name, statistics) -> statistics
                .warnings()
                .forEach(warning -> scenarios
                        .computeIfAbsent(warning, unused -> new ArrayList<>())
                        .add(name)));
        return scenarios.entrySet().stream()
                .map(entry ->
                        (entry.getValue().size() == results.size() ? "" : Phrases.listed(entry.getValue(), 3) + ": ")
                                + entry.getKey())
                .toList();
    }
}
