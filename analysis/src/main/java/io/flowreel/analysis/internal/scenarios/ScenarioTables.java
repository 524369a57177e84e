package io.flowreel.analysis.internal.scenarios;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures laid out as tables. */
public final class ScenarioTables {
    private ScenarioTables() {}

    public static ResultTable runs(MeasuredScenario figures) {
        var table = new ResultTable("runs", "$run_number", "$metric", "$name", "value");
        List<FigureKey> keys = figures.keys(FigureKey.Scope.ALL);
        List<double[]> samples = keys.stream().map(figures::sample).toList();
        for (int run = 0; run < figures.runs.size(); run++) {
            for (int i = 0; i < keys.size(); i++) {
                table.add(
                        figures.runs.get(run), keys.get(i).metric(), keys.get(i).name(), samples.get(i)[run]);
            }
        }
        return table;
    }

    public static ResultTable summary(MeasuredScenario figures, FigureKey.Scope scope) {
        int skipped = scope == FigureKey.Scope.ALL ? 1 : 0;
        var table = new ResultTable(
                "summary",
                Stream.of(
                                "$" + scope.name().toLowerCase(Locale.ROOT),
                                "$metric",
                                "$name",
                                "mean",
                                "ci_low",
                                "ci_high",
                                "#runs")
                        .skip(skipped)
                        .toArray(String[]::new));
        for (FigureKey key : figures.keys(scope)) {
            Estimate estimate = figures.estimate(key);
            table.add(Stream.of(
                            key.part(),
                            key.metric(),
                            key.name(),
                            estimate.mean(),
                            estimate.low(),
                            estimate.high(),
                            estimate.runs())
                    .skip(skipped)
                    .toArray());
        }
        return table;
    }

    public static ResultTable differences(Scenarios scenarios) {
        var table = new ResultTable(
                "differences", "$scenario", "$metric", "$name", "difference", "ci_low", "ci_high", "#runs", "$method");
        scenarios.all().entrySet().stream().skip(1).forEach(entry -> {
            MeasuredScenario figures = entry.getValue();
            Stream.of(scenarios.baseline(), figures)
                    .flatMap(either -> either.keys(FigureKey.Scope.ALL).stream())
                    .distinct()
                    .forEach(key -> {
                        Estimate change = scenarios.difference(figures, key);
                        table.add(
                                entry.getKey(),
                                key.metric(),
                                key.name(),
                                change.mean(),
                                change.low(),
                                change.high(),
                                change.runs(),
                                scenarios.isPaired(figures) ? "paired" : "welch");
                    });
        });
        return table;
    }

    /** The middle of each slice of the curves. */
    public static double[] times(MeasuredScenario figures) {
        return IntStream.range(0, Curve.SLICES)
                .mapToDouble(i -> figures.whole.from() + figures.whole.length() * (i + 0.5) / Curve.SLICES)
                .toArray();
    }

    public static ResultTable overTime(MeasuredScenario figures) {
        var table = new ResultTable("over_time", "$series", "$name", "time", "mean", "p10", "p90", "smoothed");
        double[] times = times(figures);
        figures.curves.forEach((of, curve) -> {
            double[][] columns = {curve.mean(), curve.quantile(0.1), curve.quantile(0.9), curve.smoothed()};
            IntStream.range(0, times.length)
                    .forEach(i -> table.add(
                            of.series(),
                            of.name(),
                            times[i],
                            columns[0][i],
                            columns[1][i],
                            columns[2][i],
                            columns[3][i]));
        });
        return table;
    }

    public static ResultTable runsNeeded(MeasuredScenario figures, double precision) {
        var table = new ResultTable("runs_needed", "$metric", "$name", "mean", "precision", "#runs", "runs_needed");
        for (FigureKey key : figures.keys(FigureKey.Scope.ALL)) {
            Estimate estimate = figures.estimate(key);
            table.add(
                    key.metric(),
                    key.name(),
                    estimate.mean(),
                    (estimate.high() - estimate.mean()) / Math.abs(estimate.mean()),
                    estimate.runs(),
                    Samples.runsNeeded(figures.sample(key), precision));
        }
        return table;
    }

    public static ResultTable outliers(MeasuredScenario figures) {
        var table = new ResultTable("outliers", "$run_number", "$metric", "$name", "value", "median");
        for (FigureKey key : figures.keys(FigureKey.Scope.ALL)) {
            double[] sample = figures.sample(key);
            double median = Samples.quantile(
                    Arrays.stream(Samples.present(sample)).sorted().toArray(), 0.5);
            for (int run : Samples.outliers(sample)) {
                table.add(figures.runs.get(run), key.metric(), key.name(), sample[run], median);
            }
        }
        return table;
    }
}
