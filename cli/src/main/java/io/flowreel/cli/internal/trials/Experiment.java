package io.flowreel.cli.internal.trials;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.RunAnalysis;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.animation.Animated;
import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.cli.internal.terminal.Progress;
import io.flowreel.cli.internal.terminal.Terminal;
import io.flowreel.core.internal.trials.InOrder;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.report.Report;
import io.flowreel.report.internal.output.ReportFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a plan on this machine, and writes each run's log and animation as it ends, then the report. */
public final class Experiment {
    /** What an {@link OutputFolder} lists the animations that were made for a report under. */
    public static final String REPORT_ANIMATIONS = "report-animations";

    private static final int MOST_WARNINGS = 50;

    /** Fewer runs than this may agree by chance, and stop too soon. */
    private static final int FEWEST_FOR_PRECISION = 10;

    private record Task(Plan.Scenario scenario, int run) {
        String log() {
            return scenario.folder() + "logs/run-" + run + ".csv";
        }

        String page() {
            return scenario.folder() + "animations/run-" + run + ".html";
        }
    }

    private record Done(Task task, List<MeasuredRun> figures, List<String> warnings) {}

    public StatisticsOptions statistics = StatisticsOptions.defaults();
    public UnaryOperator<AnimationOptions> look = UnaryOperator.identity();
    public Optional<Layout> layout = Optional.empty();
    public int threads = Runtime.getRuntime().availableProcessors();
    public boolean writesLogs = true;
    public boolean writesAnimations = true;

    /** The one run to make, or 0 for all. */
    public int only;

    /** The share of each headline that its interval must be within, or NaN to make just the plan's runs. */
    public double precision = Double.NaN;

    public int mostRuns = 1_000;
    public UnaryOperator<Report> finish = UnaryOperator.identity();

    private final Map<String, Statistics.Collector> collectors = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Plan plan;
    private final Terminal terminal;
    public final OutputFolder out;

    public Experiment(Plan plan, Path folder, Terminal terminal) {
        this.plan = plan;
        this.terminal = terminal;
        out = folder(folder);
    }

    /** The folder of a trial, whose earlier logs, animations and report all go when a new trial writes there. */
    public static OutputFolder folder(Path path) {
        return new OutputFolder(path, "run", ReportFiles.JOB, REPORT_ANIMATIONS);
    }

    public Report run() {
        plan.requireWindow(statistics);
        boolean toPrecision = !Double.isNaN(precision);
        int runs = only > 0
                ? only
                : Math.max(plan.scenarios().get(0).trial().runs(), toPrecision ? FEWEST_FOR_PRECISION : 0);
        makeRuns(only > 0 ? only : 1, runs);
        for (int needed; toPrecision && (needed = report().runsNeeded(precision)) > runs; ) {
            if (runs >= mostRuns) {
                warnings.add("After " + Numbers.count(runs, "run", "runs")
                        + " some headlines are less exact than was asked. About " + Numbers.count(needed, "run", "runs")
                        + " would do; allow them with --max-runs.");
                break;
            }
            // The number needed is itself unsure, so it is approached in steps.
            int next = Math.min(mostRuns, Math.min(2 * runs, needed + needed / 20));
            makeRuns(runs + 1, next);
            runs = next;
        }
        Report report = finish.apply(report());
        report.write(out.path());
        terminal.warn(
                Stream.concat(warningsOf(results()).stream(), warnings.stream()).toList());
        return report;
    }

    /** Makes the runs from one number to another, of every scenario. */
    private void makeRuns(int first, int last) {
        int runs = last - first + 1;
        if ((long) runs * plan.scenarios().size() > Integer.MAX_VALUE) {
            throw new InputException("That is over two billion runs. Ask for fewer.");
        }
        int count = runs * plan.scenarios().size();
        IntFunction<Task> task =
                number -> new Task(plan.scenarios().get((number - 1) / runs), first + (number - 1) % runs);
        Map<String, Consumer<Path>> parameters = plan.parameterFiles(writesLogs || writesAnimations);
        out.reserve(ReportFiles.NAMES).reserve(parameters.keySet());
        for (int number = 1; number <= count; number++) {
            out.reserve(writesLogs ? List.of(task.apply(number).log()) : List.of())
                    .reserve(writesAnimations ? List.of(task.apply(number).page()) : List.of());
        }
        try (var progress = new Progress(terminal, plan.title(), count)) {
            InOrder.run(count, threads, number -> make(task.apply(number)), done -> {
                if (collectors.isEmpty()) { // no sooner, so that a model that fails at once leaves the old results
                    parameters.forEach((name, writer) -> writer.accept(out.file(name)));
                }
                done.figures.forEach(MeasuredScenario.of(collectors.computeIfAbsent(
                        done.task.scenario.name(), unused -> Statistics.collector(statistics)))::add);
                done.warnings.stream()
                        .filter(unused -> warnings.size() < MOST_WARNINGS)
                        .forEach(warnings::add);
                progress.step();
            });
        }
    }

    private Map<String, Statistics> results() {
        var results = new LinkedHashMap<String, Statistics>();
        collectors.forEach((name, collector) -> results.put(name, collector.result()));
        return results;
    }

    private Report report() {
        Map<String, Plan.Scenario> byName =
                plan.scenarios().stream().collect(Collectors.toMap(Plan.Scenario::name, scenario -> scenario));
        return plan.report(Comparison.of(new LinkedHashMap<>(results())))
                .animations((name, run) -> writesAnimations
                        ? new Task(requireNonNull(byName.get(name)), Integer.parseInt(run)).page()
                        : "");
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

    private Done make(Task task) {
        EventLog log = task.scenario.log(task.run);
        String title = plan.title() + (task.scenario.folder().isEmpty() ? "" : ", " + task.scenario.name()) + ", run "
                + task.run;
        Animation animation = writesAnimations ? animate(task.scenario, log, title) : null;
        if (writesLogs) {
            log.write(out.file(task.log()));
        }
        if (animation != null) {
            animation.writeHtml(out.file(task.page()));
        }
        return new Done(
                task,
                RunAnalysis.of(
                        log,
                        StatisticsSettings.of(statistics),
                        only > 0 ? 0 : (task.run - 1L) * plan.scenarios().size()),
                animation == null ? List.of() : animation.warnings());
    }

    public Animation animate(Plan.Scenario scenario, EventLog log, String title) {
        Optional<Animated> own =
                Optional.of(scenario.model()).filter(Animated.class::isInstance).map(Animated.class::cast);
        // A model's own options, such as its floor plan, belong with its own layout.
        AnimationOptions options = own.filter(unused -> layout.isEmpty())
                .map(Animated::animationOptions)
                .orElse(AnimationOptions.defaults());

        options = Settings.of(options).look().title() != null ? options : options.look(each -> each.title(title));
        return animate(log, layout.or(() -> own.map(Animated::layout)), look.apply(options.scenario(scenario.model())));
    }

    /** A log on a layout, or on an automatic one. */
    public static Animation animate(EventLog log, Optional<Layout> layout, AnimationOptions options) {
        return layout.isPresent()
                ? Animation.animateActivityLog(log, layout.get(), options)
                : Animation.animateActivityLog(log, options);
    }
}
