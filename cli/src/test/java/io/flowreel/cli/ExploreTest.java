package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.animation.testing.Browser;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Called;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.core.Trial;
import io.flowreel.study.Explorer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ExploreTest {
    private static final List<Object> CLINIC = List.of(
            "clinic",
            "--vary",
            "nCubicles=8,7,9,10",
            "--vary",
            "arrivalMean=5,6",
            "--runs",
            6,
            "--seed",
            3,
            "--headline",
            "mean_wait<=7",
            "--headline",
            "mean_time_in_system",
            "--headline",
            "utilisation");

    @TempDir
    Path folder;

    private static Commands run(String command, List<Object> options, Object... more) {
        return Commands.run(Stream.of(List.of(command), options, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    @Test
    void thePageShowsWhatRunGivesAndWorksByKeyboardAndOnAPhone() throws IOException {
        Path file = folder.resolve("try.html");
        assertThat(run("explore", CLINIC, "-o", file).done().out()).contains("8 scenarios of 6 runs");
        run("run", CLINIC, "--no-logs", "--no-animations", "--out", folder).done();
        String[] metrics = {"mean_wait", "mean_time_in_system", "utilisation"};
        try (var browser = new Browser(folder)) {
            var page = new TriedPage(browser);
            browser.visit(file.toUri().toString(), TriedPage.READY);
            page.agreesWith(folder.resolve("summary.csv"), "nCubicles=8, arrivalMean=5", metrics);
            assertThat(browser.text("#controls")).contains("Cubicles", "Time between arrivals", "5 minutes");

            browser.element("#knob-0").sendKeys(Keys.LEFT);
            page.agreesWith(folder.resolve("summary.csv"), "nCubicles=7, arrivalMean=5", metrics);
            assertThat(browser.text(".tile")).contains("longer", "Misses the target of at most 7 min");
            browser.element("#pin").sendKeys(Keys.ENTER);
            browser.element("#knob-0").sendKeys(Keys.END);
            browser.element("#knob-1").sendKeys(Keys.RIGHT);
            assertThat(browser.text(".tile")).contains("shorter", "Meets the target");
            assertThat(browser.eval("[...document.querySelectorAll('#pinned tbody th')].map(cell => cell.textContent)"))
                    .isEqualTo(List.of("The baseline", "Cubicles 10 · Time between arrivals 6 minutes", "Cubicles 7"));

            browser.visit(browser.eval("location.href").toString(), TriedPage.READY);
            page.agreesWith(folder.resolve("summary.csv"), "nCubicles=10, arrivalMean=6", metrics);
            assertThat(browser.text("#pinned")).contains("Cubicles 7");
            assertThat(browser.number("document.querySelectorAll('.chart canvas').length"))
                    .isEqualTo(3);
            page.watch(2);
            assertThat(browser.eval("frames[0].flowreel.panels.map(panel => panel.run.pools[0].size)"))
                    .isEqualTo(List.of(8L, 10L));
            assertThat(page.seriousFindings()).isEqualTo(List.of());

            browser.prefer("prefers-color-scheme", "dark");
            browser.resize(360, 700, 2);
            browser.await("document.documentElement.scrollWidth === document.documentElement.clientWidth");
            assertThat(browser.eval("getComputedStyle(document.body).backgroundColor"))
                    .isEqualTo("rgb(22, 28, 38)");
            assertThat(page.seriousFindings()).isEqualTo(List.of());
            assertThat(browser.requests()).allMatch(address -> address.startsWith("file:"));
            assertThat(browser.errors()).isEmpty();
        }
    }

    public record Desk(
            @Called("<img src=x onerror=alert(1)>") boolean late, String note) implements Model {
        public Desk() {
            this(false, "");
        }

        @Override
        public void build(Simulation sim) {
            sim.arrivals(Arrivals.at(0, 10), patient -> patient.hold(late ? 7 : 3));
        }
    }

    @Test
    void aSwitchAndTextAreControlsAndStayText() {
        Path file = folder.resolve("try.html");
        Explorer.of(Trial.of(new Desk()).runs(2))
                .vary("late", false, true)
                .vary("note", "</script>", "a&b=#")
                .write(file);
        try (var browser = new Browser(folder)) {
            browser.visit(file.toUri() + "#note=a%26b%3D%23&late=nonsense", TriedPage.READY);
            assertThat(browser.text("#shown")).isEqualTo("Note a&b=#");
            assertThat(browser.text(".value")).isEqualTo("3 min");
            browser.element("[role=switch]").click();
            assertThat(browser.text(".tile")).contains("7 min", "4 min longer");
            assertThat(browser.text("#controls")).contains("<img src=x onerror=alert(1)>", "</script>");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void pastItsBudgetThePageKeepsFewerAnimationsAndSaysSo() {
        Path file = folder.resolve("try.html");
        List<Object> grid = List.of("emergency", "--vary", "cubicles=2..13", "--runs", 1, "-o", file);
        assertThat(run("explore", grid, "--max-size", 0.5).done().err())
                .containsPattern("To keep within 0.5 MB, \\d of the 12 scenarios have an animation");
        assertThat(file.toFile().length()).isBetween(440_000L, 500_000L);
        run("explore", grid, "--max-size", 0.1).refused("12 scenarios take about");
    }

    @Test
    void aGridThatIsTooLargeIsRefusedWithItsSize() {
        Path file = folder.resolve("try.html");
        Commands.run("explore", "clinic", "--vary", "nCubicles=1..1000", "--vary", "treatMean=1..500", "-o", file)
                .refused("500,000 scenarios", "1000 of nCubicles × 500 of treatMean");
        Commands.run("explore", "clinic", "-o", file).refused("--vary nCubicles=");
        assertThat(file).doesNotExist();
    }
}
