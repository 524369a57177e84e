package io.flowreel.report;

import static io.flowreel.report.Tiny.WHOLE;
import static io.flowreel.report.Tiny.repeat;
import static io.flowreel.report.Tiny.run;
import static io.flowreel.report.Tiny.runs;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.logging.testing.Logs;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The advice on the warm-up and on the number of runs. Over 200 minutes, a slice of the curve is a minute. */
class AdviceTest {
    private static String warmUpAdvice(StatisticsOptions options, String rows) {
        return Page.of(run(options, rows)).text("#precision li");
    }

    // The number there is constant from the second arrival on, so that is the first cut with no error at all.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0  | It is level from the start.
            30 | It has levelled off after about 30 min, by the MSER rule.
            89 | It has levelled off after about 89 min, by the MSER rule.
            90 | It does not level off in this time.
            """)
    void theWarmUpEndsWhereTheNumberThereStopsChanging(int secondArrival, String advice) {
        assertThat(warmUpAdvice(WHOLE.until(200), "a 0 arrive; b " + secondArrival + " arrive"))
                .startsWith(advice)
                .endsWith(" No time is left out.");
    }

    @Test
    void lengthsOfTimeAreFromTheStartOfALogThatBeginsBeforeZero() {
        assertThat(warmUpAdvice(WHOLE.warmUp(-10).until(150), "a -50 arrive; b -20 arrive"))
                .isEqualTo(
                        "It has levelled off after about 30 min, by the MSER rule. So few runs cannot show how sure that is. The first 40 min are left out.");
    }

    @Test
    void aRhythmCountsOnlyIfItIsLargeBesideTheLevel() {
        // One more is there for half of the time: a swing of 1 about a level of 1.5, or of 2.5. The limit is 60%.
        String visitors = IntStream.range(0, 5)
                .mapToObj(i -> "v" + i + " " + 40 * i + " arrive; v" + i + " " + (40 * i + 20) + " depart;")
                .collect(joining());
        assertThat(warmUpAdvice(WHOLE.until(200), visitors + repeat(1, "# 0 arrive")))
                .startsWith("It keeps rising and falling.");
        assertThat(warmUpAdvice(WHOLE.until(200), visitors + repeat(2, "# 0 arrive")))
                .startsWith("It is level from the start.");
    }

    @Test
    void queuesThatGrowAllThroughAreNamed() {
        String first = repeat(50, "a# # arrive; a# # q:scan_wait_begins");
        Page one = Page.of(run(WHOLE, first));
        assertThat(one.text("#findings .alert"))
                .startsWith("Still growing at the end. \"Waiting for scan\" grows all through the run");
        assertThat(one.text("#precision li")).startsWith("It does not level off");
        assertThat(Page.of(run(WHOLE, first + repeat(50, "b# # arrive; b# # q:bed_wait_begins")))
                        .text("#findings .alert"))
                .contains("\"Waiting for scan\", \"Waiting for bed\" grow all through");
        assertThat(Page.of(runs("1", 4)).texts(".alert")).isEmpty();
    }

    @Test
    void runsAreEnoughOnlyOnceTheIntervalIsWithinFivePerCent() {
        // Waits of 4, 5 and 9 have sd 2.646, so ± 4.303 × 2.646 / √3 = ± 6.57 about 6, and about 74 busy minutes.
        // t × 2.646 / √n first falls to 5% of 6 at n = 302, and to 5% of 74 at n = 5.
        Page page = Page.of(runs("1", 4, 5, 9));
        assertThat(page.text("#precision h2")).isEqualTo("Warm-up and precision");
        assertThat(page.rows("#precision tbody tr"))
                .containsExactly(
                        "Average wait for care||± 110%|302 (more needed)|none",
                        "Average time from arriving to leaving||± 0%|2 (enough)|none",
                        "Care: share of time in use||± 8.88%|5 (more needed)|none");
    }

    @Test
    void justEnoughRunsAreEnoughAndAMeanOfZeroHasNoPrecision() {
        assertThat(Page.of(runs(WHOLE.headline("mean_wait").headline("mean_time_in_system"), "1", 0, 0))
                        .rows("#precision tbody tr"))
                .startsWith(
                        "Average wait for care||–|–|none",
                        "Average time from arriving to leaving||± 0%|2 (enough)|none");
    }

    @Test
    void withSeveralRunsTheWarmUpHasARange() {
        // Five draws miss the last run a third of the time, and the last two 8% of the time.
        Function<int[], String> advice = seconds -> {
            var collector = Statistics.collector(WHOLE.until(200));
            Arrays.stream(seconds).forEach(second -> collector.add(Logs.of("a 0 arrive", "b " + second + " arrive")));
            return Page.of(collector.result()).text("#precision li");
        };
        assertThat(advice.apply(new int[] {5, 10, 15, 20, 25}))
                .startsWith(
                        "It has levelled off after about 25 min, by the MSER rule. Other runs could give from 20 min to 25 min, so leave out the longer.");
        assertThat(advice.apply(new int[] {9, 9, 9, 9, 9}))
                .isEqualTo("It has levelled off after about 9 min, by the MSER rule. No time is left out.");
    }

    @Test
    void anOddRunIsNamed() {
        // The quartiles are 4.25 and 5, so anything over 7.25 is odd.
        assertThat(Page.of(runs("1", 4, 5, 30, 5, 4, 5))
                        .rows("#precision tbody tr")
                        .get(0))
                .endsWith("|3");
    }

    @Test
    void oneRunGetsNoAdviceOnPrecision() {
        Page page = Page.of(runs("1", 4));
        assertThat(page.text("#precision h2")).isEqualTo("Warm-up");
        assertThat(page.texts("#precision table")).isEmpty();
    }
}
