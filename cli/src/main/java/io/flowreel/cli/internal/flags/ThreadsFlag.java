package io.flowreel.cli.internal.flags;

import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Workplace;
import picocli.CommandLine.Option;

/** How many runs this machine makes at once. */
public final class ThreadsFlag {
    @Option(names = "--threads", paramLabel = "N", description = "Runs at once (one for each processor)")
    int threads = Runtime.getRuntime().availableProcessors();

    public Workplace place() {
        if (threads < 1) {
            throw new InputException("--threads must be at least 1.");
        }
        return Workplace.threads(threads);
    }
}
