package io.flowreel.cli;

import io.flowreel.cli.internal.commands.Root;
import io.flowreel.cli.internal.starting.ShortRuns;
import io.flowreel.terminal.internal.output.Terminal;

/** The {@code flowreel} command. Its exit status is 0 when done, 1 if the model failed, and 2 for bad input or usage. */
public final class Main {
    private Main() {}

    /** Runs a command line and exits. */
    public static void main(String[] args) {
        int status = Root.execute(Terminal.ofProcess(), args);
        if (status == 0 && args.length > 0 && args[0].equals("run")) {
            ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .ifPresent(used -> ShortRuns.ofUser(args).took(used.toMillis()));
        }
        System.exit(status);
    }
}
