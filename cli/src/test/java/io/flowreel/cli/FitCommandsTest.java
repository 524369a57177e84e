package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.core.Variate;
import io.flowreel.study.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandsTest {
    @TempDir
    Path folder;

    private Path table(String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("table.csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    @Test
    void aColumnsFitIsAFileThatAJavaModelLoads() throws IOException {
        // Equal slices of an exponential with a mean of 6, of which those over 7 are still in.
        Path stays = table("Stay days,status", 900, i -> {
            double days = -6 * Math.log((i + 0.5) / 900);
            return i == 899 ? ",home" : Math.min(days, 7) + (days > 7 ? ",in" : ",home");
        });
        Commands fit = Commands.run(
                        "fit",
                        stays,
                        "--column",
                        "stay days",
                        "--censored",
                        "status=in",
                        "--out",
                        folder.resolve("fit"))
                .done();
        assertThat(fit.out()).containsPattern("sim.random\\(\"stayDays\"\\).exponential\\((5\\.9|6\\.0)");
        Commands.run("fit", stays, "--column", "stay days", "--censored", "status=inn", "--out", folder.resolve("fit"))
                .refused("no row has \"inn\"", "home, in");
        assertThat(fit.err()).contains("1 row was left out as empty: line 901");
        assertThat(Parameters.of(new Stays(Variate.constant(1)))
                        .read(folder.resolve("fit/parameters.yaml"))
                        .model()
                        .stayDays()
                        .mean())
                .isCloseTo(6, within(0.1));
    }

    public record Stays(Variate stayDays) {}

    @Test
    void arrivalsThatRiseOrAreBookedGetAWarning() throws IOException {
        LocalDateTime monday = LocalDateTime.of(2024, 1, 1, 0, 0);
        var random = new Random(1);
        Path rising = table(
                "came",
                3000,
                i -> monday.plusMinutes((long) (86_400 * (Math.sqrt(1 + 3 * random.nextDouble()) - 1)))
                        .toString());
        assertThat(Commands.run("fit", rising, "--column", "came", "--out", folder.resolve("a"))
                        .done()
                        .err())
                .containsPattern("rose by about [67]\\d%");
        Path booked = table(
                "came",
                400,
                i -> monday.plusDays(i / 10).plusMinutes(540 + 20L * (i % 10)).toString());
        assertThat(Commands.run("fit", booked, "--column", "came", "--out", folder.resolve("b"))
                        .done()
                        .err())
                .contains("booked", "not Poisson");
    }

    @Test
    void aBadCellOrColumnIsPlaced() throws IOException {
        Path table = table("days,ward", 20, i -> (i == 7 ? "1O" : "3") + ",A");
        Commands.run("fit", table, "--column", "days", "--out", folder.resolve("a"))
                .refused("table.csv, line 9", "\"1O\" is not a number");
        Commands.run("fit", table, "--column", "dayz", "--out", folder.resolve("a"))
                .refused("Did you mean \"days\"?");
    }

    @Test
    void aReferralCanBeNamedAloneAsTheStartOfTheWait() throws IOException {
        Path ward = table(
                "spell,referral_date,admission_date,discharge_date",
                3,
                i -> "S" + i + ",2024-01-1" + i + ",2024-02-1" + i + ",2024-02-2" + i);
        assertThat(Commands.run("check", ward, "--ready-col", "referral_date")
                        .done()
                        .out())
                .contains("starts from \"admission_date\"", "ends from \"discharge_date\"");
    }
}
