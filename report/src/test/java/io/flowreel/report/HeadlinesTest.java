package io.flowreel.report;

import static io.flowreel.report.Tiny.WHOLE;
import static io.flowreel.report.Tiny.run;
import static io.flowreel.report.Tiny.runs;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.logging.testing.Logs;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlinesTest {
    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void intervalsAreCutToWhatAFigureCanBeAndSayWhenSomeRunsHadNoValue() {
        // Waits of 20 ± 12.7 × 10, and busy minutes of 70, 0 and 50: 40 ± 89.6.
        Page page = Page.of(runs("1", 10, -1, 30));

        assertThat(page.texts(".tile"))
                .containsExactly(
                        "Average wait for care 20 min 0 to 147 (2 runs) Not in this figure: 0 still waiting at the end.",
                        "Average time from arriving to leaving 80 min (2 runs) 0.67 arrived, 0.67 left and 0 were still there at the end.",
                        "Care: share of time in use 40% 0% to 100% Of all the measured time of 1 unit, as given.");
    }

    @Test
    void aWaitThatNeverEndedIsADashAndNearlyAllOfTheTimeIsNotAll() {
        Page page =
                Page.of(run(WHOLE.until(10_000), "a 0 arrive; a 0 q:bed_wait_begins; b 1 arrive; b 1 u:bed_begins 1"));
        assertThat(page.text("#findings > .note")).startsWith("With one run");
        assertThat(page.texts(".tile .value")).containsExactly("–", "–", ">99.9%");
        assertThat(page.text(".tile .note"))
                .isEqualTo("Nobody's wait ended. Not in this figure: 1 still waiting at the end.");
        assertThat(Page.of(run(WHOLE.until(9), "b 0 arrive; b 0 u:bed 1")).texts(".tile .value"))
                .endsWith("100%");
    }

    @Test
    void theHeadlineWaitIsTheLongestOfThoseThatAreNamedAsWaits() {
        Page page = Page.of(
                run(WHOLE, "a 0 arrive; a 0 q:desk_wait_begins; a 2 q:walk; a 50 q:scan_wait_begins; a 55 depart"));
        assertThat(page.text(".tile")).startsWith("Average wait for scan 5 min");
        assertThat(page.texts("#waits details details h3"))
                .containsExactly("Wait for scan", "Wait for desk", "Time at Walk");
    }

    // Against waits of 10, 20 and 30 on the same seed. Differences that are 1 apart give ± 4.303 / √3 = ± 2.48.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 20 30 | the same                                  | the same
            14 25 36 | 5 min longer (2.52 to 7.48)               | 5 points lower (2.52 to 7.48)
            6 15 24  | 5 min shorter (2.52 to 7.48)              | 5 points higher (2.52 to 7.48)
            10 21 32 | no clear difference (−1.48 to +3.48 min)  | no clear difference (−3.48 to +1.48 points)
            9 20 31  | no clear difference (−2.48 to +2.48 min)  | no clear difference (−2.48 to +2.48 points)
            7        | 3 min shorter, which may be chance        | 3 points higher, which may be chance
            -1 -1 -1 | cannot be compared                        | cannot be compared
            """)
    void aDifferenceIsPutInWords(String waits, String ofWait, String ofUtilisation) {
        Page page = Page.of(Comparison.of("now", runs("1", 10, 20, 30)).and("next", runs("1", numbers(waits))));
        assertThat(page.texts(".measure:has(h3:contains(Average wait)) .change"))
                .containsExactly("", ofWait);
        assertThat(page.texts(".measure:contains(in use) .change")).containsExactly("", ofUtilisation);
    }

    @Test
    void aDifferenceThatIsTheSameInEveryRunHasNoRange() {
        assertThat(Page.of(Comparison.of("now", runs("1", 10, 20)).and("next", runs("1", 15, 25)))
                        .texts(".verdict")
                        .get(1))
                .endsWith(": 5 min longer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 1 | so each run is compared with its twin.
            2 | 3 | are compared by Welch's test.
            1 | 2 | run by run, and the others by Welch's test.
            """)
    void theMethodOfComparisonIsStated(String second, String third, String method) {
        Page page = Page.of(
                Comparison.of("a", runs("1", 1, 2)).and("b", runs(second, 1, 2)).and("c", runs(third, 1, 2)));
        assertThat(page.text("#compared .lead")).endsWith(method);
    }

    @Test
    void aPageHasOnlyTheSectionsThatItsLogCanFill() {
        Page events = Page.of(Statistics.of(Logs.csv("patient,activity,time\n1,a,0\n1,b,9\n"), WHOLE));
        assertThat(events.texts("h2"))
                .containsExactly(
                        "Time at each step",
                        "How many at once",
                        "Over time",
                        "Process map",
                        "Warm-up",
                        "How the file was read",
                        "Methods");
        assertThat(events.text("#waits .lead")).startsWith("The log does not tell waiting from being served");
        assertThat(events.texts(".tile .label")).containsExactly("Average time from first event to last");
        assertThat(events.text("#waits th")).isEqualTo("Step");
        assertThat(Page.of(runs("1", 4)).texts("h2"))
                .containsExactly(
                        "Waits",
                        "Length of stay",
                        "Utilisation",
                        "How many at once",
                        "Over time",
                        "Process map",
                        "Warm-up",
                        "How the file was read",
                        "Methods");
        Page bare = Page.of(run(WHOLE.timeBetween(TimeBetween.of("arrival", "depart")), "a 0 arrive; a 6 depart"));
        assertThat(bare.texts("h2"))
                .containsExactly(
                        "Time between events",
                        "How many at once",
                        "Over time",
                        "Process map",
                        "Warm-up",
                        "How the file was read",
                        "Methods");
        assertThat(bare.rows("#between tr"))
                .containsExactly(
                        "Events|Average|Median|95% within|Finished|Unfinished",
                        "arrival to depart|6 min|6 min|6 min|1|0");
    }

    @Test
    void theTerminalGetsTheSameFiguresInColumnsOfAscii() {
        // The second scenario's waits are 5 ± 2.48.
        Report report = Report.of(Comparison.of("now", runs("7", 30, 30, 30)).and("next", runs("7", 4, 5, 6)))
                .title("Care");
        assertThat(report).hasToString("""
                Care: 2 scenarios, 3 runs each, measured from 0 to 100 minutes, seed 7

                                                           now      next
                Average wait for care                      30 min   5 min (2.52 to 7.48)
                Waiting for care: still there at the end   0        0
                Average time from arriving to leaving      80 min   80 min
                Care: share of time in use                 50%      75% (72.5% to 77.5%)
                Arrived                                    1        1
                Left                                       1        1

                Average wait for care: 30 min with "now", and 5 min with "next".
                Ranges are 95% confidence intervals.
                The share in use is of all the measured time of 1 unit, as given.""");
        assertThat(Report.of(Comparison.of("now", run(WHOLE.until(5), "a 0 arrive"))))
                .hasToString("""
                Results: 1 run, measured from 0 to 5 minutes

                Average time from arriving to leaving   -
                Arrived                                 1
                Left                                    0""");
    }

    @Test
    void aLongWaitHasItsIntervalAndItsDifferenceInHoursToo() {
        IntFunction<Statistics> about = minutes -> {
            var collector = Statistics.collector(WHOLE);
            Stream.of(-60, 0, 60)
                    .forEach(by ->
                            collector.add(Logs.of("a 0 arrive", "a 0 q:wait", "a " + (minutes + by) + " depart")));
            return collector.result();
        };
        // Runs an hour apart give ± 4.303 / √3 hours, and by Welch's test ± 2.776 × √⅔.
        Page page = Page.of(Comparison.of("now", about.apply(900)).and("next", about.apply(300)));
        assertThat(page.texts(".measure:first-child .line"))
                .containsExactly("now 15 h 12.5 to 17.5", "next 5 h 2.52 to 7.48 10 h shorter (7.73 to 12.3)");
        assertThat(page.texts("#map h3")).containsExactly("now", "next");
    }
}
