package io.flowreel.cli.internal.flags;

import static java.util.Objects.requireNonNull;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Progress;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options of every command that reads a log. The flags are made from the reader's own table of them. */
public final class ReadFlags {
    private static final long LARGE_FILE = 100L << 20;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(
            names = "--reading",
            order = 400,
            paramLabel = "FILE",
            description = "Read as a saved reading says; flags win over it")
    @Nullable
    Path saved;

    @Option(
            names = "--save-reading",
            order = 400,
            paramLabel = "FILE",
            description = "Save how the log was read, as JSON, for the next such file")
    @Nullable
    Path toSave;

    public void addTo(CommandSpec command) {
        int order = 300;
        for (ReadOption option : ReadOption.values()) {
            OptionSpec.Builder flag =
                    OptionSpec.builder(option.flag()).description(option.help).order(order++);
            command.addOption((option.label.isEmpty()
                            ? flag.type(boolean.class)
                            : flag.type(List.class)
                                    .auxiliaryTypes(String.class)
                                    .arity("1")
                                    .paramLabel(option.label)
                                    .hideParamSyntax(true))
                    .build());
        }
    }

    /** Reads a file, or standard input for "-". */
    public EventLog read(Path file, Terminal terminal) {
        EventLog log;
        if (file.toString().equals("-")) {
            log = EventLog.read(terminal.in(), "standard input", options());
        } else {
            long size = file.toFile().length();
            if (size > LARGE_FILE) {
                terminal.err().println("Reading " + file + " (" + (size >> 20) + " MB)");
            }
            try (var progress = new Progress(terminal, "Reading " + file.getFileName(), 100)) {
                log = EventLog.read(file, options().onProgress(progress::reach));
            }
        }
        if (toSave != null) {
            Job.requireApart(toSave, Stream.of(file));
            log.readOptions().write(toSave);
        }
        return log;
    }

    /** Reads one run of a file, or all of them if none is named. */
    public EventLog read(Path file, @Nullable String ofRun, Terminal terminal) {
        EventLog log = read(file, terminal);
        return ofRun == null ? log : log.run(ofRun);
    }

    public boolean areGiven() {
        return saved != null
                || toSave != null
                || Stream.of(ReadOption.values())
                        .anyMatch(option -> requireNonNull(command)
                                .commandLine()
                                .getParseResult()
                                .hasMatchedOption(option.flag()));
    }

    private ReadOptions options() {
        ReadOptions options =
                saved == null ? ReadOptions.defaults() : ReadOptions.defaults().load(saved);
        for (ReadOption option : ReadOption.values()) {
            OptionSpec given =
                    requireNonNull(command).commandLine().getParseResult().matchedOption(option.flag());
            for (String value : given == null
                    ? List.<String>of()
                    : option.label.isEmpty() ? List.of(given.getValue().toString()) : given.originalStringValues()) {
                options = options.set(option.toString(), value);
            }
        }
        return options;
    }
}
