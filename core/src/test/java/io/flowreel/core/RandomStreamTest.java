package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
    private static final int N = 200_000;

    private static Arguments shape(String name, Function<RandomStream, DoubleSupplier> make, double mean, double sd) {
        return Arguments.of(name, make, mean, sd);
    }

    private static DoubleSupplier numbers(Discrete<Integer> draws) {
        return draws::sample;
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                shape("exponential", s -> s.exponential(5), 5, 5),
                shape("lognormal", s -> s.lognormal(40, 15), 40, 15),
                shape("normal", s -> s.normal(-3, 2), -3, 2),
                shape("half normal", s -> s.normal(0, 1, 0, Double.POSITIVE_INFINITY), 0.797885, 0.602810),
                shape("uniform", s -> s.uniform(2, 8), 5, Math.sqrt(3)),
                shape("triangular", s -> s.triangular(1, 2, 6), 3, Math.sqrt(21.0 / 18)),
                shape("gamma", s -> s.gamma(0.5, 4), 2, Math.sqrt(8)),
                shape("Erlang", s -> s.erlang(4, 10), 10, 5),
                shape("Weibull", s -> s.weibull(2, 10), 8.862269, 4.632514),
                shape("empirical", s -> s.empirical(1, 1, 4), 2, Math.sqrt(2)),
                shape("Poisson", s -> numbers(s.poisson(64)), 64, 8),
                shape("choice", s -> numbers(s.choice(List.of(0, 99, 10), 1, 0, 4)), 8, 4),
                shape(
                        "Bernoulli",
                        s -> {
                            Discrete<Boolean> coin = s.bernoulli(0.2);
                            return () -> coin.sample() ? 1 : 0;
                        },
                        0.2,
                        0.4));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void hasItsMeanAndSpread(String name, Function<RandomStream, DoubleSupplier> make, double mean, double sd) {
        assertMoments(
                DoubleStream.generate(make.apply(new Simulation(7).random(name)))
                        .limit(N)
                        .toArray(),
                mean,
                sd);
    }

    private static void assertMoments(double[] draws, double mean, double sd) {
        double average = Arrays.stream(draws).average().orElseThrow();
        assertThat(average).isCloseTo(mean, within(4 * sd / Math.sqrt(draws.length)));
        assertThat(Math.sqrt(Arrays.stream(draws)
                        .map(x -> (x - average) * (x - average))
                        .average()
                        .orElseThrow()))
                .isCloseTo(sd, withinPercentage(2));
    }

    @Test
    void drawsByEntityHaveTheSameDistribution() {
        var sim = new Simulation(3);
        Distribution need = sim.random("need").lognormal(40, 15);
        DoubleStream.Builder draws = DoubleStream.builder();
        sim.callbackArrivals(Arrivals.withGaps(() -> 1), patient -> {
            draws.add(need.sample(patient)).add(need.sample(patient));
            patient.depart();
        });
        sim.run(N / 2.0);
        assertMoments(draws.build().toArray(), 40, 15);
    }

    @Test
    void anEntitysDrawsDependOnNobodyElse() {
        Function<Boolean, List<Double>> needs = busy -> {
            var sim = new Simulation(3);
            var drawn = new TreeMap<Double, Double>();
            Distribution need = sim.random("need").gamma(2, 5);
            sim.arrivals(Arrivals.at(1, 2, 3), patient -> {
                patient.hold(busy ? 10 - 2 * patient.arrivalTime() : 0); // reverses the order of the draws
                drawn.put(patient.arrivalTime(), need.sample(patient));
                drawn.put(patient.arrivalTime() + 0.5, need.sample(patient));
            });
            if (busy) {
                sim.arrivals(() -> 0.7, other -> other.hold(need.sample(other) + need.sample()));
            }
            sim.run(20);
            return List.copyOf(drawn.values());
        };
        assertThat(needs.apply(true)).hasSize(6).doesNotHaveDuplicates().isEqualTo(needs.apply(false));
    }

    @Test
    void aStreamDependsOnlyOnSeedRunAndName() {
        double alone = new Simulation(5, 2).random("a").uniform(0, 1).sample();
        var crowded = new Simulation(5, 2);
        double other = crowded.random("b").uniform(0, 1).sample();

        assertThat(crowded.random("a").uniform(0, 1).sample()).isEqualTo(alone).isNotEqualTo(other);
        assertThat(new Simulation(5, 3).random("a").uniform(0, 1).sample()).isNotEqualTo(alone);
        assertThat(new Simulation(6, 1).random("a").uniform(0, 1).sample()).isNotEqualTo(alone);
    }

    @Test
    void argumentsAreChecked() {
        RandomStream s = new Simulation(1).random("s");
        assertThatThrownBy(() -> s.exponential(0))
                .hasMessage("The mean of an exponential must be a finite number above 0, but was 0.");
        assertThatThrownBy(() -> s.lognormal(1, -1)).hasMessageContaining("sd of a lognormal");
        assertThatThrownBy(() -> s.normal(Double.NaN, 1)).hasMessageContaining("mean of a normal");
        assertThatThrownBy(() -> s.normal(0, 1, 2, 1)).hasMessageContaining("above its min of 2");
        assertThatThrownBy(() -> s.uniform(2, 1)).hasMessageContaining("at least its min of 2");
        assertThatThrownBy(() -> s.triangular(1, 5, 3)).hasMessageContaining("at least its mode of 5");
        assertThatThrownBy(() -> s.gamma(0, 1)).hasMessageContaining("shape");
        assertThatThrownBy(() -> s.erlang(0, 1)).hasMessageContaining("phases");
        assertThatThrownBy(() -> s.weibull(1, 0)).hasMessageContaining("scale");
        assertThatThrownBy(() -> s.poisson(-1)).hasMessageContaining("mean");
        assertThatThrownBy(() -> s.bernoulli(20)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> s.choice(List.of("a"), 1, 2)).hasMessageContaining("number of weights");
        assertThatThrownBy(s::empirical).hasMessageContaining("observed values");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 256, 257, 300, 384, 1000})
    void aDistributionThatIsAddedLateFindsItsStreamWhereSingleDrawsLeaveIt(int draws) {
        RandomStream early = new Simulation(3).random("a");
        RandomStream late = new Simulation(3).random("a");
        Distribution[] firsts = {early.lognormal(4, 2), late.lognormal(4, 2)};
        Discrete<Integer> shared = early.poisson(9);
        IntStream.range(0, draws).forEach(draw -> assertThat(firsts[1].sample()).isEqualTo(firsts[0].sample()));
        assertThat(late.poisson(9).sample()).isEqualTo(shared.sample());
        assertThat(firsts[1].sample()).isEqualTo(firsts[0].sample());
    }
}
