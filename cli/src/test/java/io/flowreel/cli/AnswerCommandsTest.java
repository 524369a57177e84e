package io.flowreel.cli;

import static io.flowreel.cli.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that choose what a report answers, and how exactly. */
class AnswerCommandsTest {
    @TempDir
    Path folder;

    private Commands clinic(String out, String more) {
        return run(Stream.concat(
                        Stream.of(
                                "run",
                                "clinic",
                                "--set",
                                "nCubicles=8",
                                "--no-logs",
                                "--no-animations",
                                "--out",
                                folder.resolve(out)),
                        Stream.of(more.split(" ")))
                .toArray());
    }

    private Map<String, String> figure(String out, String metric) throws IOException {
        return Logs.records(Files.readString(folder.resolve(out).resolve("summary.csv"))).stream()
                .filter(row -> row.get("metric").equals(metric))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void runsAreAddedUntilTheHeadlinesAreExactEnoughAndAreThoseOfAPlainTrial() throws IOException {
        clinic("a", "--headline arrivals --precision 3% --threads 2").done();
        Map<String, String> arrivals = figure("a", "arrivals");
        // A Poisson count of 121 has a deviation of 11, so ± 3% takes about (2 × 11 / 3.6)² = 37 runs.
        assertThat(Integer.parseInt(arrivals.get("runs"))).isBetween(20, 75);
        assertThat(Double.parseDouble(arrivals.get("ci_high")) / Double.parseDouble(arrivals.get("mean")))
                .isLessThanOrEqualTo(1.03);
        clinic("b", "--threads 1 --runs " + arrivals.get("runs")).done();
        assertThat(folder.resolve("a/runs.csv")).hasSameTextualContentAs(folder.resolve("b/runs.csv"));
    }

    @Test
    void aPrecisionThatIsOutOfReachIsSaid() throws IOException {
        assertThat(clinic("a", "--precision 0.001 --max-runs 12").done().err()).contains("After 12 runs", "--max-runs");
        assertThat(figure("a", "arrivals")).containsEntry("runs", "12");
    }

    @Test
    void theFlagsReachThePageWhichSaysHowToRunItAgain() {
        assertThat(clinic(
                                "a",
                                "--runs 2 --title Winter --quantile 90% --confidence 0.8 --by hour --headline p90_wait:treatment<=1")
                        .done()
                        .out())
                .contains(
                        "Winter: 2 runs",
                        "90th percentile of the wait for treatment",
                        "the target of at most 1 min",
                        "Ranges are 80%");
        assertThat(folder.resolve("a/groups.csv")).content().contains(",hour,09:00,p90_duration,");
        assertThat(folder.resolve("a/index.html"))
                .content()
                .contains(
                        "<h1>Winter</h1>",
                        "<code>flowreel run clinic --set nCubicles=8 --no-logs --no-animations --runs 2 --title Winter")
                .doesNotContain(folder.toString());
    }

    @Test
    void aReportOfARunsLogsHasTheModelsHeadlinesAndNamesNoFolder() {
        run("run", "critical-care", "--runs", 2, "--duration", 500, "--no-animations", "--out", folder.resolve("a"))
                .done();
        assertThat(run("report", folder.resolve("a/logs"), "--no-animations", "--out", folder.resolve("b"))
                        .done()
                        .out())
                .contains("Cancelled operations");
        assertThat(folder.resolve("b/index.html"))
                .content()
                .contains("<code>flowreel report logs --no-animations --out results</code>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --precision 5                | must be a share above 0 and below 1
            --confidence 100%            | must be a share above 0 and below 1
            --precision 5% --only-run 2  | cannot go with --only-run
            --headline mean_wiat         | Did you mean "mean_wait"?
            --headline mean_wait:triage  | There is one of "treatment_wait_begins"
            --by age                     | no column or attribute "age"
            """)
    void whatCannotBeAnsweredIsRefused(String flags, String cause) {
        clinic("a", "--runs 1 " + flags).refused(cause);
    }
}
