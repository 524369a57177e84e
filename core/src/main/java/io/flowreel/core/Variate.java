package io.flowreel.core;

import io.flowreel.core.internal.distributions.Family;
import io.flowreel.core.internal.distributions.Law;
import io.flowreel.core.internal.distributions.Term;
import io.flowreel.core.internal.distributions.TermParser;
import io.flowreel.core.internal.faults.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution as a plain value, which can be a model's parameter. To draw from it, give it to
 * {@link RandomStream#of}. The families mean what they do in {@link RandomStream}, and every method throws
 * {@link IllegalArgumentException} for arguments that describe no distribution.
 *
 * <pre>{@code
 * Variate stay = Variate.gamma(2, 30).shifted(15);
 * Distribution stays = sim.random("stay").of(stay);
 * }</pre>
 */
public final class Variate implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Term term;
    final transient Law law;

    private Variate(Term term) {
        this.term = term;
        law = term.law();
    }

    private static Variate of(Family family, double... arguments) {
        return new Variate(Term.of(family, Arrays.stream(arguments).boxed().toList()));
    }

    /**
     * Reads text such as {@code lognormal(40, 5)}, {@code gamma(shape=2, scale=30, shift=15)} or a plain number, and all
     * that {@link #toString} writes.
     */
    public static Variate parse(String text) {
        return new Variate(TermParser.parse(text));
    }

    /** Always the same value. */
    public static Variate constant(double value) {
        return of(Family.CONSTANT, value);
    }

    /** Exponential with a mean, not a rate. */
    public static Variate exponential(double mean) {
        return of(Family.EXPONENTIAL, mean);
    }

    /** Lognormal with the mean and standard deviation of the result, not of its logarithm. */
    public static Variate lognormal(double mean, double sd) {
        return of(Family.LOGNORMAL, mean, sd);
    }

    /** Normal, which can be negative. */
    public static Variate normal(double mean, double sd) {
        return of(Family.NORMAL, mean, sd);
    }

    /** Normal, truncated to bounds, either of which may be infinite. The mean and sd are those before truncation. */
    public static Variate normal(double mean, double sd, double min, double max) {
        return of(Family.NORMAL, mean, sd, min, max);
    }

    /** Uniform from min up to max. */
    public static Variate uniform(double min, double max) {
        return of(Family.UNIFORM, min, max);
    }

    /** Triangular: the least, the most likely and the greatest value. */
    public static Variate triangular(double min, double mode, double max) {
        return of(Family.TRIANGULAR, min, mode, max);
    }

    /** PERT, whose mean is (min + 4 × mode + max) / 6. */
    public static Variate pert(double min, double mode, double max) {
        return of(Family.PERT, min, mode, max);
    }

    /** Beta, from 0 to 1. */
    public static Variate beta(double alpha, double beta) {
        return of(Family.BETA, alpha, beta);
    }

    /** Beta, stretched to run from min to max. */
    public static Variate beta(double alpha, double beta, double min, double max) {
        return of(Family.BETA, alpha, beta, min, max);
    }

    /** Gamma, whose mean is shape × scale. */
    public static Variate gamma(double shape, double scale) {
        return of(Family.GAMMA, shape, scale);
    }

    /** Erlang: the sum of exponential phases, with the mean of the whole. */
    public static Variate erlang(int phases, double mean) {
        return of(Family.ERLANG, phases, mean);
    }

    /** Weibull with a shape and a scale. */
    public static Variate weibull(double shape, double scale) {
        return of(Family.WEIBULL, shape, scale);
    }

    /** Log-logistic, whose scale is its median. */
    public static Variate logLogistic(double shape, double scale) {
        return of(Family.LOG_LOGISTIC, shape, scale);
    }

    /** One of the observed values, each as likely as any other. */
    public static Variate empirical(double... observed) {
        return of(Family.EMPIRICAL, observed);
    }

    /** A draw from one of the parts, which is chosen in proportion to its weight. The weights need not add up to 1. */
    public static Variate mixture(List<Variate> parts, double... weights) {
        if (weights.length != parts.size()) {
            throw Checks.refuse("The number of weights", "the number of parts, " + parts.size(), weights.length);
        }
        List<Term> weighted = IntStream.range(0, weights.length)
                .mapToObj(i -> parts.get(i).term.with(Term.WEIGHT, weights[i]))
                .toList();
        return new Variate(new Term(Family.MIXTURE, Map.of(), List.of(), weighted));
    }

    /** The same with an amount added to every value, such as the least that a stay can last. */
    public Variate shifted(double by) {
        return new Variate(term.with(Term.SHIFT, term.numbers().getOrDefault(Term.SHIFT, 0.0) + by));
    }

    /** The mean of the values, after any bounds and shift. It may be infinite. */
    public double mean() {
        return law.mean().getAsDouble();
    }

    /** The least value whose {@link #cumulative} probability is at least this one. 0 and 1 give the ends of the range. */
    public double quantile(double probability) {
        return law.quantile(probability);
    }

    /** The probability of a value at or below this one. */
    public double cumulative(double value) {
        if (Double.isNaN(value)) {
            throw Checks.refuse("A value", "a number", value);
        }
        return law.cumulative().applyAsDouble(value);
    }

    /** Whether the other is written the same: of the same family, with the same numbers. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variate variate && term.equals(variate.term);
    }

    @Override
    public int hashCode() {
        return toString().hashCode(); // an enum's own differs from one JVM to the next, and so would a set's order
    }

    /** Text such as {@code lognormal(mean=40, sd=5)}. */
    @Override
    public String toString() {
        return term.toString();
    }

    private Object readResolve() {
        return new Variate(term);
    }
}
