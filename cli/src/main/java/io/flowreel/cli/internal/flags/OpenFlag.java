package io.flowreel.cli.internal.flags;

import io.flowreel.terminal.internal.output.Terminal;
import picocli.CommandLine.Option;

/** The option of every command that ends in something to look at. */
public final class OpenFlag {
    @Option(names = "--open", order = 1, description = "Open the result when it is ready")
    boolean open;

    /** A terminal that hands a command's result to a viewer, if this flag is given. */
    public Terminal over(Terminal terminal, Terminal.Viewer viewer) {
        return terminal.with(address -> {
            if (open) {
                viewer.show(address);
            }
        });
    }
}
