package io.flowreel.cli.internal.commands;

import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Layout;
import io.flowreel.animation.internal.options.SpacingSettings;
import io.flowreel.animation.internal.options.WindowSettings;
import io.flowreel.animation.internal.snapshots.SnapshotCsv;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ReadFlags;
import io.flowreel.logging.EventLog;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel snapshots}. */
@Command(
        description = "Print where everyone is at each snapshot, as CSV.",
        footer = "  flowreel snapshots visits.csv --layout layout.csv --every 5 --until 480")
final class SnapshotsCommand extends Job {
    @CommandLine.Parameters(paramLabel = "LOG", description = "A log, or - for standard input")
    Path file = Path.of("");

    @Option(names = "--run", paramLabel = "N", description = "The run, where the log has several")
    @Nullable
    String run;

    @Mixin
    PictureFlags picture = new PictureFlags(
            setting -> setting.group() == WindowSettings.class || setting.group() == SpacingSettings.class);

    @Mixin
    ReadFlags reading = new ReadFlags();

    SnapshotsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        AnimationOptions options = picture.over(AnimationOptions.defaults());
        EventLog log = reading.read(file, run, terminal);
        try {
            terminal.warn(SnapshotCsv.write(
                    log, picture.layout().orElseGet(() -> Layout.automatic(options, log)), options, terminal.out()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
