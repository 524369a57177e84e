package io.flowreel.terminal.internal.flags;

import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.Sensitivity;
import io.flowreel.study.internal.effects.EffectFiles;
import io.flowreel.study.internal.effects.Inputs;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.terminal.internal.output.Terminal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of {@code sensitivity}. */
public final class SensitivityFlags extends DecisionFlags {
    @Option(
            names = "--range",
            paramLabel = "NAME=LO..HI",
            order = -9,
            description = "Let a parameter be anywhere in a range; of a list or a rota, each number")
    List<String> ranges = new ArrayList<>();

    @Option(
            names = "--figure",
            paramLabel = "FIGURE",
            order = -8,
            description = "A figure to explain, as METRIC or METRIC:NAME")
    List<String> figures = new ArrayList<>();

    @Override
    public Prepared prepare(Terminal terminal) {
        var inputs = new Inputs(trial.plan(terminal).tunable());
        inputs.ranges.addAll(TrialFlags.pairs("--range", ranges).entrySet());
        inputs.figures.addAll(figures);
        inputs.statistics = statistics.options();
        var files = new EffectFiles(inputs, out);
        files.watcher = terminal.watcher();
        return new Prepared(inputs.model, (place, pictures) -> {
            setUp(inputs.runner, place);
            Sensitivity.Result result = files.run();
            return new Experiment.Result(result.summary(), out.resolve(ReportFiles.PAGE), result.warnings());
        });
    }
}
