package io.flowreel.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.flowreel.core.Variate;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samples are drawn from the JDK's random numbers by each family's textbook formula. */
class DistributionsTest {
    private final Random random = new Random(5);

    private double draw(String family) {
        double exponential = -Math.log(random.nextDouble());
        return switch (family) {
            case "exponential" -> 4 * exponential;
            case "weibull" -> 10 * Math.pow(exponential, 1 / 2.5);
            case "gamma" -> 2 * (exponential - Math.log(random.nextDouble() * random.nextDouble()));
            default -> Math.exp(1.5 + 0.8 * random.nextGaussian());
        };
    }

    private static double[] numbersIn(Variate variate) {
        return Pattern.compile("=([\\d.]+)")
                .matcher(variate.toString())
                .results()
                .mapToDouble(each -> Double.parseDouble(each.group(1)))
                .toArray();
    }

    /** The lognormal's mean is exp(1.82), and its sd is that times the root of exp(0.64) - 1. */
    @ParameterizedTest
    @CsvSource({"exponential, 4, 0, 8", "weibull, 2.5, 10, 21", "gamma, 3, 2, 13.5", "lognormal, 6.172, 5.844, 13"})
    void knownParametersAreRecoveredWithAThirdCensored(String family, double first, double second, double meanWatch) {
        var finished = DoubleStream.builder();
        var unfinished = DoubleStream.builder();
        for (int i = 0; i < 6000; i++) {
            double value = draw(family);
            double watched = -meanWatch * Math.log(random.nextDouble());
            (value < watched ? finished : unfinished).add(Math.min(value, watched));
        }
        double[] open = unfinished.build().toArray();
        assertThat(open.length).isBetween(1850, 2150);
        Variate fitted = Fitting.distribution(finished.build().toArray(), open);
        assertThat(fitted.toString()).startsWith(family + "(");
        assertThat(numbersIn(fitted)[0]).isCloseTo(first, withinPercentage(5));
        if (second > 0) {
            assertThat(numbersIn(fitted)[1]).isCloseTo(second, withinPercentage(6));
        }
    }

    @Test
    void wholeDaysAreTakenAsRounded() {
        Variate fitted = Fitting.distribution(DoubleStream.generate(() -> Math.rint(draw("gamma") / 3))
                .limit(4000)
                .toArray());
        assertThat(fitted.toString()).startsWith("gamma(");
        assertThat(numbersIn(fitted)[0]).isCloseTo(3, withinPercentage(8));
    }

    @Test
    void zerosAreAShareOfTheirOwn() {
        Variate fitted = Fitting.distribution(IntStream.range(0, 2000)
                .mapToDouble(i -> i % 4 == 0 ? 0 : draw("weibull"))
                .toArray());
        assertThat(fitted.cumulative(0)).isCloseTo(0.25, within(0.005));
        assertThat(fitted.toString()).contains("weibull");
    }

    @Test
    void whereNoFamilyFitsTheDataIsUsed() {
        Variate fitted = Fitting.distribution(IntStream.range(0, 1000)
                .mapToDouble(i -> (i % 2 == 0 ? 5 : 50) + random.nextDouble())
                .toArray());
        assertThat(fitted.toString()).startsWith("empirical(");
        assertThat(fitted.cumulative(20)).isCloseTo(0.5, within(0.011));
        assertThat(fitted.mean()).isCloseTo(28, within(0.1));
    }

    @Test
    void tooFewOrNegativeValuesAreRefused() {
        assertThatThrownBy(() -> Fitting.distribution(new double[] {1, 2})).hasMessageContaining("at least 5");
        assertThatThrownBy(() -> Fitting.ranked(new double[] {1, 2, 3, 4, -5})).hasMessageContaining("0 or more");
    }
}
