package io.flowreel.spark;

import io.flowreel.study.internal.running.Pictures;
import io.flowreel.terminal.internal.flags.DecisionFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code flowreel search} or {@code sensitivity}, on a cluster. */
@Command(name = "flowreel-spark.jar search|sensitivity", description = "Answer a question about a model on Spark.")
final class DecisionCommand extends Job {
    @Option(names = "--no-animations", description = "Write no animation")
    boolean noAnimations;

    private final DecisionFlags flags;

    private DecisionCommand(Terminal terminal, DecisionFlags flags) {
        super(terminal);
        this.flags = flags;
    }

    static CommandLine of(Terminal terminal, DecisionFlags flags) {
        return new CommandLine(new DecisionCommand(terminal, flags)).addMixin("flags", flags);
    }

    @Override
    public void run() {
        DecisionFlags.Prepared prepared = flags.prepare(terminal);
        Cluster.requireSerialisable(prepared.model().caseWith(Map.of()));
        var pictures = new Pictures(Optional.empty(), flags.statistics::afterWarmUp);
        try (JavaSparkContext spark = SparkCommand.contextFor(
                prepared.model().title(), prepared.model().trial().model())) {
            terminal.tell(prepared.work()
                    .run(new Cluster(spark), Optional.of(pictures).filter(unused -> !noAnimations)));
        }
    }
}
