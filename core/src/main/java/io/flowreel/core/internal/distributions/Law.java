package io.flowreel.core.internal.distributions;

import io.flowreel.core.internal.faults.Checks;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * All that can be asked of a distribution.
 *
 * @param sampler must keep nothing between draws, or one entity's number would depend on another's
 * @param inverse the least value whose cumulative probability is at least a given one
 */
public record Law(
        Function<UniformRandomProvider, ContinuousSampler> sampler,
        DoubleUnaryOperator inverse,
        DoubleUnaryOperator cumulative,
        DoubleSupplier mean) {

    /** The curve is made only when it is asked about, since most models only draw. */
    static Law of(Supplier<ContinuousDistribution> curve, Function<UniformRandomProvider, ContinuousSampler> sampler) {
        return new Law(
                sampler,
                p -> curve.get().inverseCumulativeProbability(p),
                x -> curve.get().cumulativeProbability(x),
                () -> curve.get().getMean());
    }

    public double quantile(double probability) {
        return inverse.applyAsDouble(Checks.probability(probability));
    }

    /** The distribution of {@code offset + factor × X}, for a factor above 0. */
    Law moved(double offset, double factor) {
        return new Law(
                rng -> {
                    ContinuousSampler unmoved = sampler.apply(rng);
                    return () -> offset + factor * unmoved.sample();
                },
                p -> offset + factor * inverse.applyAsDouble(p),
                x -> cumulative.applyAsDouble((x - offset) / factor),
                () -> offset + factor * mean.getAsDouble());
    }
}
