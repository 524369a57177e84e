package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.lines;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.rows;
import static io.flowreel.analysis.Tiny.run;
import static io.flowreel.analysis.Tiny.waits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.testing.Logs;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;

/** Student's t for a 95% interval is 12.7062 with one degree of freedom, and 4.30265 with two. */
class AcrossRunsTest {
    @Test
    void aStageThatARunLacksCountsAsZeroButHasNoWait() {
        Statistics statistics = waits(-1, 10, 30);
        assertThat(lines(statistics.runs(), "mean_wait|max_queue"))
                .containsExactly(
                        "run_number,metric,name,value",
                        "1,mean_wait,wait,",
                        "1,max_queue_length,wait,0",
                        "2,mean_wait,wait,10",
                        "2,max_queue_length,wait,1",
                        "3,mean_wait,wait,30",
                        "3,max_queue_length,wait,1");
        // 0, 1 and 1 have a standard error of a third.
        assertThat(lines(statistics.summary(), "mean_wait|max_queue|reneged"))
                .containsExactly(
                        "metric,name,mean,ci_low,ci_high,runs",
                        "mean_wait,wait,20,-107.062,147.062,2",
                        "reneged,wait,0,0,0,3",
                        "max_queue_length,wait,0.667,-0.768,2.101,3");
        assertThat(statistics.summary().column("runs").type()).isEqualTo(ColumnType.INTEGER);
        assertThat(waits(4).estimate("mean_wait", "wait")).isEqualTo(new Estimate(4, Double.NaN, Double.NaN, 1));
    }

    @Test
    void welchsTestWeighsEachSideByItsOwnVarianceAndSize() {
        // The squared standard errors are 8 / 2 = 4 and 12 / 3 = 4, so there are 8² / (16 / 1 + 16 / 2) = 2⅔ degrees of
        // freedom, for which t is 3.4198 by numerical integration of its density.
        var scenarios = new LinkedHashMap<String, Statistics>();
        scenarios.put("base", waits(8, 12));
        scenarios.put("next", waits(13, 13, 19));
        Estimate change = Comparison.of(scenarios).difference("next", "mean_wait", "wait");
        assertThat(change.mean()).isEqualTo(5);
        assertThat(change.low()).isCloseTo(5 - 3.4198 * Math.sqrt(8), within(1e-3));
        assertThat(change.runs()).isEqualTo(2);
    }

    private static Statistics numbered(String rows) {
        return Statistics.of(Logs.csv("run,patient,activity,time\n" + rows.replace(' ', '\n')), WHOLE);
    }

    @Test
    void runsArePairedByTheirNumbersWhereTheyHaveAnyInCommon() {
        Comparison comparison = Comparison.of("base", numbered("1,p,a,0 1,p,b,50 2,p,a,0 2,p,b,10 3,p,a,0 3,p,b,20"))
                .and("later", numbered("2,p,a,0 2,p,b,11 3,p,a,0 3,p,b,23 4,p,a,0 4,p,b,99"))
                .and("apart", numbered("9,p,a,0 9,p,b,30"));
        assertThat(lines(comparison.paired().differences(), "mean_wait,a"))
                .containsExactly(
                        "scenario,metric,name,difference,ci_low,ci_high,runs,method",
                        "later,mean_wait,a,2,-10.706,14.706,2,paired",
                        "apart,mean_wait,a,3.333,,,1,welch");
        assertThat(rows(comparison.differences(), "paired")).as("with no seeds").isEmpty();
        assertThat(lines(comparison.runs(), "apart.*mean_wait,a"))
                .containsExactly("scenario,run_number,metric,name,value", "apart,9,mean_wait,a,30");
        assertThat(lines(comparison.summary(), "apart.*mean_wait,a"))
                .containsExactly("scenario,metric,name,mean,ci_low,ci_high,runs", "apart,mean_wait,a,30,,,1");
    }

    @Test
    void aStoreThatOneScenarioLacksWasNotIdleThere() {
        Comparison comparison = Comparison.of(
                        "base", Statistics.of(log("1 0 u:bed 1; 1 2 e:bed 1; 1 2 u:cot 1; 1 8 e:cot 1"), WHOLE))
                .and("next", Statistics.of(log("1 0 u:bed 1; 1 4 e:bed 1; 1 4 u:chair 1; 1 8 e:chair 1"), WHOLE));
        assertThat(rows(comparison.differences(), "utilisation|mean_in_use"))
                .containsExactlyInAnyOrder(
                        "next,mean_in_use,bed,0.25,,,1,welch", "next,utilisation,bed,0.25,,,1,welch",
                        "next,mean_in_use,cot,-0.75,,,1,welch", "next,utilisation,cot,,,,0,welch",
                        "next,mean_in_use,chair,0.5,,,1,welch", "next,utilisation,chair,,,,0,welch");
    }

