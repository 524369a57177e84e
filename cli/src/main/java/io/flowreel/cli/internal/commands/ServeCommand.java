package io.flowreel.cli.internal.commands;

import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.cli.Main;
import io.flowreel.cli.internal.flags.ModelPictures;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ThreadsFlag;
import io.flowreel.cli.internal.serving.Server;
import io.flowreel.cli.internal.serving.Worker;
import io.flowreel.cli.internal.serving.Workshop;
import io.flowreel.logging.InputException;
import io.flowreel.study.Scenarios;
import io.flowreel.study.internal.exploring.LiveStudy;
import io.flowreel.study.internal.running.Workplace;
import io.flowreel.terminal.internal.flags.StatisticsFlags;
import io.flowreel.terminal.internal.flags.TrialFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel serve}. The model runs in a second process, which is this command again with {@code --worker}. */
@Command(
        description = {
            "Try any values of a model in a browser, and run it again whenever its file is saved.",
            "It listens on this computer alone, and also takes the animation options of flowreel animate."
        },
        footer = "  flowreel serve Clinic.java --headline \"mean_wait <= 15\"")
final class ServeCommand extends Job {
    @Mixin
    TrialFlags trial = new TrialFlags();

    @Mixin
    StatisticsFlags statistics = new StatisticsFlags();

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on (any that is free)")
    int port;

    @Option(names = "--worker", hidden = true)
    boolean isWorker;

    @Mixin
    PictureFlags picture = new PictureFlags(setting -> false);

    ServeCommand(Terminal terminal) {
        super(terminal);
        trial.runs = 100;
    }

    @Override
    public void run() {
        if (trial.hasScenarios()) {
            throw new InputException(
                    "The page of serve tries any values, so it takes no --vary or --scenarios. For a set of them, use flowreel explore.");
        }
        trial.model.requireThere();
        StatisticsOptions options = statistics.options();
        Workplace place = threads.place();
        if (isWorker) {
            new Worker(
                            () -> new LiveStudy(
                                    trial.model.parameters(terminal),
                                    set -> trial.plan(set, Scenarios.of(set)),
                                    options,
                                    place),
                            arranging -> ModelPictures.of(
                                    picture,
                                    trial.model,
                                    statistics,
                                    usual -> usual.canvas(canvas -> canvas.setup(arranging))))
                    .work();
            return;
        }
        List<String> again = Stream.concat(
                        Stream.of(Main.class.getName(), "serve", "--worker"),
                        arguments().stream().skip(1))
                .toList();
        Supplier<Stream<Path>> inputs = () -> Stream.concat(
                trial.model.inputs(),
                Stream.of(picture.layoutFile, picture.optionsFile).filter(Objects::nonNull));
        try (var workshop = new Workshop(again, inputs);
                var server = new Server(
                        port,
                        workshop,
                        Optional.of(trial.model.layoutFile()).filter(unused -> picture.layoutFile == null))) {
            terminal.say("Open " + server.address()
                    + "\nAnyone on this computer who has that address can use the page. Press Ctrl+C to stop.");
            terminal.show(URI.create(server.address()));
            workshop.watch();
        }
    }
}
