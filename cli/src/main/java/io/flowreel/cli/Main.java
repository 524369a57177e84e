package io.flowreel.cli;

import io.flowreel.cli.internal.commands.Root;
import io.flowreel.terminal.internal.output.Terminal;

/** The {@code flowreel} command. Its exit status is 0 when done, 1 if the model failed, and 2 for bad input or usage. */
public final class Main {
    private Main() {}

    /** Runs a command line and exits. */
    public static void main(String[] args) {
        System.exit(Root.execute(Terminal.ofProcess(), args));
    }
}
