package io.flowreel.core;

import io.flowreel.core.internal.distributions.Law;
import io.flowreel.core.internal.distributions.Laws;
import io.flowreel.core.internal.distributions.Weights;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.random.Keys;
import io.flowreel.core.internal.random.ReadAhead;
import io.flowreel.files.internal.text.Numbers;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.PoissonDistribution;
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

    private final Consumer<String> warn;

    RandomStream(long key, int index, Consumer<String> warn) {
        this.warn = warn;
        this.key = key;
        this.index = index;
        inTurn = new XoShiRo256PlusPlus(Keys.mix(key, -1), Keys.mix(key, -2), Keys.mix(key, -3), Keys.mix(key, -4));
    }

    /** A distribution that is held as a value, such as a parameter, a shifted one or a mixture. */
    public Distribution of(Variate variate) {
        return continuous(variate.law);
    }

    /** Exponential with a mean, not a rate. */
    public Distribution exponential(double mean) {
        return continuous(Laws.exponential(mean));
    }

    /** Lognormal with the mean and standard deviation of the result, not of its logarithm. */
    public Distribution lognormal(double mean, double sd) {
        return continuous(Laws.lognormal(mean, sd));
    }

    /** Normal. It can be negative, so for a duration give it bounds. */
    public Distribution normal(double mean, double sd) {
        return continuous(Laws.normal(mean, sd));
    }

    /** Normal, truncated to bounds, either of which may be infinite. The mean and sd are those before truncation. */
    public Distribution normal(double mean, double sd, double min, double max) {
        return continuous(Laws.normal(mean, sd, min, max));
    }

    /** Uniform from min up to max. */
    public Distribution uniform(double min, double max) {
        return continuous(Laws.uniform(min, max));
    }

    /** Triangular: the least, the most likely and the greatest value. */
    public Distribution triangular(double min, double mode, double max) {
        return continuous(Laws.triangular(min, mode, max));
    }

    /** PERT: a smooth triangular with less in its tails, whose mean is (min + 4 × mode + max) / 6. */
    public Distribution pert(double min, double mode, double max) {
        return continuous(Laws.pert(min, mode, max));
    }

    /** Beta, from 0 to 1, whose mean is alpha / (alpha + beta). */
    public Distribution beta(double alpha, double beta) {
        return beta(alpha, beta, 0, 1);
    }

    /** Beta, stretched to run from min to max. */
    public Distribution beta(double alpha, double beta, double min, double max) {
        return continuous(Laws.beta(alpha, beta, min, max));
    }

    /** Gamma, whose mean is shape × scale. */
    public Distribution gamma(double shape, double scale) {
        return continuous(Laws.gamma(shape, scale));
    }

    /** Erlang: the sum of exponential phases, with the mean of the whole. */
    public Distribution erlang(int phases, double mean) {
        return continuous(Laws.erlang(phases, mean));
    }

    /** Weibull with a shape and a scale. */
    public Distribution weibull(double shape, double scale) {
        return continuous(Laws.weibull(shape, scale));
    }

    /** Log-logistic, whose scale is its median. Its tail is long: with a shape of 1 or less it has no finite mean. */
    public Distribution logLogistic(double shape, double scale) {
        return continuous(Laws.logLogistic(shape, scale));
    }

    /** One of the observed values, each as likely as any other. */
    public Distribution empirical(double... observed) {
        return continuous(Laws.empirical(observed));
    }

    /** A count with a mean. */
    public Discrete<Integer> poisson(double mean) {
        if (Checks.notNegative("The mean of a Poisson", mean) > 1e9) {
            throw Checks.refuse("The mean of a Poisson", "at most 1,000,000,000", mean);
        }
        return discrete(
                p -> poissonQuantile(mean, p), rng -> mean == 0 ? () -> 0 : PoissonSampler.of(rng, mean)::sample);
    }

    private static int poissonQuantile(double mean, double probability) {
        return mean == 0 ? 0 : PoissonDistribution.of(mean).inverseCumulativeProbability(probability);
    }

    /** True with a probability. */
    public Discrete<Boolean> bernoulli(double probability) {
        var chances = new Weights(2, 1 - Checks.probability(probability), probability);
        return discrete(p -> chances.quantile(p) == 1, rng -> () -> rng.nextDouble() < probability);
    }

    /** One of the values, in proportion to its weight. The weights need not add up to 1; if they nearly do, that earns a warning. */
    public <T> Discrete<T> choice(List<T> values, double... weights) {
        List<T> choices = List.copyOf(values);
        var chances = new Weights(choices.size(), weights);
        double miss = Math.abs(chances.total - 1);
        if (miss > 1e-6 && miss < 0.1 + 1e-9) {
            warn.accept("has chances that sum to " + Numbers.brief(chances.total)
                    + ", not 1. They are used in proportion. Check them for a slip.");
        }
        return discrete(p -> choices.get(chances.quantile(p)), rng -> {
            var sampler = chances.sampler(rng);
            return () -> choices.get(sampler.sample());
        });
    }

    void turnTo(Entity entity) {
        byEntity.state = Keys.mix(key, entity.nextDraw(index));
    }

    private Distribution continuous(Law law) {
        ContinuousSampler own = law.sampler().apply(inTurn);
        if (enrol()) {
            ahead = new ReadAhead(inTurn, own);
            own = ahead;
        }
        return new Distribution(this, law, own, law.sampler().apply(byEntity));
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

    private <T> Discrete<T> discrete(DoubleFunction<T> quantile, Function<UniformRandomProvider, Supplier<T>> sampler) {
        enrol();
        return new Discrete<>(this, quantile, sampler.apply(inTurn), sampler.apply(byEntity));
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
