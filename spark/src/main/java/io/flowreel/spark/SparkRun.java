package io.flowreel.spark;

import io.flowreel.terminal.internal.flags.SearchFlags;
import io.flowreel.terminal.internal.flags.SensitivityFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.Arrays;
import picocli.CommandLine;

/** The entry point for {@code spark-submit}. It takes a model and the options of {@code flowreel run}, or a {@code search} or {@code sensitivity} command. */
public final class SparkRun {
    private SparkRun() {}

    /** Runs a command line, and exits with 1 if the model fails or 2 for bad input. */
    public static void main(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        String[] rest = Arrays.stream(args).skip(1).toArray(String[]::new);
        int status = switch (args.length == 0 ? "" : args[0]) {
            case "search" -> Job.execute(DecisionCommand.of(terminal, new SearchFlags()), terminal, rest);
            case "sensitivity" -> Job.execute(DecisionCommand.of(terminal, new SensitivityFlags()), terminal, rest);
            default -> Job.execute(new CommandLine(new SparkCommand(terminal)), terminal, args);
        };
        if (status != 0) { // a cluster manager takes any exit from the driver for a failure
            System.exit(status);
        }
    }
}
