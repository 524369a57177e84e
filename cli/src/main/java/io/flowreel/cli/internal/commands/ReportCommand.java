package io.flowreel.cli.internal.commands;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.RunAnalysis;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.cli.internal.logs.LogGroups;
import io.flowreel.cli.internal.logs.LogNames;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.Report;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.terminal.internal.flags.StatisticsFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Progress;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel report}. */
@Command(
        description = {
            "Report the waits, queues and utilisation of logs.",
            "Each log is a scenario, and the first is the baseline; but files of one folder that are named like run-1.csv and run-2.csv are the runs of one. It also takes the animation options of flowreel animate."
        },
        footer = {
            "  flowreel report visits.csv --target 240 --out report",
            "  flowreel report three/logs seven/logs --warm-up 120 --out report"
        })
public final class ReportCommand extends Job {

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "LOG",
            description = "A log, a folder of logs, or - for standard input")
    List<Path> given = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder to write into")
    Path out = Path.of("");

    @Option(names = "--title", paramLabel = "TEXT", description = "Heading of the page")
    @Nullable
    String title;

    @Option(
            names = "--paired",
            description = "Compare runs of the same number, for logs of another tool on common random numbers")
    boolean paired;

    @Option(names = "--no-animations", description = "Write no animations")
    boolean noAnimations;

    @Mixin
    StatisticsFlags statistics = new StatisticsFlags();

    @Mixin
    PictureFlags picture = new PictureFlags(setting -> false);

    @Mixin
    ReadFlags reading = new ReadFlags();

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        List<Path> files = LogGroups.files(given);
        var folder = new OutputFolder(out, Experiment.REPORT_ANIMATIONS, ReportFiles.JOB).reserve(ReportFiles.NAMES);
        Optional<Layout> layout = picture.layout();
        StatisticsOptions options = layout.map(statistics::options).orElseGet(statistics::options);
        var figures = new LinkedHashMap<Path, List<MeasuredRun>>();
        var logs = new HashMap<Path, EventLog>();
        try (var progress = new Progress(terminal, "Reading", files.size())) {
            for (Path file : files) {
                EventLog log = reading.read(file, terminal);
                figures.put(file, RunAnalysis.of(log, StatisticsSettings.of(options), figures.size()));
                if (files.size() == 1
                        || !Files.isRegularFile(file)) { // any other is read again, so that memory holds one at a time
                    logs.put(file, log);
                }
                progress.step();
            }
        }
        var results = new LinkedHashMap<String, Statistics>();
        var fileOfRun = new HashMap<List<String>, Path>();
        LogGroups.scenarios(figures).forEach((name, own) -> {
            Statistics.Collector collector = Statistics.collector(options);
            MeasuredScenario all = MeasuredScenario.of(collector);
            own.forEach(file -> requireNonNull(figures.get(file)).forEach(run -> {
                all.add(run, LogGroups.runOf(file, run));
                fileOfRun.put(List.of(name, all.runs.get(all.runs.size() - 1)), file);
            }));
            results.put(name, collector.result());
        });
        Comparison comparison = paired ? Comparison.of(results).paired() : Comparison.of(results);
        Map<Path, String> pages = noAnimations ? Map.of() : animations(files, logs, layout, folder);
        folder.begin();
        String usualTitle = results.size() > 1
                ? "Results"
                : Labels.titleOf(results.keySet().iterator().next());
        Report report = withCommand(Report.of(comparison))
                .title(requireNonNullElse(title, usualTitle))
                .animations((name, run) -> {
                    Path file = requireNonNull(fileOfRun.get(List.of(name, run)));
                    return !pages.containsKey(file)
                            ? ""
                            : pages.get(file)
                                    + (requireNonNull(figures.get(file)).size() > 1 ? "#run=" + run : "");
                });
        report.write(out);
        List<MeasuredRun> firsts =
                figures.values().stream().map(runs -> runs.get(0)).toList();
        terminal.warn(Experiment.warningsOf(results));
        terminal.say(firsts.stream()
                .flatMap(run -> run.readAs.stream())
                .distinct()
                .limit(12)
                .collect(joining("\n", "Read as ", "\n"))
                .replaceAll("[\\p{Cntrl}&&[^\\n]]", "?"));
        terminal.say(report + "\n\n"
                + (firsts.stream().allMatch(run -> run.leftOut.isEmpty())
                        ? ""
                        : "The rows that were left out are in " + out.resolve(LeftOut.FILE) + "\n")
                + "Open " + out.resolve(ReportFiles.PAGE));
        terminal.show(out.resolve(ReportFiles.PAGE));
    }

    /** The page of each log, from the report's folder: the one that its run wrote, or else a new one. */
    private Map<Path, String> animations(
            List<Path> files, Map<Path, EventLog> kept, Optional<Layout> layout, OutputFolder folder) {
        var pages = new HashMap<Path, String>();
        List<String> names = LogNames.of(files);
        Map<String, String> fileNames = FileNames.of(names);
        try (var progress = new Progress(terminal, "Animating", files.size())) {
            for (int i = 0; i < files.size(); i++) {
                Path file = files.get(i);
                Path logs = requireNonNull(file.toAbsolutePath().normalize().getParent());
                Path existing = logs.resolveSibling("animations").resolve(LogNames.stem(file) + ".html");
                Path here = out.toAbsolutePath().normalize();
                if (layout.isEmpty()
                        && logs.endsWith("logs")
                        && Files.exists(existing)
                        && Objects.equals(here.getRoot(), existing.getRoot())) {
                    pages.put(file, here.relativize(existing).toString());
                } else {
                    EventLog log = kept.containsKey(file) ? kept.get(file) : reading.read(file, terminal);
                    String page = Experiment.REPORT_ANIMATIONS + "/" + fileNames.get(names.get(i)) + ".html";
                    Pictures.animate(log, layout, picture.over(statistics.afterWarmUp(AnimationOptions.defaults())))
                            .writeHtml(folder.file(page));
                    pages.put(file, page);
                }
                progress.step();
            }
        }
        return pages;
    }
}
