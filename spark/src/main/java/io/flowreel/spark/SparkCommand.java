package io.flowreel.spark;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.cli.internal.flags.StatisticsFlags;
import io.flowreel.cli.internal.flags.TrialFlags;
import io.flowreel.cli.internal.terminal.Job;
import io.flowreel.cli.internal.terminal.Terminal;
import io.flowreel.cli.internal.trials.Experiment;
import io.flowreel.cli.internal.trials.Plan;
import io.flowreel.cli.internal.trials.SourceModel;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.logging.InputException;
import io.flowreel.report.Report;
import io.flowreel.report.internal.output.ReportFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel run}, on a cluster. */
@Command(
        name = "flowreel-spark.jar",
        description = "Run a model on Spark, and write its report.",
        footer =
                "  spark-submit --jars model.jar flowreel-spark.jar org.example.Clinic --vary nCubicles=3,7 --runs 1000 --out out")
final class SparkCommand extends Job {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder on the driver for the report")
    Path out = Path.of("");

    @Option(names = "--logs", paramLabel = "PATH", description = "Have the executors write each run's log there")
    String logs = "";

    @Mixin
    TrialFlags trial = new TrialFlags();

    @Mixin
    StatisticsFlags statistics = new StatisticsFlags();

    @Option(
            names = {"--no-animations", "--no-logs"},
            hidden = true,
            description = "As they are here anyway")
    boolean[] alreadySo = {};

    @Option(
            names = {"--threads", "--layout"},
            hidden = true,
            description = "Of no use here")
    List<String> localOnly = new ArrayList<>();

    SparkCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        Plan plan = trial.plan(terminal);
        StatisticsOptions options = statistics.options();
        plan.requireWindow(options);
        Object model = plan.scenarios().get(0).model();
        if (!(model instanceof Model)) {
            throw new InputException(plan.title() + " runs on another engine, and only on one machine.");
        }
        Map<String, Consumer<Path>> parameters = plan.parameterFiles(false);
        OutputFolder folder = Experiment.folder(out).reserve(ReportFiles.NAMES).reserve(parameters.keySet());
        var trials = new LinkedHashMap<String, Trial>();
        plan.scenarios()
                .forEach(scenario -> trials.put(scenario.folder().isEmpty() ? "" : scenario.name(), scenario.trial()));
        var results = new LinkedHashMap<String, Statistics>();
        try (var spark =
                new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Flowreel: " + plan.title()))) {
            if (model.getClass().getClassLoader() instanceof SourceModel compiled) {
                spark.addJar(jarOf(compiled).toUri().toString());
            }
            SparkTrials.on(spark)
                    .logsTo(logs)
                    .statistics(trials, options)
                    .forEach((name, figures) ->
                            results.put(name.isEmpty() ? plan.scenarios().get(0).name() : name, figures));
        }
        Report report = withCommand(plan.report(Comparison.of(results)));
        parameters.forEach((name, writer) -> writer.accept(folder.file(name)));
        report.write(out);
        terminal.warn(localOnly.isEmpty() ? List.of() : List.of("--threads and --layout have no effect on Spark."));
        terminal.warn(Experiment.warningsOf(results));
        terminal.say(report + "\n\nOpen " + out.resolve(ReportFiles.PAGE)
                + "\nTo watch run N, give flowreel run the same options and --only-run N.");
    }

    private static Path jarOf(SourceModel compiled) {
        try {
            Path jar = Files.createTempFile("flowreel-model", ".jar");
            jar.toFile().deleteOnExit();
            compiled.writeJar(jar);
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
