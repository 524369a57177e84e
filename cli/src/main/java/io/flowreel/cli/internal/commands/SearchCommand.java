package io.flowreel.cli.internal.commands;

import io.flowreel.animation.AnimationOptions;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ThreadsFlag;
import io.flowreel.study.internal.running.Pictures;
import io.flowreel.terminal.internal.flags.SearchFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel search}. */
@Command(
        description = {
            "Find the cheapest choice that meets some targets, or the best within a budget.",
            "It also takes the animation options of flowreel animate."
        },
        footer = {
            "  flowreel search clinic --choose nCubicles=1..20 --require \"p95_wait <= 15\" --out out",
            "  flowreel search Unit.java --choose rota=0..8 --require \"mean_wait:triage <= 10\" --by hour --out out",
            "  flowreel search emergency --choose cubicles=2..6 --choose examRooms=2..6 --cost examRooms=2 --minimise mean_time_in_system --budget 12 --out out"
        })
final class SearchCommand extends Job {
    @Mixin
    SearchFlags flags = new SearchFlags();

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    @Option(names = "--no-animations", description = "Write no animation")
    boolean noAnimations;

    @Mixin
    PictureFlags picture = new PictureFlags(setting -> false);

    SearchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        picture.over(AnimationOptions.defaults()); // so that a bad option is found before the search, and not after it
        var pictures = new Pictures(picture.layout(), options -> picture.over(flags.statistics.afterWarmUp(options)));
        terminal.tell(flags.prepare(terminal)
                .work()
                .run(threads.place(), Optional.of(pictures).filter(unused -> !noAnimations)));
    }
}
