package io.flowreel.cli.internal.commands;

import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.cli.internal.flags.ThreadsFlag;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.fitting.internal.checking.Checking;
import io.flowreel.fitting.internal.columns.ColumnFiles;
import io.flowreel.logging.InputException;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel fit}. */
@Command(
        description = "Fit a model to a log, and check it on data that it has not seen; or fit one column of a table.",
        footer = {
            "  flowreel fit visits.csv --out fitted",
            "  flowreel run fitted/model.yaml --set units.doctor=4 --out what-if",
            "  flowreel fit stays.xlsx --column days --by specialty --censored still_in --out stays"
        })
final class FitCommand extends Job {
    @CommandLine.Parameters(paramLabel = "LOG", description = "A log of any shape, or with --column any table")
    Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder to write into")
    Path out = Path.of("");

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "Fit a distribution to this column, or arrival rates if it has dates")
    @Nullable
    String column;

    @Option(
            names = "--censored",
            paramLabel = "COLUMN[=VALUE]",
            description = "With --column: what marks a stay that is not over")
    @Nullable
    String censored;

    @Option(names = "--by", paramLabel = "COLUMN", description = "The kinds of patient, or the groups to fit apart")
    @Nullable
    String by;

    @Option(
            names = "--capacity",
            paramLabel = "NAME=N",
            description = "Number of units of a store or a step, where you know it")
    Map<String, Integer> capacities = new LinkedHashMap<>();

    @Option(names = "--run", paramLabel = "N", description = "The run to use, of a log that has several (the first)")
    @Nullable
    String run;

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    @Mixin
    ReadFlags reading = new ReadFlags();

    FitCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        if (column != null) {
            if (!capacities.isEmpty() || run != null || reading.areGiven()) {
                throw new InputException(
                        "With --column, the table is read as it is, so the options for logs do not apply. Name a workbook's sheet after the file, as in stays.xlsx#2024.");
            }
            terminal.tell(
                    new ColumnFiles(file, column, Optional.ofNullable(by), Optional.ofNullable(censored)).write(out));
        } else if (censored != null) {
            throw new InputException(
                    "--censored goes with --column. In a log, a stay with no end is known not to be over.");
        } else {
            var checking = new Checking(reading.read(file, run, terminal), Optional.ofNullable(by));
            checking.place = threads.place();
            terminal.tell(checking.fit(capacities, out));
            terminal.say("Run it with: flowreel "
                    + Phrases.asArguments(
                            List.of("run", out.resolve("model.yaml").toString(), "--out", "results")));
        }
    }
}
