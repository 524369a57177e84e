package io.flowreel.spark;

import io.flowreel.core.Model;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Plan;
import io.flowreel.terminal.internal.flags.RunFlags;
import io.flowreel.terminal.internal.models.SourceModel;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    RunFlags flags = new RunFlags();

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
        Experiment experiment = flags.experiment(out, terminal);
        Plan plan = experiment.plan;
        Object model = plan.scenarios().get(0).model();
        if (!(model instanceof Model)) {
            throw new InputException(plan.title() + " runs on another engine, and only on one machine.");
        }
        plan.cases().forEach(Cluster::requireSerialisable);
        experiment.writesLogs = false;
        experiment.writesAnimations = false;
        experiment.finish = this::withCommand;
        experiment.check();
        terminal.warn(localOnly.isEmpty() ? List.of() : List.of("--threads and --layout have no effect on Spark."));
        try (JavaSparkContext spark = contextFor(plan.title(), model)) {
            experiment.place = new Cluster(spark);
            terminal.tell(LogFolder.writingTo(logs, spark, files -> {
                experiment.otherFiles = files;
                return experiment.run();
            }));
        }
        terminal.say("To watch run N, give flowreel run the same options and --only-run N.");
    }

    /** A context whose executors can load a model. */
    static JavaSparkContext contextFor(String title, Object model) {
        var spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Flowreel: " + title));
        if (model.getClass().getClassLoader() instanceof SourceModel compiled) {
            spark.addJar(jarOf(compiled).toUri().toString());
        }
        return spark;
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
