package io.flowreel.cli.internal.commands;

import io.flowreel.cli.internal.flags.ThreadsFlag;
import io.flowreel.terminal.internal.flags.SensitivityFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel sensitivity}. */
@Command(
        description = "Find which parameters matter most to some figures.",
        footer =
                "  flowreel sensitivity clinic --set nCubicles=9 --range arrivalMean=4.5..6 --range treatMean=30..42 --figure mean_wait --out out")
final class SensitivityCommand extends Job {
    @Mixin
    SensitivityFlags flags = new SensitivityFlags();

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    @Option(names = "--no-animations", hidden = true, description = "As it is here anyway")
    boolean noAnimations;

    SensitivityCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        terminal.tell(flags.prepare(terminal).work().run(threads.place(), Optional.empty()));
    }
}
