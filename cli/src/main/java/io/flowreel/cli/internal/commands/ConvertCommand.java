package io.flowreel.cli.internal.commands;

import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.LogCheck;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.writing.LogWriter;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel convert}. */
@Command(
        description = "Write a log in another format.",
        footer = {
            "  flowreel convert visits.xlsx visits.csv",
            "  flowreel convert records.csv log.xes.gz --node-names triage,doctor"
        })
final class ConvertCommand extends Job {
    @CommandLine.Parameters(index = "0", paramLabel = "IN", description = "A log, or - for standard input")
    Path in = Path.of("");

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A name that ends in .csv, .json, .jsonl or .xes, with or without .gz; or - to print CSV")
    Path out = Path.of("");

    @Option(names = "--run", paramLabel = "N", description = "Write one run, in place of all")
    @Nullable
    String run;

    @Mixin
    ReadFlags reading = new ReadFlags();

    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        requireApart(out, Stream.of(in));
        EventLog log = reading.read(in, run, terminal);
        if (out.toString().equals("-")) {
            try {
                LogWriter.csv(Rows.of(log), terminal.out());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            log.write(out);
            terminal.say("Wrote " + Numbers.count(log.size(), "row", "rows") + " to " + out);
        }
        try {
            terminal.warn(LogCheck.of(log).problems());
        } catch (InputException unusable) { // its rows can still be converted, and then mended
            terminal.warn(List.of(String.valueOf(unusable.getMessage())));
        }
    }
}
