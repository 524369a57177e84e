package io.flowreel.cli.internal.commands;

import io.flowreel.cli.internal.flags.ModelPictures;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ThreadsFlag;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.exploring.Exploration;
import io.flowreel.terminal.internal.flags.StatisticsFlags;
import io.flowreel.terminal.internal.flags.TrialFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel explore}. */
@Command(
        description = {
            "Write one page on which anyone can try the numbers, with no network, Java or server.",
            "It also takes the animation options of flowreel animate."
        },
        footer =
                "  flowreel explore clinic --vary nCubicles=7..12 --vary arrivalMean=5,4,6 --headline \"mean_wait <= 15\" --runs 30 -o try.html")
final class ExploreCommand extends Job {
    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page to write")
    Path out = Path.of("");

    @Mixin
    TrialFlags trial = new TrialFlags();

    @Mixin
    StatisticsFlags statistics = new StatisticsFlags();

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    @Option(
            names = "--max-size",
            paramLabel = "MB",
            description = "The size past which fewer scenarios get an animation (10)")
    Double megabytes = 10.0;

    @Option(names = "--no-animations", description = "Leave out all animations")
    boolean noAnimations;

    @Mixin
    PictureFlags picture = new PictureFlags(setting -> false);

    ExploreCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        if (!out.toString().matches("(?is).*\\.html?") || Files.isDirectory(out)) {
            throw new InputException(out + " is not the name of a page. Give one that ends in .html.");
        }
        Exploration exploration = trial.exploration(terminal);
        exploration.statistics = statistics.options();
        exploration.pictures = ModelPictures.of(picture, trial.model, statistics, options -> options);
        exploration.place = threads.place();
        exploration.watcher = terminal.watcher();
        exploration.megabytes = megabytes;
        exploration.animates = !noAnimations;
        terminal.tell(exploration.write(out));
    }
}
