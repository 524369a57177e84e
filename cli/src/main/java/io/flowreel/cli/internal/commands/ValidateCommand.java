package io.flowreel.cli.internal.commands;

import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.cli.internal.flags.ThreadsFlag;
import io.flowreel.core.Model;
import io.flowreel.fitting.internal.checking.Checking;
import io.flowreel.logging.InputException;
import io.flowreel.terminal.internal.flags.ModelFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel validate}. */
@Command(
        description = "Hold a model to a log, and say where it can be trusted.",
        footer = "  flowreel validate Clinic.java visits.csv --set nCubicles=9 --out checked")
final class ValidateCommand extends Job {
    @Mixin
    ModelFlags model = new ModelFlags();

    @CommandLine.Parameters(index = "1", paramLabel = "LOG", description = "A log of any shape")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Folder to write into (validation)")
    Path out = Path.of("validation");

    @Option(names = "--run", paramLabel = "N", description = "The run to use, of a log that has several (the first)")
    @Nullable
    String run;

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    @Mixin
    ReadFlags reading = new ReadFlags();

    ValidateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        if (!(model.parameters(terminal).model() instanceof Model own)) {
            throw new InputException("That model runs on another engine, so it can only be run.");
        }
        var checking = new Checking(reading.read(file, run, terminal), Optional.empty());
        checking.place = threads.place();
        terminal.tell(checking.validate(own, out));
    }
}
