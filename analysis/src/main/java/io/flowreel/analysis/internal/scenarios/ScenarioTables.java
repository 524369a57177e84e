package io.flowreel.analysis.internal.scenarios;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.detail.Week;
import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.maths.Occupancy;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.files.internal.text.NaturalOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures laid out as tables. */
public final class ScenarioTables {
    /** Weekdays in their order, and any other groups as a reader would sort them. */
    public static final Comparator<String> GROUP_ORDER =
            Comparator.<String>comparingInt(Week.DAYS::indexOf).thenComparing(NaturalOrder.OF_NAMES);

    private ScenarioTables() {}

    public static ResultTable runs(MeasuredScenario figures) {
        var table = new ResultTable("runs", "$run_number", "$metric", "$name", "value");
        List<FigureKey> keys = figures.keys(FigureKey.Scope.ALL);
        List<String> ids = keys.stream().map(FigureKey::id).toList();
        List<IntToDoubleFunction> values = keys.stream().map(figures::byRun).toList();
        table.addRows(Math.multiplyExact(figures.runs.size(), keys.size()), (row, column) -> switch (column) {
            case 0 -> figures.runs.get(row / keys.size());
            case 1 -> ids.get(row % keys.size());
            case 2 -> keys.get(row % keys.size()).name();
            default -> values.get(row % keys.size()).applyAsDouble(row / keys.size());
        });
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
                            key.id(),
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

    public static ResultTable groups(MeasuredScenario figures) {
        var table =
                new ResultTable("groups", "$by", "$group", "$metric", "$name", "mean", "ci_low", "ci_high", "#runs");
        for (String by : figures.settings.wanted().by()) {
            figures.keys(FigureKey.Scope.GROUP).stream()
                    .filter(key -> key.part().startsWith(by + "="))
                    .sorted(Comparator.comparing(key -> key.part().substring(by.length() + 1), GROUP_ORDER))
                    .forEach(key -> {
                        Estimate estimate = figures.estimate(key);
                        table.add(
                                by,
                                key.part().substring(by.length() + 1),
                                key.id(),
                                key.name(),
                                estimate.mean(),
                                estimate.low(),
                                estimate.high(),
                                estimate.runs());
                    });
        }
        return table;
    }

    public static ResultTable occupancy(MeasuredScenario figures) {
        var table =
                new ResultTable("occupancy", "$name", "#number", "share_of_time", "share_at_most", "chance_of_delay");
        figures.occupancies.forEach((place, occupancy) -> {
            double within = 0;
            for (int n = 0; n <= occupancy.most(); n++) {
                within += occupancy.share(n);
                if (within > 0) {
                    table.add(
                            place,
                            n,
                            occupancy.share(n),
                            Math.min(1, within),
                            occupancy.limit == Occupancy.Limit.QUEUED ? Double.NaN : occupancy.share(n) / within);
                }
            }
        });
        return table;
    }

    public static ResultTable week(MeasuredScenario figures) {
        var table = new ResultTable("week", "$weekday", "#hour", "arrivals", "in_system");
        Week week = figures.detail.week;
        IntStream.range(0, week.isWorthShowing() ? Week.SIZE : 0)
                .forEach(hour ->
                        table.add(Week.DAYS.get(hour / 24), hour % 24, week.arrivals(hour), week.present(hour)));
        return table;
    }

    public static ResultTable days(MeasuredScenario figures) {
        var table = new ResultTable("days", "$metric", "$name", "p10", "median", "p90", "#days");
        figures.days.forEach((key, values) -> table.add(
                key.id(),
                key.name(),
                Samples.quantile(values, 0.1),
                Samples.quantile(values, 0.5),
                Samples.quantile(values, 0.9),
                values.length));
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
                                key.id(),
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

    /** The middle of each slice of a curve. */
    public static double[] times(MeasuredScenario figures, Curve.Of of, Curve curve) {
        return IntStream.range(0, curve.size())
                .mapToDouble(i -> figures.whole.from()
                        + (of.byCalendar()
                                ? figures.calendarWidth * (i + 0.5)
                                : figures.whole.length() * (i + 0.5) / Curve.SLICES))
                .toArray();
    }

    /** The curves in 200ths of the run, or else those in whole days or weeks. */
    public static ResultTable overTime(MeasuredScenario figures, boolean byCalendar) {
        var table = new ResultTable("over_time", "$series", "$name", "time", "mean", "p10", "p90", "smoothed");
        figures.curves.forEach((of, curve) -> {
            if (of.byCalendar() != byCalendar) {
                return;
            }
            double[] times = times(figures, of, curve);
            double[][] band = curve.quantiles(0.1, 0.9);
            double[][] columns = {curve.mean(), band[0], band[1], curve.smoothed()};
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
                    key.id(),
                    key.name(),
                    estimate.mean(),
                    (estimate.high() - estimate.mean()) / Math.abs(estimate.mean()),
                    estimate.runs(),
                    Samples.runsNeeded(figures.sample(key), precision, figures.confidence()));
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
                table.add(figures.runs.get(run), key.id(), key.name(), sample[run], median);
            }
        }
        return table;
    }
}
