package io.flowreel.report;

import static io.flowreel.report.Tiny.WHOLE;
import static io.flowreel.report.Tiny.repeat;
import static io.flowreel.report.Tiny.run;
import static io.flowreel.report.Tiny.runs;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.logging.testing.Logs;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChartDataTest {
    private static final String HISTOGRAMS = "#waits details details";

    private static Page.Line line(Page page, String section) {
        return page.chartsIn(section).get(0).lines().get(0);
    }

    /** The points that are above 0, as "x: y". */
    private static List<String> peaks(Page.Line line) {
        return IntStream.range(0, line.x().size())
                .filter(i -> line.y().get(i) > 0)
                .mapToObj(i -> line.x().get(i) + ": " + line.y().get(i))
                .toList();
    }

    @Test
    void theBandIsFromTheTenthToTheNinetiethPercentileOfFiveRunsOrMore() {
        Page page = Page.of(runs("1", 10, 20, 30, 40, 50));
        Page.Line line = line(page, "#queues");
        IntFunction<List<Double>> point = i -> List.of(
                line.x().get(i),
                line.band().get(0).get(i),
                line.y().get(i),
                line.band().get(1).get(i));
        // Slices are half a minute. The queues at 15 are 0 1 1 1 1, and at 45 are 0 0 0 0 1; the edges lie at 0.4 and
        // 3.6.
        assertThat(point.apply(30)).containsExactly(15.25, 0.4, 0.8, 1.0);
        assertThat(point.apply(90)).containsExactly(45.25, 0.0, 0.2, 0.6);
        assertThat(page.text("#queues .lead")).contains("The band holds the middle 80%");
        assertThat(page.chartsIn("#queues").get(0).shadeUntil()).isNull();

        Page fewer = Page.of(runs("1", 10, 20, 30, 40));
        assertThat(line(fewer, "#queues").band()).isEmpty();
        assertThat(fewer.text("#queues .lead")).doesNotContain("band");
    }

    @Test
    void theWarmUpChartIsAMovingAverageOfElevenSlices() {
        // The patient leaves at the end of slice 159, so 11, 10, 6, 1 and 0 of these slices have them there.
        List<Double> smoothed = line(Page.of(runs("1", 10)), "#precision").y();
        assertThat(Stream.of(154, 155, 159, 164, 165).map(smoothed::get))
                .containsExactly(1.0, 0.9091, 0.5455, 0.09091, 0.0);
    }

    @Test
    void aHistogramIsInPerCentOfAllWaitsInAtMostThirtyRoundBins() {
        Page page = Page.of(runs("1", 0, 5, 5, 12));
        // Bins of 0.2 would be 61, and of 0.5 are 25. The last point closes the last step.
        assertThat(peaks(line(page, HISTOGRAMS))).containsExactly("0.0: 25.0", "5.0: 50.0", "12.0: 25.0", "12.5: 25.0");
        assertThat(line(page, HISTOGRAMS).x()).hasSize(26);
        assertThat(page.text(HISTOGRAMS + " figure")).isEqualTo("Wait for care No time at all: 25%.");
    }

    @Test
    void aHistogramLeavesOutTheLongestHalfPerCent() {
        String rows = repeat(200, "# 0 q:wait; # 1.5 depart") + "late 0 q:wait; late 40 depart";
        assertThat(peaks(line(Page.of(run(WHOLE, rows)), HISTOGRAMS))).containsExactly("1.5: 99.5", "1.6: 99.5");
    }

    @Test
    void longTimesAreDrawnInHours() {
        Page page =
                Page.of(run(WHOLE.warmUp(120).until(3600), "a 120 q:wait; a 1320 depart; b 120 q:wait; b 3120 depart"));
        // Waits of 1,200 and 3,000 minutes fall in bins of 200.
        assertThat(page.chartsIn(HISTOGRAMS).get(0).x()).isEqualTo("Length (h)");
        assertThat(peaks(line(page, HISTOGRAMS))).containsExactly("20.0: 50.0", "50.0: 50.0", "53.33333: 50.0");
        Page.Chart queue = page.chartsIn("#queues").get(0);
        assertThat(queue.x()).isEqualTo("Time (h)");
        assertThat(queue.shadeUntil()).isEqualTo(2);
        assertThat(queue.lines().get(0).x()).startsWith(0.15, 0.45).endsWith(59.85);
        assertThat(page.rows("#waits tbody tr").get(0)).startsWith("Wait|35 h|35 h|48.5 h|");
    }

    @Test
    void aQueueInWhichNobodyWaitsHasNoChartAndAScenarioWithoutItHasNoLine() {
        assertThat(Page.of(runs("1", 0)).texts("figure h3")).noneMatch(title -> title.startsWith("Wait"));
        Page page = Page.of(Comparison.of("none", runs("1", -1))
                .and("stuck", run(WHOLE.until(100), "a 0 arrive; a 0 q:care_wait_begins"))
                .and("busy", runs("1", 5)));
        assertThat(page.chartsIn(HISTOGRAMS).get(0).lines())
                .extracting(Page.Line::name, Page.Line::colour)
                .containsExactly(tuple("busy", 2));
        assertThat(page.chartsIn("#queues").get(0).lines())
                .extracting(Page.Line::name)
                .containsExactly("stuck", "busy");
        assertThat(page.texts(".legend")).containsOnly("none stuck busy");
        assertThat(Page.of(runs("1", 5)).texts(".legend")).isEmpty();
    }

    @Test
    void recordedValuesAreBinnedAtARoundWidthWhateverTheirSign() {
        Function<String, List<String>> bins = values -> peaks(line(
                Page.of(Statistics.of(
                        Logs.csv(Stream.of(values.split(" "))
                                .map(value -> ",measure,profit,0," + value + "\n")
                                .collect(joining("", "entity_id,event_type,event,time,value\n", ""))),
                        WHOLE)),
                "#measures"));
        assertThat(bins.apply("-41 -40 0 59"))
                .containsExactly("-45.0: 25.0", "-40.0: 25.0", "0.0: 25.0", "55.0: 25.0", "60.0: 25.0");
        assertThat(bins.apply("1 2 2 2")).containsExactly("1.0: 25.0", "2.0: 75.0", "3.0: 75.0");
        assertThat(bins.apply("0.1 0.35")).containsExactly("0.1: 50.0", "0.35: 50.0", "0.36: 50.0");
    }

    @Test
    void aTargetIsMarkedOnTheChartsOfWhatItIsFor() {
        Page ofHeadline = Page.of(runs(WHOLE.headline("p90_wait<=25"), "1", 10, 20));
        Page ofEvents = Page.of(runs(
                WHOLE.timeBetween(
                        TimeBetween.of("care_wait_begins", "care_begins").target(25)),
                "1",
                10,
                20));
        for (Page page : List.of(ofHeadline, ofEvents)) {
            Page.Chart cumulative = page.chart("#waits", "Wait for care");
            assertThat(cumulative.target()).isEqualTo(new Page.Target("x", 25.0));
            assertThat(cumulative.lines().get(0).x()).contains(25.0).endsWith(27.5);
            assertThat(line(page, "#waits").y()).containsExactly(25.0);
            assertThat(page.chart("#queues", "Wait for care, by time of arrival")
                            .target())
                    .isEqualTo(new Page.Target("y", 25.0));
            assertThat(page.chart("#queues", "Time there, by time of arrival")
                            .target()
                            .at())
                    .isNull();
        }
    }

    @Test
    void heatMapsOfTwoScenariosHaveOneScale() {
        String stays = "id,start,end\n1,2024-01-01 00:00,2024-01-04 00:00\n2,2024-01-02 11:00,2024-01-02 11:30\n";
        Page page = Page.of(Comparison.of("a", Statistics.of(Logs.csv(stays), WHOLE))
                .and("b", Statistics.of(Logs.csv(stays + "3,2024-01-02 11:00,2024-01-02 12:00\n"), WHOLE)));
        Page.Line tuesday = page.chart("#week", "Number there: a").lines().get(1);
        assertThat(tuesday.name() + tuesday.x() + tuesday.y().subList(10, 13)).isEqualTo("Tue[2.5][1.0, 1.5, 1.0]");
        assertThat(page.chart("#week", "Arrivals an hour: b").lines().get(1).y().get(11))
                .isEqualTo(2);
        assertThat(page.chart("#week", "Arrivals an hour: b").lines().get(6).y())
                .containsOnlyNulls();
    }

    @Test
    void aYearIsDrawnByTheWeek() {
        Page page = Page.of(run(WHOLE.until(364 * 1440), "a 0 arrive; a 0 q:wait; a 5040 depart"));
        assertThat(page.text("#queues .lead")).startsWith("Each point is the average over a week");
        assertThat(line(page, "#queues").x()).hasSize(52).startsWith(3.5, 10.5);
        assertThat(line(page, "#queues").y()).startsWith(0.5, 0.0);
        assertThat(page.text("header p")).isEqualTo("1 run · measured over days 0 to 364");
    }

    @Test
    void onlyTheTwelveBusiestQueuesAreDrawn() {
        String visit = "# 0 q:s#; # 1# depart";
        assertThat(Page.of(run(WHOLE, repeat(12, visit))).texts("#queues .note"))
                .isEmpty();
        Page page = Page.of(run(WHOLE, repeat(13, visit)));
        assertThat(page.texts("#queues .charts:first-of-type h3"))
                .hasSize(12)
                .startsWith("S12", "S11")
                .endsWith("S1");
        assertThat(page.text("#queues .note")).isEqualTo("These are the 12 of 13 in which most time is spent.");
    }
}
