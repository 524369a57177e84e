package io.flowreel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.core.Trial;
import io.flowreel.core.Variate;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivityTest {
    /** Ishigami's function with a = 7 and b = 0.1, and noise that grows with the first input. */
    public record Ishigami(double x1, double x2, double x3, double noise) implements Model {
        @Override
        public void build(Simulation sim) {
            sim.record(
                    "y",
                    Math.sin(x1) * (1 + 0.1 * Math.pow(x3, 4))
                            + 7 * Math.pow(Math.sin(x2), 2)
                            + noise * x1 * sim.random("noise").normal(0, 1).sample());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.015", "1.5, 0.05"})
    void ishigamisIndicesAreRecoveredWhateverTheNoise(double noise, double error) {
        Sensitivity study = Sensitivity.of(
                        Trial.of(new Ishigami(0, 0, 0, noise)).threads(1))
                .figure("mean_value:y");
        for (String input : List.of("x1", "x2", "x3")) {
            study = study.range(input, -Math.PI, Math.PI);
        }
        List<Sensitivity.Effect> effects = study.run().effects();

        double[][] exact = {{0.314, 0.558}, {0.442, 0.442}, {0, 0.244}};
        for (int i = 0; i < 3; i++) {
            assertThat(effects.get(i).firstOrder().mean()).isCloseTo(exact[i][0], within(error));
            assertThat(effects.get(i).total().mean()).isCloseTo(exact[i][1], within(error));
            assertThat(exact[i][1])
                    .isBetween(
                            effects.get(i).total().low(), effects.get(i).total().high());
        }
    }

    public record Sum(int count, Variate time, List<Double> others) implements Model {
        @Override
        public void build(Simulation sim) {
            sim.record(
                    "y",
                    count
                            + sim.random("time").of(time).sample()
                            + others.stream().mapToDouble(each -> each / 100).sum());
            sim.record("chance", sim.random("chance").normal(0, 1).sample());
            sim.record("inverse", Math.floorDiv(12, count));
        }
    }

    private static Sensitivity sum() {
        return Sensitivity.of(Trial.of(new Sum(2, Variate.constant(1), Collections.nCopies(10, 0.5)))
                .threads(1));
    }

    /** The whole numbers 1 to 3 have a variance of 2/3, and the range 0 to 2 has 1/3. */
    @Test
    void wholeNumbersStayWholeAndInputsThatDoNotMatterAreScreenedOut() {
        List<Sensitivity.Effect> effects = sum().range("count", 1, 3)
                .range("time.value", 0, 2)
                .range("others", 0, 1)
                .figure("mean_value:y")
                .run()
                .effects();

        assertThat(effects.get(0).total().mean()).isCloseTo(2 / 3.0, within(0.02));
        assertThat(effects.get(1).firstOrder().mean()).isCloseTo(1 / 3.0, within(0.02));
        assertThat(effects.get(0).atLow().mean()).isCloseTo(1 + 1 + 0.05, within(1e-9));
        assertThat(effects.get(1).atHigh().mean()).isCloseTo(2 + 2 + 0.05, within(1e-9));
        assertThat(effects.get(0).total().runs()).isGreaterThanOrEqualTo(256);
        assertThat(effects.subList(2, 12))
                .allSatisfy(effect -> assertThat(effect.total().runs()).isEqualTo(32));
    }

    @Test
    void pureChanceIsNotSharedOutBetweenTheInputs() {
        Sensitivity.Result result = sum().range("count", 1, 3)
                .figure("mean_value:chance")
                .totalRuns(2_000)
                .run();

        assertThat(result.effects().get(0).total().mean()).isNaN();
        assertThat(result.summary()).contains("no input clearly moves it");
        assertThat(result.runs()).isLessThanOrEqualTo(2_000);
    }

    @Test
    void pointsAtWhichTheModelFailsAreCountedAndTheRestKept(@TempDir Path out) throws IOException {
        Sensitivity.Result result = sum().range("count", 0, 7)
                .figure("mean_value:inverse")
                .totalRuns(1_000)
                .run(out);

        assertThat(result.warnings().get(0)).contains("fails at 48 of 384 points", "count=0", "/ by zero");
        assertThat(Files.readAllLines(out.resolve("samples.csv"))).hasSize(1 + 2 * 384);
        assertThat(Files.readAllLines(out.resolve("effects.csv")).get(0))
                .startsWith("figure,parameter,first_order,total,");
    }

    @Test
    void whatCannotBeUsedIsRefused() {
        Map.of(
                        "from low to high",
                        sum().range("count", 3, 1).figure("arrivals"),
                        "whole number",
                        sum().range("count", 1, 2.5).figure("arrivals"),
                        "Name a figure",
                        sum().range("count", 1, 2),
                        "time.mean",
                        sum().range("time", 1, 2).figure("arrivals"),
                        "needs at least",
                        sum().range("count", 1, 2).figure("arrivals").totalRuns(50))
                .forEach((message, study) -> assertThatThrownBy(study::run)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
