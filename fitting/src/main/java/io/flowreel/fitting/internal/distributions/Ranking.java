package io.flowreel.fitting.internal.distributions;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Sum;
import io.flowreel.core.Variate;
import io.flowreel.files.internal.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The distributions that were fitted to some observations, the best first. */
public final class Ranking {
    /** A difference that no decision would turn on, however many values show it. */
    private static final double NEAR_ENOUGH = 0.02;

    private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d+(E-?\\d+)?", Pattern.CASE_INSENSITIVE);

    /**
     * One family at its likeliest.
     *
     * @param score the Bayesian information criterion: lower is better
     * @param fits whether it is as near to the data as chance explains, in its shape and in its mean
     */
    public record Candidate(String family, Variate variate, double score, double distance, boolean fits) {}

    public final Observations data;
    public final List<Candidate> candidates = new ArrayList<>();
    private final int mostValues;

    private Ranking(Observations data, int mostRanges, int mostValues) {
        this.data = data;
        this.mostValues = mostValues;
        if (data.isConstant()) {
            candidates.add(new Candidate("constant", Variate.constant(rounded(data.least(), 5)), 0, 0, true));
            return;
        }
        var likelihood = new Likelihood(data, mostRanges);
        for (Form form :
                data.mean() > 0 && data.finished[data.finished.length - 1] > 0 ? Form.allFor(data) : List.<Form>of()) {
            form.likeliest(likelihood).ifPresent(variate -> {
                double distance = data.distanceTo(variate);
                double score = form.start().length * Math.log(data.finished.length + 1.0) - 2 * likelihood.log(variate);
                candidates.add(new Candidate(
                        form.name(),
                        brief(variate),
                        score,
                        distance,
                        distance <= allowedDistance() && hasTheMean(variate)));
            });
        }
        candidates.sort(Comparator.comparingDouble(Candidate::score));
    }

    /** As exactly as a study of one column deserves. */
    public static Ranking of(Observations data) {
        return new Ranking(data, 600, 100);
    }

    /** A distribution for a model file, which has many and must stay short. */
    public static Variate quickly(double[] finished, double[] unfinished, double rounding) {
        var data = new Observations(finished, unfinished, rounding);
        // So few cannot choose between families.
        return finished.length < 8 && !data.isConstant()
                ? data.unseen() > 0.2
                        ? Variate.exponential(
                                rounded((Sum.of(finished) + Sum.of(unfinished)) / finished.length + 1e-9, 3))
                        : empirical(data, finished.length)
                : new Ranking(data, 50, 30).best();
    }

    private double allowedDistance() {
        return Math.max(NEAR_ENOUGH, 1.1 / Math.sqrt(data.finished.length));
    }

    /** A queue is as long as the mean makes it, and a heavy tail can miss that while its shape looks right. */
    private boolean hasTheMean(Variate variate) {
        if (data.unseen() > 0.01) {
            return true;
        }
        double error = Math.sqrt(Samples.variance(data.finished) / data.finished.length);
        return Math.abs(variate.mean() - data.mean())
                <= Math.max(error * (data.unfinished.length > data.size() / 10 ? 3 : 1), NEAR_ENOUGH / 2 * data.mean());
    }

    /** The likeliest that fits. Where the data stop short of the tail, only a family can fill it in, so the likeliest is taken anyway. */
    public Optional<Candidate> chosen() {
        return candidates.stream()
                .filter(Candidate::fits)
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(unused -> data.unseen() > 0.05)
                        .findFirst());
    }

    /** The chosen one, or else the data's own distribution. */
    public Variate best() {
        return chosen().map(Candidate::variate)
                .orElseGet(() -> empirical(data, Math.min(mostValues, data.finished.length)));
    }

    private static Variate empirical(Observations data, int count) {
        double zeros = data.least() == 0 ? data.shares[Samples.atMost(data.finished, 0) - 1] : 0;
        if (zeros < 0.2 || zeros > 1 - 1e-9 || data.finished[data.finished.length - 1] == 0) {
            return Variate.empirical(DoubleStream.of(data.slices(count))
                    .map(value -> rounded(value, 3))
                    .toArray());
        }
        var rest = new Observations(
                DoubleStream.of(data.finished).filter(value -> value > 0).toArray(), data.unfinished, data.rounding);
        return brief(Variate.mixture(
                List.of(Variate.constant(0), empirical(rest, Math.min(count, rest.finished.length))),
                zeros,
                1 - zeros));
    }

    /** With four digits in each number, if it is then still a distribution. */
    private static Variate brief(Variate variate) {
        try {
            return Variate.parse(NUMBER.matcher(variate.toString())
                    .replaceAll(number -> Numbers.text(rounded(Double.parseDouble(number.group()), 4))));
        } catch (IllegalArgumentException tooNarrow) {
            return variate;
        }
    }

    public static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
