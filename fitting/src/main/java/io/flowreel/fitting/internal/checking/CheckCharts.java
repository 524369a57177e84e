package io.flowreel.fitting.internal.checking;

import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.models.Week;
import io.flowreel.report.internal.charts.Chart;
import io.flowreel.report.internal.charts.ChartList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recorded beside simulated, as charts. */
record CheckCharts(Check check, ChartList charts) {
    private static final String BAND = " The band holds the model's runs.";

    Markup all() {
        History history = check.history;
        double[] hours = IntStream.range(0, 24).asDoubleStream().toArray();
        Quantities.Unit unit =
                Quantities.unitFor(check.until - check.from, history.timeline().unit());
        double[] times = IntStream.range(0, check.recorded.presentOverTime.length)
                .mapToDouble(i -> (i + 0.5) * check.recorded.slice * unit.factor())
                .toArray();
        boolean daily = history.showsHours()
                && check.until - check.from >= history.week().lasting(Week.DAY);
        return Markup.all(
                Markup.of(
                        "p",
                        "legend",
                        Markup.of("span", "scenario c0", "Recorded"),
                        Markup.of("span", "scenario c1", "Simulated")),
                Markup.of(
                        "div",
                        "charts pairs",
                        daily
                                ? chart(
                                        "Arrivals through the day",
                                        "The mean in each hour.",
                                        "Hour of the day",
                                        "Arrivals",
                                        hours,
                                        seen -> seen.arrivalsByHour)
                                : Markup.NONE,
                        daily
                                ? chart(
                                        "The number there through the day",
                                        "The mean in each hour.",
                                        "Hour of the day",
                                        "Patients",
                                        hours,
                                        seen -> seen.presentByHour)
                                : Markup.NONE,
                        stays(),
                        chart(
                                "The number there over time",
                                "No model can foresee which days were busy.",
                                "From " + history.when(check.from) + ", in " + unit.name(),
                                "Patients",
                                times,
                                seen -> seen.presentOverTime)));
    }

    private Markup stays() {
        double reach = Stream.of(check.recorded, check.runs.get(0))
                .mapToDouble(seen -> Samples.quantile(seen.stays, 0.97))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Quantities.Unit unit =
                Quantities.unitFor(reach / 2, check.history.timeline().unit());
        double[] lengths = IntStream.rangeClosed(0, Seen.POINTS)
                .mapToDouble(i -> reach * i / Seen.POINTS)
                .toArray();
        return reach == 0
                ? Markup.NONE
                : chart(
                        "How long they stay",
                        "The share who have left by each time.",
                        "Stay, in " + unit.name(),
                        "%",
                        DoubleStream.of(lengths)
                                .map(length -> length * unit.factor())
                                .toArray(),
                        seen -> DoubleStream.of(lengths)
                                .map(length -> 100.0 * Samples.atMost(seen.stays, length) / seen.stays.length)
                                .toArray());
    }

    private Markup chart(
            String title, String caption, String across, String up, double[] x, Function<Seen, double[]> values) {
        List<double[]> runs = check.runs.stream().map(values).toList();
        List<DoubleSummaryStatistics> spread = IntStream.range(0, x.length)
                .mapToObj(i -> runs.stream()
                        .mapToDouble(run -> run[i])
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .toList();
        Function<ToDoubleFunction<DoubleSummaryStatistics>, double[]> line = part -> spread.stream()
                .mapToDouble(each -> each.getCount() == 0 ? Double.NaN : part.applyAsDouble(each))
                .toArray();
        return charts.add(
                title,
                caption + BAND,
                Chart.of(
                        Chart.Kind.LINES,
                        across,
                        up,
                        List.of(
                                Chart.Line.of(
                                        "Simulated",
                                        1,
                                        x,
                                        line.apply(DoubleSummaryStatistics::getAverage),
                                        line.apply(DoubleSummaryStatistics::getMin),
                                        line.apply(DoubleSummaryStatistics::getMax)),
                                Chart.Line.of("Recorded", 0, x, values.apply(check.recorded)))));
    }
}
