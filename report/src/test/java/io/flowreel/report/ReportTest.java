package io.flowreel.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.animation.testing.Browser;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final StatisticsOptions WHOLE = StatisticsOptions.defaults();

    @TempDir
    Path folder;

    /** A run for each wait, in which one patient waits that long for a nurse and another is left waiting. */
    private static Statistics runs(double... waits) {
        String run = """
                R,1,arrival_departure,arrival,0
                R,1,queue,care_wait_begins,0
                R,1,resource_use,care_begins,T,1
                R,2,arrival_departure,arrival,30
                R,2,queue,care_wait_begins,30
                R,1,arrival_departure,depart,40
                R,,run,seed,50,,7
                R,,run,run_end,50
                """;
        return Statistics.of(
                Logs.csv(IntStream.range(0, waits.length)
                        .mapToObj(i -> run.replace("R", "" + (i + 1)).replace("T", "" + waits[i]))
                        .collect(joining("", "run,entity_id,event_type,event,time,resource_id,value\n", ""))),
                WHOLE);
    }

    private final Report compared = Report.of(Comparison.of("now", runs(14, 15, 19, 16, 17))
                    .and("<i>more</i>", runs(4, 6, 8, 6, 7))
                    .and("alike", runs(15, 14, 19, 17, 17)))
            .parameters(name -> Map.of("nurses", name.length()))
            .animations((name, run) -> "my runs/" + run + ".html");

    @Test
    void theFilesHaveTheirFixedColumns() throws IOException {
        compared.write(folder);
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .startsWith("scenario,run_number,metric,name,value")
                .contains("now,3,mean_wait,care_wait_begins,19");
        assertThat(Files.readAllLines(folder.resolve("summary.csv")))
                .startsWith("scenario,metric,name,mean,ci_low,ci_high,runs")
                .contains("now,arrivals,,2,2,2,5");
        assertThat(folder.resolve("differences.csv")).content().contains("<i>more</i>,mean_wait,care_wait_begins,-10,");
        Report.of(Comparison.of("now", runs(1))).write(folder);
        assertThat(folder.resolve("differences.csv")).doesNotExist();
    }

    @Test
    void thePageSaysWhatDiffersAndDrawsAndSavesItsChartsOffline() throws IOException {
        try (var browser = new Browser(folder)) {
            browser.open(compared.toHtml(), "", "document.querySelectorAll('.chart canvas').length === 3");
            assertThat(browser.text("#findings"))
                    .contains(
                            "16.2 min",
                            "13.8 to 18.6",
                            "1 still waiting at the end",
                            "<i>more</i>",
                            "10 min shorter (9.12 to 10.9)",
                            "no clear difference");
            assertThat(browser.text("header")).contains("5 runs each", "seed 7");
            assertThat(browser.text("#waits")).isEqualTo("Waits");
            browser.element("#open-all").click();
            browser.await("document.querySelectorAll('.part > .charts .chart:not(:has(canvas))').length === 0");
            assertThat(browser.text("#settings")).contains("nurses 3 11 5");
            assertThat(browser.element("a.pick.worst").getDomAttribute("href")).isEqualTo("my%20runs/3.html");
            assertThat(browser.text("a.pick.typical")).isEqualTo("Typical: run 4, 16 min");
            browser.act().moveToElement(browser.element("#queues .chart")).perform();
            browser.await("document.querySelector('#queues figcaption').textContent.includes('now: 0')");
            browser.element("#findings .save").click();
            browser.element("#map .save").click();
            for (String name : List.of("wait-for-care.png", "process-map-now.png")) {
                BufferedImage picture = ImageIO.read(browser.downloaded(name).toFile());
                assertThat(Arrays.stream(picture.getRGB(
                                        0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                                .distinct()
                                .count())
                        .as(name)
                        .isGreaterThan(100);
            }
            assertThat(browser.errors()).isEmpty();
            assertThat(browser.requests()).hasSize(1);
        }
    }

    @Test
    void noFigureIsEverNaN() {
        Stream<Statistics> awkward = Stream.of(
                runs(4),
                Statistics.of(Logs.of("1 0 arrive", "1 0 q:wait"), WHOLE),
                Statistics.of(Logs.of("1 0 arrive", "1 0 q:wait", "2 5 arrive"), WHOLE),
                Statistics.of(Logs.of("1 3 n:remark"), WHOLE),
                Statistics.of(Logs.of("1 0 u:a", "1 0 e:a"), WHOLE));
        assertThat(awkward).allSatisfy(statistics -> {
            for (Comparison scenarios : List.of(
                    Comparison.of("a", statistics),
                    Comparison.of("a", statistics).and("b", runs(1, 2)))) {
                String html = Report.of(scenarios).toHtml();
                assertThat(html.substring(html.indexOf("<main>"), html.indexOf("uPlot. ")) + Report.of(scenarios))
                        .doesNotContain("NaN", "Infinity");
            }
        });
        assertThat(Report.of(Comparison.of("a", runs(4))).toHtml()).contains("With one run there are no intervals");
    }

    @Test
    void aRhythmIsNotCalledLevel() {
        EventLog days = Logs.of(IntStream.range(0, 8)
                .boxed()
                .flatMap(i -> Stream.of(i + " " + 24 * i + " arrive", i + " " + (24 * i + 12) + " depart"))
                .toArray(String[]::new));
        assertThat(Report.of(Comparison.of("a", Statistics.of(days, WHOLE))).toHtml())
                .contains("It keeps rising and falling");
    }

    @Test
    void aLogOfPlainEventsClaimsNoArrivalsOrWaits() {
        Statistics events = Statistics.of(Logs.csv("patient,activity,time\n1,Release,0\n1,Return,9\n"), WHOLE);
        assertThat(Report.of(Comparison.of("a", events)).toString())
                .contains("from first event to last   9 min")
                .doesNotContain("wait");
    }
}
