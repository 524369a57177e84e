package io.flowreel.study.internal.effects;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The Sobol indices of one figure's mean, by the estimators of Saltelli (2010) and Jansen (1999). Wherever those square a value, this
 * multiplies two runs of it. Their noise is independent, so it cancels.
 */
final class Indices {
    private static final int RESAMPLES = 300;

    private final Design design;
    private final int figure;
    private final double confidence;

    /** A row's two runs at A, at B and at the point that varies one input. */
    private record Row(double a1, double a2, double b1, double b2, double c1, double c2) {}

    Indices(Design design, int figure, double confidence) {
        this.design = design;
        this.figure = figure;
        this.confidence = confidence;
    }

    /** The rows in which all those runs have a value. */
    private List<Row> rows(int third) {
        return design.rows.stream()
                .filter(row -> row.containsKey(third))
                .map(row -> Stream.of(Design.A, Design.B, third)
                        .flatMap(place -> Arrays.stream(requireNonNull(row.get(place)).runs))
                        .mapToDouble(run -> run[figure])
                        .toArray())
                .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
                .map(values -> new Row(values[0], values[1], values[2], values[3], values[4], values[5]))
                .toList();
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> term) {
        var sum = new Sum();
        rows.forEach(row -> sum.add(term.applyAsDouble(row)));
        return sum.value() / rows.size();
    }

    private static double centre(List<Row> rows) {
        return mean(rows, row -> (row.a1 + row.a2 + row.b1 + row.b2) / 4);
    }

    /** The variance that the inputs cause. */
    private static double variance(List<Row> rows) {
        double centre = centre(rows);
        return mean(rows, row -> ((row.a1 - centre) * (row.a2 - centre) + (row.b1 - centre) * (row.b2 - centre)) / 2);
    }

    /** The share of a single run's variance that is chance. */
    double noise() {
        List<Row> rows = rows(Design.A);
        double noise = mean(rows, row -> (Math.pow(row.a1 - row.a2, 2) + Math.pow(row.b1 - row.b2, 2)) / 4);
        return noise / (noise + Math.max(0, variance(rows)));
    }

    /** Whether the inputs clearly move the figure. If not, there is nothing to share out between them. */
    boolean isMoved() {
        List<Row> rows = rows(Design.A);
        return estimate(rows, Indices::variance).low() > 1e-24 * Math.pow(centre(rows), 2);
    }

    Estimate firstOrder(int input) {
        return estimate(rows(Design.varying(input)), rows -> {
            double centre = centre(rows);
            return mean(rows, row -> ((row.b1 + row.b2) / 2 - centre) * (row.c1 + row.c2 - row.a1 - row.a2) / 2)
                    / variance(rows);
        });
    }

    Estimate total(int input) {
        return estimate(
                rows(Design.varying(input)),
                rows -> mean(rows, row -> (row.a1 - row.c1) * (row.a2 - row.c2) / 2) / variance(rows));
    }

    /** With a percentile interval from drawing the rows again. That takes them for independent, and so errs on the wide side. */
    private Estimate estimate(List<Row> rows, ToDoubleFunction<List<Row>> statistic) {
        if (rows.size() < 2) {
            return Samples.NONE;
        }
        var random = new Random(1);
        double[] again = DoubleStream.generate(() -> statistic.applyAsDouble(random.ints(rows.size(), 0, rows.size())
                        .mapToObj(rows::get)
                        .toList()))
                .limit(RESAMPLES)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return new Estimate(
                statistic.applyAsDouble(rows) + 0.0,
                Samples.quantile(again, (1 - confidence) / 2),
                Samples.quantile(again, (1 + confidence) / 2),
                rows.size());
    }
}
