package io.flowreel.cli.internal.commands;

import io.flowreel.animation.internal.options.Setting;
import io.flowreel.cli.internal.flags.PictureFlags;
import io.flowreel.cli.internal.flags.StatisticsFlags;
import io.flowreel.cli.internal.flags.TrialFlags;
import io.flowreel.cli.internal.terminal.Job;
import io.flowreel.cli.internal.terminal.Terminal;
import io.flowreel.cli.internal.trials.Experiment;
import io.flowreel.logging.InputException;
import io.flowreel.report.internal.output.ReportFiles;
import java.nio.file.Path;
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
    TrialFlags trial = new TrialFlags();

    @Option(names = "--threads", paramLabel = "N", description = "Runs at once (one for each processor)")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--only-run",
            paramLabel = "N",
            description = "Make just run N, exactly as it is in the whole trial")
    @Nullable
    Integer only;

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Make more runs, until each headline's interval is within this share of it, such as 5%%")
    @Nullable
    String precision;

    @Option(
            names = "--max-runs",
            paramLabel = "N",
            description = "Most runs of each scenario that --precision may make (1,000)")
    int mostRuns = 1_000;

    @Option(names = "--no-animations", description = "Write no animations")
    boolean noAnimations;

    @Option(names = "--no-logs", description = "Write no logs")
    boolean noLogs;

    @Mixin
    StatisticsFlags statistics = new StatisticsFlags();

    @Mixin
    PictureFlags picture = new PictureFlags(setting -> false);

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void run() {
        if (threads < 1 || (only != null && only < 1)) {
            throw new InputException((threads < 1 ? "--threads" : "--only-run") + " must be at least 1.");
        }
        if (precision != null && only != null) {
            throw new InputException("--precision needs several runs, so it cannot go with --only-run.");
        }
        var experiment = new Experiment(trial.plan(terminal), out, terminal);
        experiment.statistics = statistics.options();
        experiment.layout = picture.layout();
        experiment.look = options -> picture.over(statistics.afterWarmUp(options));
        experiment.finish = report -> picture.given(Setting.named("title")).stream()
                .reduce((first, last) -> last)
                .map(withCommand(report)::title)
                .orElse(withCommand(report));
        experiment.precision = precision == null ? Double.NaN : StatisticsFlags.share("--precision", precision);
        experiment.mostRuns = mostRuns;
        experiment.threads = threads;
        experiment.only = only == null ? 0 : only;
        experiment.writesLogs = !noLogs;
        experiment.writesAnimations = !noAnimations;
        terminal.say(experiment.run() + "\n\nOpen " + out.resolve(ReportFiles.PAGE));
    }
}
