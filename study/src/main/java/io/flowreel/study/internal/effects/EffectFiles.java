package io.flowreel.study.internal.effects;

import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.disk.OutputFolder;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.Sensitivity;
import io.flowreel.study.internal.running.Experiment;
import io.flowreel.study.internal.running.Watcher;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs a sensitivity analysis and writes what it finds, after each doubling of its runs and at the end. */
public final class EffectFiles {
    private static final String EFFECTS = "effects.csv";
    private static final String SAMPLES = "samples.csv";

    public Watcher watcher = Watcher.NOBODY;

    private final Inputs inputs;
    private final OutputFolder out;

    public EffectFiles(Inputs inputs, Path folder) {
        this.inputs = inputs;
        out = new OutputFolder(folder, "sensitivity", "run", "search", ReportFiles.JOB, Experiment.REPORT_ANIMATIONS)
                .reserve(List.of(EFFECTS, SAMPLES, ReportFiles.PAGE));
    }

    /** Analyses, and writes nothing. */
    public static Sensitivity.Result effects(Inputs inputs) {
        var analysis = new Analysis(inputs);
        return result(analysis, analysis.run(soFar -> {}));
    }

    public Sensitivity.Result run() {
        try (Watcher.Steps progress = watcher.begin(inputs.model.title(), 0)) {
            inputs.runner.progress = progress;
            var analysis = new Analysis(inputs);
            List<Sensitivity.Effect> effects = analysis.run(soFar -> write(analysis, soFar));
            write(analysis, effects);
            return result(analysis, effects);
        }
    }

    private static Sensitivity.Result result(Analysis analysis, List<Sensitivity.Effect> effects) {
        return new Sensitivity.Result(
                List.copyOf(effects),
                analysis.inputs.runner.made(),
                Phrases.asLines(new EffectsPage(analysis, effects).sentences()),
                List.copyOf(analysis.warnings(effects)));
    }

    private void write(Analysis analysis, List<Sensitivity.Effect> effects) {
        var table = new ResultTable(
                "effects",
                "$figure",
                "$parameter",
                "first_order",
                "total",
                "first_order_low",
                "first_order_high",
                "total_low",
                "total_high",
                "#rows",
                "low",
                "high",
                "at_low",
                "at_high",
                "as_it_is",
                "noise_share");
        int count = analysis.ranges.size();
        for (int figure = 0; figure < analysis.figures.size(); figure++) {
            double noise = analysis.indices(figure).noise();
            for (int input = 0; input < count; input++) {
                Sensitivity.Effect effect = effects.get(figure * count + input);
                table.add(
                        effect.figure(),
                        effect.parameter(),
                        effect.firstOrder().mean(),
                        effect.total().mean(),
                        effect.firstOrder().low(),
                        effect.firstOrder().high(),
                        effect.total().low(),
                        effect.total().high(),
                        effect.total().runs(),
                        analysis.ranges.get(input).low(),
                        analysis.ranges.get(input).high(),
                        effect.atLow().mean(),
                        effect.atHigh().mean(),
                        analysis.ends
                                .get(0)
                                .estimate(analysis.figures.get(figure))
                                .mean(),
                        noise);
            }
        }
        table.write(out.file(EFFECTS));
        samples(analysis).write(out.file(SAMPLES));
        String page = new EffectsPage(analysis, effects).html(analysis.warnings(effects));
        AtomicFiles.writeText(out.file(ReportFiles.PAGE), text -> text.write(page));
    }

    private static ResultTable samples(Analysis analysis) {
        var table = new ResultTable(
                "samples",
                Stream.of(
                                analysis.ranges.stream()
                                        .map(range -> range.number().name()),
                                analysis.figures.stream().map(FigureKey::toString),
                                Stream.of("$failure"))
                        .flatMap(names -> names)
                        .toArray(String[]::new));
        analysis.points().forEach(point -> {
            for (double[] run : point.runs) {
                table.add(Stream.of(
                                point.values.values().stream(),
                                Arrays.stream(run).boxed(),
                                Stream.of(point.failure))
                        .flatMap(cells -> cells)
                        .toArray());
            }
        });
        return table;
    }
}