    @Test
    void runsNeededAllowForThoseThatGiveNoValue() {
        // Waits of 4, 5 and 9 need 78 values for ± 10%, and only three runs in four give one.
        assertThat(lines(waits(4, 5, -1, 9).runsNeeded(0.1), "mean_wait|mean_time_in|reneged"))
                .containsExactly(
                        "metric,name,mean,precision,runs,runs_needed",
                        "mean_time_in_system,,6,1.095,3,104",
                        "mean_wait,wait,6,1.095,3,104",
                        "reneged,wait,0,,4,");
        // For so many, t is 1.96, and (1.96 × 2.6458 / 0.006)² is 747,000.
        Table many = waits(4, 5, 9).runsNeeded(0.001);
        assertThat(many.where(many.stringColumn("metric").isEqualTo("mean_wait"))
                        .doubleColumn("runs_needed")
                        .get(0))
                .isCloseTo(747_000, within(250.0));
        assertThat(rows(waits(4, 4, 4).runsNeeded(0.1), "mean_wait")).containsExactly("mean_wait,wait,4,0,3,2");
    }

    @Test
    void anOutlierIsOverThreeInterquartileRangesOutAmongFiveValuesOrMore() {
        // The quartiles are 20 and 22, so the fences are at 14 and 28.
        assertThat(lines(waits(20, 13, 21, 29, 22).outliers(), "mean_wait"))
                .containsExactly(
                        "run_number,metric,name,value,median", "2,mean_wait,wait,13,21", "4,mean_wait,wait,29,21");
        assertThat(rows(waits(20, 14, 21, 28, 22).outliers(), "mean_wait")).isEmpty();
        assertThat(rows(waits(20, 20, 20, 20, 90).outliers(), "mean_wait"))
                .as("with no spread")
                .isEmpty();
    }

    @Test
    void runsAndScenariosThatDoNotBelongTogetherAreRefused() {
        EventLog hours = Logs.csv(
                "patient,activity,time\n1,a,1\n", ReadOptions.defaults().timeUnit(ChronoUnit.HOURS));
        assertThatThrownBy(() -> Tiny.of(run(1, 9), hours)).hasMessage("Run 2 is in hours, and the others in minutes.");
        assertThatThrownBy(() -> Tiny.of(run(1, 9), Logs.csv("run,patient,activity,time\n1,1,a,1\n")))
                .hasMessageContaining("Run 1 is given twice");
        assertThatThrownBy(Tiny::of).hasMessage("There are no runs to measure.");
        Comparison one = Comparison.of("a", waits(1));
        assertThatThrownBy(() -> one.and("b", Tiny.of(hours))).hasMessageContaining("not all in one time unit");
        assertThatThrownBy(() -> one.and("a", waits(2))).hasMessage("Two scenarios are called \"a\".");
        assertThatThrownBy(() -> one.difference("b", "arrivals", "")).hasMessageContaining("The scenarios are a.");
        assertThatThrownBy(() -> Comparison.of(new LinkedHashMap<>())).hasMessageContaining("no scenarios");

        var collector = Statistics.collector(WHOLE).add(run(1, 9));
        Statistics taken = collector.result();
        assertThatThrownBy(() -> collector.add(run(2, 9))).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> taken.estimate("mean_wait", "x")).hasMessageEndingWith("There is one of \"wait\".");
        assertThatThrownBy(() -> taken.estimate("utilisation", "x")).hasMessage("There is no utilisation of \"x\".");
        assertThatThrownBy(() -> taken.runsNeeded(0)).hasMessageContaining("above 0 and below 1");
        assertThatThrownBy(() -> taken.runsNeeded(1)).hasMessageContaining("above 0 and below 1");
    }

    @Test
    void aRunThatDoesNotSayWhenItEndedLastsAsLongAsTheLog() {
        EventLog log = Logs.csv("""
                run,entity_id,event_type,event,time
                1,a,arrival_departure,arrival,0
                1,a,queue,wait,2
                1,,run,run_end,4
                2,a,arrival_departure,arrival,0
                2,a,queue,wait,2
                3,,run,run_end,10
                """);
        // The waits never end, so they fill 2 of 4 minutes and 8 of 10, and have no median.
        assertThat(rows(Statistics.of(log, WHOLE).runs(), "^[12],(mean_queue|median_wait)"))
                .containsExactly(
                        "1,median_wait,wait,",
                        "1,mean_queue_length,wait,0.5",
                        "2,median_wait,wait,",
                        "2,mean_queue_length,wait,0.8");
    }
}
