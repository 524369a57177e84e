package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariateTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int DRAWS = 40_000;

    private static RandomStream stream() {
        return new Simulation(11).random("kept");
    }

    /** The mean and the 5%, 50% and 99% points are SciPy's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exponential(5) | 5 | 0.2564664719 | 3.465735903 | 23.02585093",
                "lognormal(40, 15) | 40 | 20.62380572 | 37.4531671 | 87.08964909",
                "normal(-3, 2) | -3 | -6.289707254 | -3 | 1.652695748",
                "normal(5, 4, min=0) | 5.816901836 | 0.8605623344 | 5.531206717 | 14.47179574",
                "normal(0, 1, 3, 4) | 3.260454286 | 3.015214779 | 3.198474132 | 3.916867504",
                "normal(10, 1, 20, 60) | 20.09809323 | 20.00507824 | 20.06841184 | 20.4462729",
                "normal(0, 1, 9, inf) | 9.108523105 | 9.005629632 | 9.075787065 | 9.492426533",
                "normal(0, 1, 8, 8.01) | 8.004933299 | 8.000481441 | 8.004899965 | 8.009895931",
                "normal(3, 2, 61, 99) | 61.06880248 | 61.00353317 | 61.04772702 | 61.31636088",
                "normal(0, 1, max=-29) | -29.03440124 | -29.10299625 | -29.02386351 | -29.00034615",
                "uniform(2, 8) | 5 | 2.3 | 5 | 7.94",
                "triangular(1, 2, 6) | 3 | 1.5 | 2.83772234 | 5.552786405",
                "pert(2, 4, 12) | 5 | 2.589773876 | 4.766722594 | 9.485593286",
                "pert(0, 0, 6) | 1 | 0.06123730988 | 0.7766966202 | 3.611356977",
                "beta(2, 5) | 0.2857142857 | 0.06284989171 | 0.2644499833 | 0.7056863283",
                "beta(5, 0.7, 10, 30) | 27.54385965 | 22.24998158 | 28.39025373 | 29.99500461",
                "gamma(0.5, 4) | 2 | 0.00786428 | 0.9098728462 | 13.2697932",
                "gamma(2, 30, shift=15) | 75 | 25.66084532 | 65.3504097 | 214.150562",
                "erlang(4, 10) | 10 | 3.415795992 | 9.180151872 | 25.11279379",
                "weibull(2, 10) | 8.862269255 | 2.264802296 | 8.325546112 | 21.45966026",
                "logLogistic(3, 20) | 24.18399152 | 7.495123536 | 20 | 92.52130018",
                "mixture(exponential(5, weight=7), lognormal(40, 10, weight=3)) | 15.5 | 0.3705398608 | 6.263814842 | 60.95611192",
            })
    void figuresAndDrawsAgreeWithSciPy(String text, double mean, double low, double median, double high) {
        Variate variate = Variate.parse(text);
        Distribution distribution = stream().of(variate);
        double[] draws = DoubleStream.generate(distribution).limit(DRAWS).toArray();
        double[] shares = {0.05, 0.5, 0.99};
        double[] points = {low, median, high};

        assertThat(variate.mean()).isCloseTo(mean, within(1e-7));
        for (int i = 0; i < shares.length; i++) {
            double point = points[i];
            assertThat(distribution.quantile(shares[i])).isCloseTo(point, within(1e-6));
            assertThat(variate.cumulative(point)).isCloseTo(shares[i], within(1e-6));
            assertThat((double) Arrays.stream(draws).filter(x -> x <= point).count() / DRAWS)
                    .isCloseTo(shares[i], within(4 * Math.sqrt(shares[i] * (1 - shares[i]) / DRAWS)));
        }
        assertThat(Arrays.stream(draws).allMatch(x -> x > variate.quantile(0) && x < variate.quantile(1)))
                .isTrue();
        assertThat(Variate.parse(variate.toString())).isEqualTo(variate).hasSameHashCodeAs(variate);
    }

    @Test
    void aNormalFarIntoItsTailHasItsTrueMean() {
        assertThat(DoubleStream.generate(stream().normal(10, 1, 20, 60))
                        .limit(DRAWS)
                        .average()
                        .orElseThrow())
                .isCloseTo(20.098, within(0.002));
        assertThat(DoubleStream.generate(stream().normal(0, 1, 9, INFINITY))
                        .limit(DRAWS)
                        .average()
                        .orElseThrow())
                .isCloseTo(9.1085, within(0.002));
    }

    @Test
    void drawsAreThoseOfTheFirstRelease() {
        RandomStream s = stream();
        double[] draws = Stream.of(
                        s.normal(5, 4, 0, INFINITY),
                        s.normal(0, 1, 3, 4),
                        s.normal(0, 1, 4.9, 9),
                        s.normal(0, 1, -20, -9),
                        s.normal(2, 0),
                        s.uniform(3, 3),
                        s.triangular(1, 2, 6),
                        s.gamma(0.5, 4),
                        s.erlang(4, 10),
                        s.weibull(2, 10),
                        s.empirical(9, 1, 4))
                .mapToDouble(Distribution::sample)
                .toArray();
        assertThat(draws)
                .containsExactly(
                        new double[] {
                            4.06301085868213,
                            3.510024814950376,
                            4.976106585235514,
                            -9.262555060738917,
                            2,
                            3,
                            2.1605648666114354,
                            0.05857298836124422,
                            11.1075862805252,
                            12.628446113612586,
                            4
                        },
                        within(1e-13));
        assertThat(s.choice(List.of(1, 2, 3), 1, 2, 3).sample()).isEqualTo(1);
        assertThat(s.uniform(0, 1).sample()).isEqualTo(0.6822490168553982);
    }

    @Test
    void eachFactoryIsTheFamilyOfItsName() {
        List<Variate> made = List.of(
                Variate.constant(3),
                Variate.exponential(5).shifted(1).shifted(2),
                Variate.lognormal(4, 2),
                Variate.normal(1, 2),
                Variate.normal(1, 2, 0, INFINITY),
                Variate.uniform(1, 2),
                Variate.triangular(1, 2, 4),
                Variate.pert(1, 2, 4),
                Variate.beta(1, 2),
                Variate.beta(1, 2, 3, 4),
                Variate.gamma(1, 2),
                Variate.erlang(2, 3),
                Variate.weibull(1, 2),
                Variate.logLogistic(1, 2),
                Variate.empirical(2, 1.5),
                Variate.mixture(List.of(Variate.constant(0), Variate.exponential(2)), 1, 3));
        assertThat(made)
                .map(Variate::toString)
                .containsExactly(
                        "3",
                        "exponential(mean=5, shift=3)",
                        "lognormal(mean=4, sd=2)",
                        "normal(mean=1, sd=2)",
                        "normal(mean=1, sd=2, min=0, max=Infinity)",
                        "uniform(min=1, max=2)",
                        "triangular(min=1, mode=2, max=4)",
                        "pert(min=1, mode=2, max=4)",
                        "beta(alpha=1, beta=2)",
                        "beta(alpha=1, beta=2, min=3, max=4)",
                        "gamma(shape=1, scale=2)",
                        "erlang(phases=2, mean=3)",
                        "weibull(shape=1, scale=2)",
                        "logLogistic(shape=1, scale=2)",
                        "empirical(2, 1.5)",
                        "mixture(constant(value=0, weight=1), exponential(mean=2, weight=3))");
        assertThat(made).map(variate -> Variate.parse(variate.toString())).isEqualTo(made);
        assertThat(stream().pert(2, 4, 12).sample())
                .isEqualTo(stream().of(Variate.pert(2, 4, 12)).sample());
        assertThat(stream().beta(2, 5).sample())
                .isEqualTo(stream().of(Variate.beta(2, 5)).sample());
        assertThat(stream().logLogistic(3, 20).sample())
                .isEqualTo(stream().of(Variate.logLogistic(3, 20)).sample());
    }

    @Test
    void quantilesLandOnJumps() {
        Variate hundred = Variate.empirical(
                IntStream.range(0, 100).mapToDouble(i -> 100 - i).toArray());
        assertThat(DoubleStream.of(0, 0.07, 0.0701, 1).map(hundred::quantile)).containsExactly(1.0, 7.0, 8.0, 100.0);

        Variate steps = Variate.mixture(
                List.of(Variate.constant(0), Variate.constant(2), Variate.uniform(5, 7), Variate.constant(99)),
                0.7,
                0.1,
                0.2,
                0);
        assertThat(DoubleStream.of(0, 0.7, 0.75, 0.8, 1).map(steps::quantile)).containsExactly(0.0, 0.0, 2.0, 2.0, 7.0);
        assertThat(steps.quantile(0.9)).isCloseTo(6, within(1e-12));

        assertThat(Stream.of(
                        Variate.normal(3, 0), Variate.uniform(3, 3), Variate.pert(3, 3, 3), Variate.lognormal(3, 0)))
                .allMatch(fixed -> fixed.quantile(0.3) == 3 && fixed.mean() == 3);
        assertThat(Variate.logLogistic(1, 5).mean()).isInfinite();
    }

    @Test
    void countsAndChoicesHaveQuantiles() {
        // With a mean of 2, the chances of at most 0, 1 and 2 are 0.135, 0.406 and 0.677.
        assertThat(Stream.of(0.13, 0.14, 0.41).map(stream().poisson(2)::quantile))
                .containsExactly(0, 1, 2);
        assertThat(stream().poisson(0).quantile(0.9)).isZero();
        assertThat(Stream.of(0.79, 0.81).map(stream().bernoulli(0.2)::quantile)).containsExactly(false, true);
        assertThat(stream().bernoulli(0).quantile(1)).isFalse();
        assertThat(stream().bernoulli(1).quantile(0)).isTrue();
        assertThat(Stream.of(0.0, 0.7, 0.8, 0.81, 1.0)
                        .map(stream().choice(List.of("never", "a", "b", "c", "nor"), 0, 0.7, 0.1, 0.2, 0)::quantile))
                .containsExactly("a", "a", "b", "c", "c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stream().exponential(1).quantile(95))
                .withMessageContaining("from 0 to 1");
    }

    @Test
    void anEntitysDrawFromAMixtureDependsOnNobodyElse() {
        double[] draws = new double[2];
        for (int others = 0; others < 2; others++) {
            int busy = others;
            var sim = new Simulation(3);
            Distribution need =
                    sim.random("need").of(Variate.parse("mixture(beta(2, 3, weight=1), pert(1, 2, 9, weight=1))"));
            sim.arrivals(Arrivals.at(5), patient -> draws[busy] = need.sample(patient));
            sim.arrivals(Arrivals.at(1, 2, 3).limit(3 * busy), other -> other.hold(need.sample(other) + need.sample()));
            sim.run(20);
        }
        assertThat(draws[0]).isPositive().isEqualTo(draws[1]);
    }

    @Test
    void itCanBeSentToAnotherMachine() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(Variate.mixture(List.of(Variate.empirical(1, 3), Variate.uniform(4, 8)), 1, 1));
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((Variate) in.readObject()).mean()).isEqualTo(4);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lognorml(4, 2) | Did you mean \"lognormal\"?",
                "lognormal(4) | needs its sd",
                "lognormal(mu=4, sigma=2) | It takes mean, sd and shift",
                "exponential(4, 2) | takes mean, but was given 2 numbers",
                "exponential(4, mean=2) | gives its mean twice",
                "lognormal(sd=2, 4) | is not a distribution",
                "lognormal(4, 2) + 1 | is not a distribution",
                "lognormal(4, 2 | is not a distribution",
                "'' | is not a distribution",
                "1,5 | is not a distribution",
                "gamma(two, 2) | \"two\" is not a number",
                "normal(1,5, 0,5) | decimal commas",
                "erlang(2.5, 4) | a whole number",
                "pert(5, 2, 9) | at least its min of 5",
                "beta(0, 1) | alpha of a beta",
                "logLogistic(2, 0) | scale of a log-logistic",
                "gamma(1, 2, shift=inf) | A shift must be a finite number",
                "gamma(1, 2, weight=1) | Only a part of a mixture",
                "mixture(gamma(1, 2), exponential(1)) | each have a weight",
                "mixture(gamma(1, 2, weight=0)) | sum of the weights",
                "mixture(mixture(mixture(mixture(mixture(mixture(mixture(mixture(mixture( | nested more than 8"
            })
    void badTextIsRefused(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Variate.parse(text))
                .withMessageContaining(message);
    }
}
