package io.flowreel.core.internal.distributions;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.files.internal.text.Numbers;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** Each family, with its arguments checked. A change to a sampler changes seeded results. */
public final class Laws {
    /** Bounds that start more sd than this above the mean have cumulative probabilities too close to 1 to tell apart. */
    private static final double FAR_TAIL = 5;

    private Laws() {}

    public static Law constant(double value) {
        Checks.finite("A constant", value);
        return new Law(rng -> () -> value, p -> value, x -> x < value ? 0 : 1, () -> value);
    }

    public static Law exponential(double mean) {
        Checks.positive("The mean of an exponential", mean);
        return Law.of(() -> ExponentialDistribution.of(mean), rng -> ZigguratSampler.Exponential.of(rng, mean));
    }

    public static Law lognormal(double mean, double sd) {
        Checks.positive("The mean of a lognormal", mean);
        if (Checks.notNegative("The sd of a lognormal", sd) == 0) {
            return constant(mean);
        }
        double sigma = Math.sqrt(StrictMath.log1p(sd / mean * (sd / mean)));
        double mu = StrictMath.log(mean) - sigma * sigma / 2;
        return Law.of(() -> LogNormalDistribution.of(mu, sigma), rng -> {
            var normal = ZigguratSampler.NormalizedGaussian.of(rng);
            return () -> StrictMath.exp(mu + sigma * normal.sample());
        });
    }

    public static Law normal(double mean, double sd) {
        Checks.finite("The mean of a normal", mean);
        Checks.notNegative("The sd of a normal", sd);
        Law law = Law.of(() -> NormalDistribution.of(mean, sd), rng -> {
            var normal = ZigguratSampler.NormalizedGaussian.of(rng);
            return () -> mean + sd * normal.sample();
        });
        return sd > 0 ? law : fixedAt(mean, law);
    }

    public static Law normal(double mean, double sd, double min, double max) {
        Checks.finite("The mean of a normal", mean);
        Checks.positive("The sd of a truncated normal", sd);
        if (!(min < max)) {
            throw Checks.refuse("The max of a truncated normal", "above its min of " + Numbers.brief(min), max);
        }
        if ((min - mean) / sd > 30 || (mean - max) / sd > 30) {
            throw Checks.refuse("The mean of a truncated normal", "within 30 sd of its bounds", mean);
        }
        var curve = TruncatedNormalDistribution.of(mean, sd, min, max);
        DoubleUnaryOperator inverse = p -> min > mean || (p > 0.5 && max > mean)
                ? curve.inverseSurvivalProbability(1 - p)
                : curve.inverseCumulativeProbability(p);
        return new Law(
                rng -> (min - mean) / sd > FAR_TAIL
                        ? () -> inverse.applyAsDouble(rng.nextDouble())
                        : curve.createSampler(rng)::sample,
                inverse,
                curve::cumulativeProbability,
                curve::getMean);
    }

    public static Law uniform(double min, double max) {
        inOrder("uniform", "min", min, "max", max);
        Law law = Law.of(
                () -> UniformContinuousDistribution.of(min, max), rng -> () -> min + (max - min) * rng.nextDouble());
        return min < max ? law : fixedAt(min, law);
    }

    public static Law triangular(double min, double mode, double max) {
        inOrder("triangular", "min", min, "mode", mode);
        inOrder("triangular", "mode", mode, "max", max);
        if (min == max) {
            return constant(min);
        }
        var curve = TriangularDistribution.of(min, mode, max);
        return Law.of(() -> curve, rng -> curve.createSampler(rng)::sample);
    }

    public static Law pert(double min, double mode, double max) {
        inOrder("PERT", "min", min, "mode", mode);
        inOrder("PERT", "mode", mode, "max", max);
        double range = max - min;
        return range == 0 ? constant(min) : beta(1 + 4 * (mode - min) / range, 1 + 4 * (max - mode) / range, min, max);
    }

    public static Law beta(double alpha, double beta, double min, double max) {
        Checks.positive("The alpha of a beta", alpha);
        Checks.positive("The beta of a beta", beta);
        inOrder("beta", "min", min, "max", max);
        return min == max
                ? constant(min)
                : Law.of(() -> BetaDistribution.of(alpha, beta), rng -> ChengBetaSampler.of(rng, alpha, beta))
                        .moved(min, max - min);
    }

    public static Law gamma(double shape, double scale) {
        Checks.positive("The shape of a gamma", shape);
        Checks.positive("The scale of a gamma", scale);
        return Law.of(
                () -> GammaDistribution.of(shape, scale),
                rng -> AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape, scale));
    }

    public static Law erlang(double phases, double mean) {
        if (phases != Math.rint(phases)) {
            throw Checks.refuse("The phases of an Erlang", "a whole number", phases);
        }
        Checks.atLeast("The phases of an Erlang", 1, (int) phases);
        return gamma(phases, Checks.positive("The mean of an Erlang", mean) / phases);
    }

    public static Law weibull(double shape, double scale) {
        Checks.positive("The shape of a Weibull", shape);
        Checks.positive("The scale of a Weibull", scale);
        return Law.of(() -> WeibullDistribution.of(shape, scale), rng -> {
            var exponential = ZigguratSampler.Exponential.of(rng);
            return () -> scale * StrictMath.pow(exponential.sample(), 1 / shape);
        });
    }

    /** Commons Statistics has none, and each formula is a line. */
    public static Law logLogistic(double shape, double scale) {
        Checks.positive("The shape of a log-logistic", shape);
        Checks.positive("The scale of a log-logistic", scale);
        DoubleUnaryOperator inverse = p -> scale * StrictMath.pow(p / (1 - p), 1 / shape);
        return new Law(
                rng -> () -> inverse.applyAsDouble(rng.nextDouble()),
                inverse,
                x -> x <= 0 ? 0 : 1 / (1 + StrictMath.pow(x / scale, -shape)),
                () -> shape > 1 ? scale * Math.PI / shape / StrictMath.sin(Math.PI / shape) : Double.POSITIVE_INFINITY);
    }

    public static Law empirical(double... observed) {
        double[] values = observed.clone();
        Checks.atLeast("The number of observed values", 1, values.length);
        Arrays.stream(values).forEach(value -> Checks.finite("An observed value", value));
        var sorted = new SortedValues(values);
        return new Law(
                rng -> () -> values[rng.nextInt(values.length)],
                sorted::quantile,
                sorted::cumulative,
                () -> Arrays.stream(values).average().orElseThrow());
    }

    /** A distribution with no spread, which still uses up its stream's numbers as it would with some. */
    private static Law fixedAt(double value, Law drawn) {
        Law constant = constant(value);
        return new Law(drawn.sampler(), constant.inverse(), constant.cumulative(), constant.mean());
    }

    private static void inOrder(String kind, String lowName, double low, String highName, double high) {
        Checks.finite("The " + lowName + " of a " + kind, low);
        if (Checks.finite("The " + highName + " of a " + kind, high) < low) {
            throw Checks.refuse(
                    "The " + highName + " of a " + kind, "at least its " + lowName + " of " + Numbers.brief(low), high);
        }
    }
}
