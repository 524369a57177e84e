package io.flowreel.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.flowreel.core.Variate;
import io.flowreel.study.Hospital.Source;
import io.flowreel.study.Hospital.Ward;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WritingTest extends Inputs {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

    private <M> M reread(Parameters<M> start, Parameters<M> changed) {
        changed.write(folder.resolve("p.yaml"));
        return start.read(folder.resolve("p.yaml")).model();
    }

    /** These files never change: a run's folder from any release can be used again. */
    @Test
    void theFirstFormatIsRead() {
        Parameters<Hospital> shared = parameters.read(FORMAT_1.resolve("parameters.yaml"));
        assertThat(shared.model())
                .isEqualTo(new Hospital(
                        "007",
                        new Ward(30, 4),
                        Hospital.Rule.SICKEST,
                        false,
                        Double.POSITIVE_INFINITY,
                        Variate.mixture(List.of(Variate.gamma(2, 3).shifted(1), Variate.constant(0)), 0.9, 0.1),
                        List.of(0.5, 3.0),
                        Hospital.staff("porter", 1, "nurse", 6),
                        Map.of(DayOfWeek.MONDAY, 1.2, DayOfWeek.SUNDAY, 0.5),
                        List.of(new Source("NO", 2, Variate.normal(5, 2, 0, Double.POSITIVE_INFINITY))),
                        LocalDate.of(2026, 1, 2)));
        assertThat(Scenarios.of(shared, FORMAT_1.resolve("scenarios.yaml")).map(Hospital::ward))
                .containsExactly(entry("today", new Ward(30, 4)), entry("winter", new Ward(36, 4)));
    }

    @Test
    void anyTextAndAnyNumberComeBackTheSame() {
        List<String> pieces = List.of(
                "no", "null", "~", " ", "\n", "\t", "#", ": ", "-", "\"", "'", "\\", "é", "😀", "\u0085", "\u2028",
                "\0", "*", "&", "!", "{", "[", ",", ".", "1", "<<", "?", "nurse", "NURSE");
        var random = new Random(5);
        for (int i = 0; i < 300; i++) {
            String text = random.ints(random.nextInt(4), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            double number = Math.abs(Double.longBitsToDouble(random.nextLong() >>> 2));
            Parameters<Hospital> changed = parameters
                    .set("site", text)
                    .set("patience", number)
                    .set("staff", Hospital.staff("doctor", i, text, 1))
                    .set("sources", List.of(new Source(text, -number, Variate.empirical(number, 1))));
            assertThat(reread(parameters, changed))
                    .as(text)
                    .hasToString(changed.model().toString());
        }
    }

    @Test
    void aMapComesBackInItsOrder() {
        assertThat(reread(parameters, parameters.set("staff", Hospital.staff("doctor", 2, "nurse", 6)))
                        .staff()
                        .keySet())
                .containsExactly("doctor", "nurse");
    }

    record Team(int size, IntSupplier rule) {}

    record Teams(List<Team> teams, double unknown, Integer unset) {}

    @Test
    void whatAFileCannotHoldIsNamedAndKept() {
        IntSupplier rule = () -> 1;
        Parameters<Teams> start = Parameters.of(new Teams(List.of(new Team(1, rule)), Double.NaN, null));
        assertThat(reread(start, start.set("teams.1.size", 2)))
                .isEqualTo(new Teams(List.of(new Team(2, rule)), Double.NaN, null));
        assertThat(folder.resolve("p.yaml"))
                .content(UTF_8)
                .contains("# Left out, since they were made in Java: \"teams.1.rule\"");
    }

    @Test
    void nullsComeBack() {
        Parameters<Hospital> changed = parameters.set("sources", List.of(new Source(null, 1, null)));
        assertThat(reread(parameters, changed)).isEqualTo(changed.model());
        assertThat(Parameters.of(new Teams(List.of(), 1, 5))
                        .read(file("n.yaml", "unset: null"))
                        .model()
                        .unset())
                .isNull();
    }

    @Test
    void aModelWithNoParametersHasAFileToo() {
        Runnable model = () -> {};
        assertThat(reread(Parameters.of(model), Parameters.of(model))).isSameAs(model);
        assertThatThrownBy(() -> parameters.write(folder.resolve("p.csv"))).hasMessageContaining("must end in .yaml");
    }
}
