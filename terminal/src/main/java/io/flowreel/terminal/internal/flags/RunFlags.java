package io.flowreel.terminal.internal.flags;

import io.flowreel.study.internal.running.Experiment;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code run} that hold wherever the runs are made. */
public final class RunFlags {
    @Mixin
    public TrialFlags trial = new TrialFlags();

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

    @Option(
            names = "--figure",
            paramLabel = "FIGURE",
            description = "Work out only this figure, as METRIC or METRIC:NAME, and write its tables but no report")
    List<String> figures = new ArrayList<>();

    @Mixin
    public StatisticsFlags statistics = new StatisticsFlags();

    public Experiment experiment(Path out, Terminal terminal) {
        var experiment = new Experiment(trial.plan(terminal), out);
        experiment.statistics = statistics.options();
        figures.forEach(figure -> experiment.statistics = experiment.statistics.only(figure));
        experiment.precision = precision == null ? Double.NaN : StatisticsFlags.share("--precision", precision);
        experiment.mostRuns = mostRuns;
        experiment.watcher = terminal.watcher();
        return experiment;
    }
}
