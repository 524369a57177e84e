package io.flowreel.cli.internal.commands;

import io.flowreel.animation.internal.film.Browsers;
import io.flowreel.animation.internal.film.Films;
import io.flowreel.animation.internal.options.Setting;
import io.flowreel.cli.internal.flags.ModelPictures;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.ThreadsFlag;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Workplace;
import io.flowreel.terminal.internal.flags.RunFlags;
import io.flowreel.terminal.internal.output.Job;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flowreel run}. */
@Command(
        description = {
            "Run a model, and write a log and an animation of each run, and a report.",
            "It also takes the animation options of flowreel animate."
        },
        footer = {
            "  flowreel run Clinic.java --out out",
            "  flowreel run clinic --vary nCubicles=7,8,9 --runs 100 --out out",
            "  flowreel run Hospital.java --params inputs.yaml --scenarios options.xlsx --vary ward.beds=20..30 --out out",
            "  flowreel run critical-care --vary beds=23..28 --warm-up 720 --precision 5%% --out out",
            "  flowreel run emergency --set dayNurses=6 --target 240 --out out"
        })
final class RunCommand extends Job {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Folder to write into")
    Path out = Path.of("");

    @Mixin
    RunFlags flags = new RunFlags();

    @Mixin
    ThreadsFlag threads = new ThreadsFlag();

    @Option(
            names = "--only-run",
            paramLabel = "N",
            description = "Make just run N, exactly as it is in the whole trial")
    @Nullable
    Integer only;

    @Option(names = "--no-animations", description = "Write no animations")
    boolean noAnimations;

    @Option(
            names = "--film",
            paramLabel = "mp4|gif|png",
            description = "Also write a film or a still of each run, beside its animation")
    String film = "";

    @Option(names = "--no-logs", description = "Write no logs")
    boolean noLogs;

    @Mixin
    PictureFlags picture = new PictureFlags(setting -> false);

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        Workplace place = threads.place();
        if (only != null && only < 1) {
            throw new InputException("--only-run must be at least 1.");
        }
        if (!film.isEmpty()) {
            requireFilm();
        }
        Experiment experiment = flags.experiment(out, terminal);
        if (!Double.isNaN(experiment.precision) && only != null) {
            throw new InputException("--precision needs several runs, so it cannot go with --only-run.");
        }
        experiment.pictures = ModelPictures.of(picture, flags.trial.model, flags.statistics, options -> options);
        experiment.finish = report -> picture.given(Setting.named("title")).stream()
                .reduce((first, last) -> last)
                .map(withCommand(report)::title)
                .orElse(withCommand(report));
        experiment.place = place;
        experiment.only = only == null ? 0 : only;
        experiment.writesLogs = !noLogs;
        experiment.writesAnimations = !noAnimations;
        experiment.film = film;
        terminal.tell(experiment.run());
    }

    private void requireFilm() {
        film = film.toLowerCase(Locale.ROOT);
        if (!Films.FORMATS.contains(film)) {
            throw new InputException("--film must be mp4, gif or png, but was " + Phrases.quoted(film) + ".");
        }
        if (noAnimations) {
            throw new InputException("--film cannot go with --no-animations.");
        }
        Browsers.find();
    }
}
