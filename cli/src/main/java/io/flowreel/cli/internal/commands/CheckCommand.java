package io.flowreel.cli.internal.commands;

import static java.util.stream.Collectors.joining;

import io.flowreel.animation.Animation;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogCheck;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel check}. */
@Command(
        description = "Say what was understood of a log, and what looks wrong in it.",
        footer = "  flowreel check visits.xlsx --layout layout.csv --capacity cubicles=3")
final class CheckCommand extends Job {
    @CommandLine.Parameters(paramLabel = "LOG", description = "A log, or - for standard input")
    Path file = Path.of("");

    @Option(names = "--layout", paramLabel = "FILE", description = "Also check this layout against the log")
    @Nullable
    Path layoutFile;

    @Option(
            names = "--capacity",
            paramLabel = "NAME=N",
            description = "Number of units that a resource or a step should have")
    Map<String, Integer> capacities = new LinkedHashMap<>();

    @Option(
            names = "--left-out",
            paramLabel = "FILE",
            description = "Write the rows that are in no figure, with the reasons, as CSV")
    @Nullable
    Path leftOut;

    @Mixin
    ReadFlags reading = new ReadFlags();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        EventLog log = reading.read(file, terminal);
        if (leftOut != null) {
            requireApart(leftOut, Stream.of(file, layoutFile));
            LeftOut.write(Rows.of(log).origin.leftOut(), leftOut);
        }
        // A layout may have its own names for resources, so with one it is the picture that checks capacities.
        LogCheck check = LogCheck.of(log, layoutFile == null ? capacities : Map.of());
        var problems = new LinkedHashSet<>(check.problems());
        if (layoutFile != null) {
            AnimationOptions options = AnimationOptions.defaults();
            for (Map.Entry<String, Integer> capacity : capacities.entrySet()) {
                options = options.capacity(capacity.getKey(), capacity.getValue());
            }
            problems.addAll(Animation.animateActivityLog(log, Layout.read(layoutFile), options)
                    .warnings());
        }
        terminal.say(String.join("\n", check.understood()) + "\n");
        terminal.say(
                problems.isEmpty()
                        ? "Nothing looks wrong."
                        : problems.stream()
                                .map(problem -> "Warning: " + problem)
                                .collect(joining("\n")));
    }
}
