package io.flowreel.core;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.random.Keys;
import io.flowreel.core.internal.random.ReadAhead;
import io.flowreel.files.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A named source of random numbers. Give each random input a stream of its own: adding one then changes no other.
 * Every method throws {@link IllegalArgumentException} for arguments that describe no distribution.
 */
public final class RandomStream {
    private final long key;
    private final int index;
    private final XoShiRo256PlusPlus inTurn;
    private final Keyed byEntity = new Keyed();

    private boolean inUse;
    private @Nullable ReadAhead ahead;

    RandomStream(long key, int index) {
        this.key = key;
        this.index = index;
        inTurn = new XoShiRo256PlusPlus(Keys.mix(key, -1), Keys.mix(key, -2), Keys.mix(key, -3), Keys.mix(key, -4));
    }

    /** Exponential with a mean, not a rate. */
    public Distribution exponential(double mean) {
        Checks.positive("The mean of an exponential", mean);
        return continuous(rng -> ZigguratSampler.Exponential.of(rng, mean));
    }

    /** Lognormal with the mean and standard deviation of the result, not of its logarithm. */
    public Distribution lognormal(double mean, double sd) {
        Checks.positive("The mean of a lognormal", mean);
        if (Checks.notNegative("The sd of a lognormal", sd) == 0) {
            return continuous(rng -> () -> mean);
        }
        double sigma = Math.sqrt(StrictMath.log1p(sd / mean * (sd / mean)));
        double mu = StrictMath.log(mean) - sigma * sigma / 2;
        return continuous(rng -> {
            var normal = ZigguratSampler.NormalizedGaussian.of(rng);
            return () -> StrictMath.exp(mu + sigma * normal.sample());
        });
    }

    /** Normal. It can be negative, so for a duration give it bounds. */
    public Distribution normal(double mean, double sd) {
        Checks.finite("The mean of a normal", mean);
        Checks.notNegative("The sd of a normal", sd);
        return continuous(rng -> {
            var normal = ZigguratSampler.NormalizedGaussian.of(rng);
            return () -> mean + sd * normal.sample();
        });
    }

    /** Normal, truncated to bounds, either of which may be infinite. The mean and sd are those before truncation. */
    public Distribution normal(double mean, double sd, double min, double max) {
        Checks.finite("The mean of a normal", mean);
        Checks.positive("The sd of a truncated normal", sd);
        if (!(min < max)) {
            throw Checks.refuse("The max of a truncated normal", "above its min of " + Numbers.brief(min), max);
        }
        if ((min - mean) / sd > 30 || (mean - max) / sd > 30) {
            throw Checks.refuse("The mean of a truncated normal", "within 30 sd of its bounds", mean);
        }
        var truncated = TruncatedNormalDistribution.of(mean, sd, min, max);
        return continuous(rng -> truncated.createSampler(rng)::sample);
    }

    /** Uniform from min up to max. */
    public Distribution uniform(double min, double max) {
        inOrder("uniform", "min", min, "max", max);
        return continuous(rng -> () -> min + (max - min) * rng.nextDouble());
    }

    /** Triangular: the least, the most likely and the greatest value. */
    public Distribution triangular(double min, double mode, double max) {
        inOrder("triangular", "min", min, "mode", mode);
        inOrder("triangular", "mode", mode, "max", max);
        return continuous(rng -> min == max
                ? () -> min
                : TriangularDistribution.of(min, mode, max).createSampler(rng)::sample);
    }

    /** Gamma, whose mean is shape × scale. */
    public Distribution gamma(double shape, double scale) {
        Checks.positive("The shape of a gamma", shape);
        Checks.positive("The scale of a gamma", scale);
        return continuous(rng -> AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape, scale));
    }

    /** Erlang: the sum of exponential phases, with the mean of the whole. */
    public Distribution erlang(int phases, double mean) {
        Checks.atLeast("The phases of an Erlang", 1, phases);
        return gamma(phases, Checks.positive("The mean of an Erlang", mean) / phases);
    }

    /** Weibull with a shape and a scale. */
    public Distribution weibull(double shape, double scale) {
        Checks.positive("The shape of a Weibull", shape);
        Checks.positive("The scale of a Weibull", scale);
        return continuous(rng -> {
            var exponential = ZigguratSampler.Exponential.of(rng);
            return () -> scale * StrictMath.pow(exponential.sample(), 1 / shape);
        });
    }

    /** One of the observed values, each as likely as any other. */
    public Distribution empirical(double... observed) {
        double[] values = observed.clone();
        Checks.atLeast("The number of observed values", 1, values.length);
        Arrays.stream(values).forEach(value -> Checks.finite("An observed value", value));
        return continuous(rng -> () -> values[rng.nextInt(values.length)]);
    }

    /** A count with a mean. */
    public Discrete<Integer> poisson(double mean) {
        if (Checks.notNegative("The mean of a Poisson", mean) > 1e9) {
            throw Checks.refuse("The mean of a Poisson", "at most 1,000,000,000", mean);
        }
        return discrete(rng -> mean == 0 ? () -> 0 : PoissonSampler.of(rng, mean)::sample);
    }

    /** True with a probability. */
    public Discrete<Boolean> bernoulli(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw Checks.refuse("A probability", "from 0 to 1", probability);
        }
        return discrete(rng -> () -> rng.nextDouble() < probability);
    }

    /** One of the values, in proportion to its weight. The weights need not add up to 1. */
    public <T> Discrete<T> choice(List<T> values, double... weights) {
        List<T> choices = List.copyOf(values);
        if (weights.length != choices.size()) {
            throw Checks.refuse("The number of weights", "the number of values, " + choices.size(), weights.length);
        }
        Checks.positive(
                "The sum of the weights",
                Arrays.stream(weights)
                        .map(weight -> Checks.notNegative("A weight", weight))
                        .sum());
        return discrete(rng -> {
            var sampler = GuideTableDiscreteSampler.of(rng, weights);
            return () -> choices.get(sampler.sample());
        });
    }

    void turnTo(Entity entity) {
        byEntity.state = Keys.mix(key, entity.nextDraw(index));
    }

    // A sampler must keep nothing between draws, or one entity's number would depend on another's.
    private Distribution continuous(Function<UniformRandomProvider, ContinuousSampler> sampler) {
        ContinuousSampler own = sampler.apply(inTurn);
        if (enrol()) {
            ahead = new ReadAhead(inTurn, own);
            own = ahead;
        }
        return new Distribution(this, own, sampler.apply(byEntity));
    }

    /** Counts a new distribution, and says whether it is the stream's first. */
    private boolean enrol() {
        if (ahead != null) {
            ahead.stop();
            ahead = null;
        }
        boolean first = !inUse;
        inUse = true;
        return first;
    }

    private <T> Discrete<T> discrete(Function<UniformRandomProvider, Supplier<T>> sampler) {
        enrol();
        return new Discrete<>(this, sampler.apply(inTurn), sampler.apply(byEntity));
    }

    private static void inOrder(String kind, String lowName, double low, String highName, double high) {
        Checks.finite("The " + lowName + " of a " + kind, low);
        if (Checks.finite("The " + highName + " of a " + kind, high) < low) {
            throw Checks.refuse(
                    "The " + highName + " of a " + kind, "at least its " + lowName + " of " + Numbers.brief(low), high);
        }
    }

    /** SplitMix64, whose whole state is one number and so can be set for each draw. */
    private static final class Keyed implements UniformRandomProvider {
        long state;

        @Override
        public long nextLong() {
            state += Keys.GOLDEN;
            return Keys.scramble(state);
        }
    }
}
