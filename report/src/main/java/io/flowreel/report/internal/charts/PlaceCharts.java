package io.flowreel.report.internal.charts;

import io.flowreel.analysis.internal.maths.Occupancy;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.content.ReportContent;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Charts of how many are in a place: a store, a step or, with no name, the whole system. */
public final class PlaceCharts {
    private static final int MOST_POINTS = 200;

    private final ReportContent content;
    private final Charts charts;

    PlaceCharts(ReportContent content, Charts charts) {
        this.content = content;
        this.charts = charts;
    }

    public static String words(String place) {
        return place.isEmpty() ? "Everyone there" : Labels.inWords(place);
    }

    /** The share of the time at each number, or in bands of them where there are many. */
    public Markup occupancy(String place) {
        List<Chart.Line> lines = lines(place, (scenario, occupancy) -> {
            int step = step(place);
            int[] from = IntStream.iterate(
                            occupancy.suffice(0.0005) / step * step,
                            n -> n <= occupancy.suffice(0.9995) + step,
                            n -> n + step)
                    .toArray();
            double[] shares = Arrays.stream(from)
                    .mapToDouble(n -> 100
                            * IntStream.range(n, n + step)
                                    .mapToDouble(occupancy::share)
                                    .sum())
                    .toArray();
            shares[shares.length - 1] = shares[shares.length - 2];
            return Chart.Line.of(
                    scenario, Arrays.stream(from).mapToDouble(n -> n - 0.5).toArray(), shares);
        });
        return charts.add(
                words(place) + ": how many at once",
                "",
                Chart.of(Chart.Kind.STEPS, "Number there", "% of the time", lines));
    }

    /** The chance of finding no place, for each number of places that is worth asking about. */
    public Markup delay(String place) {
        List<Chart.Line> lines = lines(place, (scenario, occupancy) -> {
            int[] sizes = IntStream.iterate(
                            Math.max(1, occupancy.suffice(0.2)),
                            n -> n <= Math.max(1, occupancy.suffice(0.999)),
                            n -> n + step(place))
                    .toArray();
            return Chart.Line.of(
                    scenario,
                    Arrays.stream(sizes).asDoubleStream().toArray(),
                    Arrays.stream(sizes)
                            .mapToDouble(n -> 100 * occupancy.delay(n))
                            .toArray());
        });
        return charts.add(
                words(place) + ": chance of delay",
                "",
                Chart.of(
                        Chart.Kind.POINTS,
                        "Number of places",
                        "% who find none",
                        lines.stream()
                                .filter(line -> line.y().stream().allMatch(Double::isFinite))
                                .toList()));
    }

    private int step(String place) {
        return 1
                + content.drawn().stream()
                                .flatMap(scenario -> Stream.ofNullable(
                                        scenario.figures().occupancies.get(place)))
                                .mapToInt(occupancy -> occupancy.suffice(0.9995) - occupancy.suffice(0.0005))
                                .max()
                                .orElse(0)
                        / MOST_POINTS;
    }

    private List<Chart.Line> lines(String place, BiFunction<ReportContent.Scenario, Occupancy, Chart.Line> line) {
        return content.drawn().stream()
                .flatMap(scenario -> Stream.ofNullable(
                                scenario.figures().occupancies.get(place))
                        .map(occupancy -> line.apply(scenario, occupancy)))
                .toList();
    }
}
