package io.flowreel.core.internal.distributions;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** A draw from one of several distributions, which is chosen by weight. */
record Mixture(List<Law> parts, Weights weights) {
    Law law() {
        return new Law(
                this::sampler,
                this::quantile,
                this::cumulative,
                () -> average(part -> part.mean().getAsDouble()));
    }

    private ContinuousSampler sampler(UniformRandomProvider rng) {
        DiscreteSampler which = weights.sampler(rng);
        List<ContinuousSampler> samplers =
                parts.stream().map(part -> part.sampler().apply(rng)).toList();
        return () -> samplers.get(which.sample()).sample();
    }

    private double cumulative(double value) {
        return Math.min(1, average(part -> part.cumulative().applyAsDouble(value)));
    }

    /** By halving, between the parts' own quantiles. A root finder would stop beside a jump, and not on it. */
    private double quantile(double probability) {
        DoubleSummaryStatistics ends =
                possible().mapToDouble(i -> parts.get(i).quantile(probability)).summaryStatistics();
        double low = ends.getMin();
        double high = ends.getMax();
        if (probability == 1) {
            return high;
        }
        double wanted = probability * Weights.ROUNDING;
        if (cumulative(low) >= wanted) {
            return low;
        }
        for (double middle = low / 2 + high / 2; low < middle && middle < high; middle = low / 2 + high / 2) {
            if (cumulative(middle) >= wanted) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double average(ToDoubleFunction<Law> figure) {
        return possible()
                .mapToDouble(i -> weights.share(i) * figure.applyAsDouble(parts.get(i)))
                .sum();
    }

    private IntStream possible() {
        return IntStream.range(0, parts.size()).filter(i -> weights.share(i) > 0);
    }
}
