package io.flowreel.spark;

import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import picocli.CommandLine;

/** The entry point for {@code spark-submit}. It takes a model and the options of {@code flowreel run}. */
public final class SparkRun {
    private SparkRun() {}

    /** Runs a command line, and exits with 1 if the model fails or 2 for bad input. */
    public static void main(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        int status = Job.execute(new CommandLine(new SparkCommand(terminal)), terminal, args);
        if (status != 0) { // a cluster manager takes any exit from the driver for a failure
            System.exit(status);
        }
    }
}
