package io.flowreel.terminal.internal.flags;

import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.study.internal.running.Runner;
import io.flowreel.study.internal.running.Tunable;
import io.flowreel.study.internal.running.Workplace;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options of a command that tries one model at many values, wherever the runs are made. */
public abstract class DecisionFlags {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder to write into")
    Path out = Path.of("");

    @Option(
            names = "--total-runs",
            paramLabel = "N",
            description = "Most runs in all (no limit for search, 25,000 for sensitivity)")
    @Nullable
    Long totalRuns;

    @Option(names = "--no-logs", hidden = true, description = "As it is here anyway")
    boolean noLogs;

    @Mixin
    TrialFlags trial = new TrialFlags();

    @Mixin
    public StatisticsFlags statistics = new StatisticsFlags();

    /** Makes the help true of one model: it has no scenarios, and to ask for some gives a message. */
    public static void fit(CommandSpec command) {
        change(command, "--vary", option -> option.hidden(true));
        change(command, "--scenarios", option -> option.hidden(true));
        change(command, "--runs", option -> option.description("The fewest runs for an answer (${DEFAULT-VALUE})"));
    }

    private static void change(CommandSpec command, String name, UnaryOperator<OptionSpec.Builder> how) {
        OptionSpec option = command.findOption(name);
        command.remove(option).addOption(how.apply(option.toBuilder()).build());
    }

    /** Work that has been read from the flags, and waits for a place to make its runs. */
    public interface Work {
        Experiment.Result run(Workplace place, Optional<Pictures> pictures);
    }

    /** The model, and the work to do on it. */
    public record Prepared(Tunable model, Work work) {}

    public abstract Prepared prepare(Terminal terminal);

    final void setUp(Runner runner, Workplace place) {
        runner.place = place;
        runner.limit = totalRuns == null ? runner.limit : totalRuns;
    }
}
