package io.flowreel.fitting.internal.arrivals;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Sum;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.models.Patients;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The simplest pattern by hour and weekday that explains some arrivals, as a Poisson process. */
final class Rates {
    final double[] counts = new double[168];
    private final double[] exposure;
    final Patients pattern;

    Rates(double[] minutes, Season season, boolean showsHours) {
        exposure = season.exposure();
        DoubleStream.of(minutes).forEach(minute -> counts[Math.floorMod((long) Math.floor(minute / 60), 168)]++);
        double[] flat = new double[168];
        Arrays.fill(flat, minutes.length / Sum.of(exposure));
        double[] daily = season.days() >= 7 ? adjusted(flat, hour -> hour / 24) : flat;
        boolean byDay = isBetter(daily, flat, 6);
        double[] base = byDay ? daily : flat;
        double[] hourly = adjusted(base, hour -> hour % 24);
        boolean byHour = showsHours && isBetter(hourly, base, Math.min(23, Math.ceil(24 * season.days()) - 1));
        double[] rates = byHour ? hourly : base;
        double[] free = adjusted(rates, hour -> hour);
        boolean byBoth = showsHours && season.days() >= 28 && gain(free, rates) > 138 * 2.5;
        double[] chosen = byBoth ? free : rates;
        pattern = new Patients(
                null,
                Ranking.rounded(Sum.of(chosen) / 7, 4),
                byBoth
                        ? weights(chosen, 168, hour -> hour)
                        : byHour ? weights(chosen, 24, hour -> hour % 24) : List.of(),
                byDay && !byBoth ? weights(chosen, 7, hour -> hour / 24) : List.of(),
                0,
                Map.of(),
                null,
                null,
                Map.of(),
                Map.of());
    }

    /** Rates that are scaled so that each group of hours has as many as it had. */
    private double[] adjusted(double[] rates, IntUnaryOperator group) {
        double[] seen = new double[168];
        double[] expected = new double[168];
        for (int hour = 0; hour < 168; hour++) {
            seen[group.applyAsInt(hour)] += counts[hour];
            expected[group.applyAsInt(hour)] += rates[hour] * exposure[hour];
        }
        return IntStream.range(0, 168)
                .mapToDouble(hour -> {
                    int own = group.applyAsInt(hour);
                    return expected[own] == 0 ? rates[hour] : rates[hour] * seen[own] / expected[own];
                })
                .toArray();
    }

    /** The likelihood ratio statistic. */
    private double gain(double[] finer, double[] coarser) {
        return 2
                * IntStream.range(0, 168)
                        .filter(hour -> counts[hour] > 0)
                        .mapToDouble(hour -> counts[hour] * Math.log(finer[hour] / coarser[hour]))
                        .sum();
    }

    private boolean isBetter(double[] finer, double[] coarser, double freedom) {
        return freedom > 0 && gain(finer, coarser) > freedom + 3.5 * Math.sqrt(2 * freedom);
    }

    /** Each group's total, as a multiple of the average group's. */
    private static List<Double> weights(double[] rates, int groups, IntUnaryOperator group) {
        double[] totals = new double[groups];
        IntStream.range(0, 168).forEach(hour -> totals[group.applyAsInt(hour)] += rates[hour]);
        double mean = Samples.mean(totals);
        return DoubleStream.of(totals)
                .map(total -> Math.rint(100 * total / mean) / 100)
                .boxed()
                .toList();
    }
}
