package io.flowreel.fitting.internal.distributions;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Variate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A family of distributions with some numbers still to choose.
 *
 * @param start where the search begins; any real numbers must do for the maker, in steps of about 1
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
record Form(String name, double[] start, Function<double[], Variate> maker) {
    /** The forms that could suit some observations. */
    static List<Form> allFor(Observations data) {
        double[] sample = data.slices(Math.min(200, data.size()));
        double[] positive = DoubleStream.of(sample).filter(value -> value > 0).toArray();
        double mean = Samples.mean(positive);
        double spread = Math.max(0.01, positive.length < 2 ? 1 : Math.sqrt(Samples.variance(positive)) / mean);
        double shape = Math.log(1 / (spread * spread));
        double least = data.least();
        double range = data.most() - least;
        var forms = new ArrayList<>(List.of(
                of("exponential", x -> Variate.exponential(mean * Math.exp(x[0])), 0),
                of("lognormal", x -> Variate.lognormal(mean * Math.exp(x[0]), mean * spread * Math.exp(x[1])), 0, 0),
                of("gamma", x -> Variate.gamma(Math.exp(x[1]), mean * Math.exp(x[0] - x[1])), 0, shape),
                of("weibull", x -> Variate.weibull(Math.exp(x[1]), mean * Math.exp(x[0])), 0, shape / 2),
                of("log-logistic", x -> Variate.logLogistic(1 + Math.exp(x[1]), mean * Math.exp(x[0])), 0, shape / 2)));
        // Rounding alone makes a few zeros.
        if (least == 0 && (data.rounding == 0 || data.finished[data.finished.length / 100] == 0)) {
            forms.addAll(forms.stream().map(Form::withZeros).toList());
        } else if (least > 0 && data.finished.length >= 50) {
            Stream.of(forms.get(0), forms.get(1), forms.get(2))
                    .map(form -> form.shifted(least))
                    .toList()
                    .forEach(forms::add);
        }
        DoubleUnaryOperator low = x -> Math.max(0, least + data.rounding / 2 - range * Math.exp(x));
        DoubleUnaryOperator high = x -> data.most() - data.rounding / 2 + range * Math.exp(x);
        Function<double[], Double> mode = x ->
                low.applyAsDouble(x[0]) + (high.applyAsDouble(x[1]) - low.applyAsDouble(x[0])) / (1 + Math.exp(-x[2]));
        forms.add(of(
                "normal",
                x -> Variate.normal(
                        mean * Math.exp(x[0] * spread), mean * spread * Math.exp(x[1]), 0, Double.POSITIVE_INFINITY),
                0,
                0));
        forms.add(of("uniform", x -> Variate.uniform(low.applyAsDouble(x[0]), high.applyAsDouble(x[1])), -3, -3));
        forms.add(of(
                "triangular",
                x -> Variate.triangular(low.applyAsDouble(x[0]), mode.apply(x), high.applyAsDouble(x[1])),
                -3,
                -3,
                0));
        forms.add(of(
                "PERT",
                x -> Variate.pert(low.applyAsDouble(x[0]), mode.apply(x), high.applyAsDouble(x[1])),
                -3,
                -2,
                0));
        if (data.most() < 1 && data.rounding < 0.1) {
            forms.add(of("beta", x -> Variate.beta(Math.exp(x[0]), Math.exp(x[1])), 0.5, 0.5));
        }
        return forms;
    }

    private static Form of(String name, Function<double[], Variate> maker, double... start) {
        return new Form(name, start, maker);
    }

    /** With a share that take no time at all. */
    private Form withZeros() {
        return withOneMore(
                name + " with zeros",
                (variate, share) -> Variate.mixture(List.of(Variate.constant(0), variate), share, 1 - share));
    }

    private Form shifted(double least) {
        return withOneMore("shifted " + name, (variate, share) -> variate.shifted(share * least));
    }

    private Form withOneMore(String called, BiFunction<Variate, Double, Variate> change) {
        return new Form(
                called,
                Arrays.copyOf(start, start.length + 1),
                x -> change.apply(maker.apply(x), 1 / (1 + Math.exp(-x[start.length]))));
    }

    /** The likeliest of this form, by Nelder and Mead's search; empty if none of it is possible. */
    Optional<Variate> likeliest(Likelihood likelihood) {
        MultivariateFunction cost = x -> {
            try {
                double log = DoubleStream.of(x).allMatch(each -> Math.abs(each) < 16)
                        ? likelihood.log(maker.apply(x))
                        : Double.NaN;
                return Double.isNaN(log) ? Double.MAX_VALUE : -log;
            } catch (IllegalArgumentException impossible) {
                return Double.MAX_VALUE;
            }
        };
        PointValuePair best = new PointValuePair(start, Double.MAX_VALUE);
        // It can stall, so it starts again from where it ended.
        for (double step : new double[] {0.5, 0.05}) {
            best = new SimplexOptimizer(new SimpleValueChecker(-1, 1e-4, 200))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(cost),
                            GoalType.MINIMIZE,
                            new InitialGuess(best.getPoint()),
                            new NelderMeadSimplex(start.length, step));
        }
        return best.getValue() == Double.MAX_VALUE ? Optional.empty() : Optional.of(maker.apply(best.getPoint()));
    }
}
