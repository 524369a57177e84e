package io.flowreel.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import io.flowreel.logging.testing.SharedData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class StatisticsTest {
    private static final StatisticsOptions WHOLE = StatisticsOptions.defaults();

    private static double mean(Statistics statistics, String metric, String name) {
        return statistics.estimate(metric, name).mean();
    }

    /** A log with a run for each wait, in which one patient waits that long; a negative one has nobody. */
    private static EventLog waits(String seed, double... waits) {
        var text = new StringBuilder("run,entity_id,event_type,event,time,value\n");
        for (int run = 1; run <= waits.length; run++) {
            if (waits[run - 1] >= 0) {
                text.append("R,1,queue,wait,0\nR,1,arrival_departure,depart,T\n"
                        .replace("R", "" + run)
                        .replace("T", "" + waits[run - 1]));
            }
            text.append(run + ",,run,run_end,20\n" + run + ",,run,seed,20," + seed + "\n");
        }
        return Logs.csv(text.toString());
    }

    @Test
    void theCountsWaitsAndUsesOfASmallLogAreExact() {
        EventLog log = Logs.of(
                "1 0 arrive",
                "1 0 q:a_wait_begins",
                "1 0 u:a_begins 1",
                "2 1 arrive",
                "2 1 q:a_wait_begins",
                "3 3 arrive",
                "3 3 q:a_wait_begins",
                "4 4 arrive",
                "4 4 q:a_wait_begins",
                "5 5 arrive",
                "5 5 x:a_balked",
                "5 5 depart",
                "1 6 e:a_complete 1",
                "1 6 depart",
                "2 6 u:a_begins 1",
                "4 7 x:a_reneged",
                "4 7 depart",
                "2 9 e:a_complete 1",
                "2 9 depart",
                "3 9 u:a_begins 1",
                "6 10 arrive",
                "6 10 q:a_wait_begins");
        Table runs =
                Statistics.of(log, WHOLE.warmUp(2).until(12).capacity("a", 2)).runs();
        var values = new HashMap<String, Double>();
        runs.forEach(row -> values.put(row.getString("metric"), row.getDouble("value")));
        assertThat(values)
                .contains(
                        entry("arrivals", 4.0),
                        entry("departures", 4.0),
                        entry("in_system_at_end", 2.0),
                        entry("mean_time_in_system", 1.5),
                        entry("mean_wait", 6.0),
                        entry("median_wait", 6.0),
                        entry("p95_wait", 6.0),
                        entry("still_waiting", 1.0),
                        entry("reneged", 1.0),
                        entry("balked", 1.0),
                        entry("mean_queue_length", 1.5),
                        entry("max_queue_length", 3.0),
                        entry("mean_in_use", 1.0),
                        entry("utilisation", 0.5));
    }

    @Test
    void intervalsAreStudentsAndARunWithNothingHasNoWait() {
        Statistics statistics = Statistics.of(waits("1", 4, 5, -1, 9), WHOLE);
        Estimate wait = statistics.estimate("mean_wait", "wait");
        assertThat(wait.mean()).isEqualTo(6);
        assertThat(wait.high() - 6).isCloseTo(6.5724, within(1e-4));
        assertThat(wait.runs()).isEqualTo(3);
        assertThat(mean(statistics, "max_queue_length", "wait")).isEqualTo(0.75);
        assertThat(mean(Statistics.of(waits("1", 20, -1), WHOLE), "mean_queue_length", "wait"))
                .isEqualTo(0.5);
    }

    @Test
    void aSecondVisitIsASecondWaitAndQuantilesInterpolate() {
        Statistics statistics =
                Statistics.of(Logs.of("1 0 arrive", "1 0 q:wait", "1 2 q:away", "1 10 q:wait", "1 22 depart"), WHOLE);
        assertThat(mean(statistics, "mean_wait", "wait")).isEqualTo(7);
        assertThat(mean(statistics, "p95_wait", "wait")).isEqualTo(11.5);
    }

    @Test
    void aStoreThatServesTwoStepsCountsOnce() {
        Statistics statistics = Statistics.of(
                Logs.of("1 0 u:a 1 nurses", "1 4 e:a 1 nurses", "1 4 u:b 2 nurses", "1 10 e:b 2 nurses"), WHOLE);
        assertThat(mean(statistics, "utilisation", "nurses")).isEqualTo(0.5);
        assertThat(statistics.byUnit().doubleColumn("mean").asList()).containsExactly(0.4, 0.6);
        assertThat(statistics.warnings()).singleElement().asString().contains("nurses=2", "--capacity");
    }

    @Test
    void overtimeIsStaffedAndNobodyStaffedIsMissing() {
        EventLog log = Logs.csv("""
                entity_id,event_type,event,time,resource_id,resource
                ,resource_state,available,0,1,nurses
                ,resource_state,off_shift,0,1,porters
                1,resource_use,care,2,1,nurses
                ,resource_state,off_shift,4,1,nurses
                1,resource_use_end,care,8,1,nurses
                ,run,run_end,20,,
                """);
        assertThat(mean(Statistics.of(log, WHOLE), "utilisation", "nurses")).isEqualTo(0.75);
        assertThat(Statistics.of(log, WHOLE).estimate("utilisation", "porters").runs())
                .isZero();
    }

    @Test
    void pathwaysHaveTheirOwnFigures() {
        Table table = Statistics.of(
                        Logs.csv("patient,activity,time,pathway\n1,a,0,major\n2,a,0,minor\n2,b,3,\n1,b,8,\n"), WHOLE)
                .byPathway();
        Table waits = table.where(table.stringColumn("metric")
                .isEqualTo("mean_wait")
                .and(table.stringColumn("name").isEqualTo("a")));
        assertThat(waits.stringColumn("pathway").asList()).containsExactly("major", "minor");
        assertThat(waits.doubleColumn("mean").asList()).containsExactly(8.0, 3.0);
    }

    @Test
    void timeBetweenCountsTheUnfinishedAndLeavesOutTheBackwards() {
        EventLog log = Logs.of(
                "1 0 q:a", "1 2 q:b", "1 10 q:a", "1 16 q:b", "2 1 q:a", "3 3 q:b", "3 5 q:a", "4 19 q:a", "4 20 q:c");
        TimeBetween pair = TimeBetween.of("a", "b");
        Statistics first = Statistics.of(log, WHOLE.timeBetween(pair.target(4)));
        assertThat(Stream.of("mean_time_between", "finished", "unfinished", "out_of_order", "share_within_target")
                        .map(metric -> mean(first, metric, "a to b")))
                .containsExactly(2.0, 1.0, 2.0, 1.0, 0.5);
        assertThat(first.warnings()).anyMatch(warning -> warning.contains("end comes before the start 1 time"));
        assertThat(pair.occurrence(TimeBetween.Occurrence.LAST)
                        .toTable(log)
                        .doubleColumn("duration")
                        .get(0))
                .isEqualTo(6);
        assertThat(pair.occurrence(TimeBetween.Occurrence.EACH)
                        .toTable(log)
                        .doubleColumn("duration")
                        .removeMissing()
                        .asList())
                .containsExactly(2.0, 6.0);
    }

    @Test
    void scenariosOnOneSeedArePairedAndOthersUseWelchsTest() {
        Comparison comparison = Comparison.of("base", Statistics.of(waits("1", 4, 5, 9), WHOLE))
                .and("twin", Statistics.of(waits("1", 5, 7, 12), WHOLE))
                .and("other", Statistics.of(waits("2", 5, 6, 10), WHOLE));
        // Differences 1, 2, 3 with t(2) = 4.302653; and equal variances of 7 with t(4) = 2.776445.
        assertThat(comparison.difference("twin", "mean_wait", "wait").high())
                .isCloseTo(2 + 4.302653 / Math.sqrt(3), within(1e-5));
        assertThat(comparison.difference("other", "mean_wait", "wait").high())
                .isCloseTo(1 + 2.776445 * Math.sqrt(14 / 3.0), within(1e-5));
        assertThat(comparison.paired().difference("other", "mean_wait", "wait").high())
                .isEqualTo(1);
        assertThat(comparison.differences().stringColumn("method").unique().asList())
                .containsExactlyInAnyOrder("paired", "welch");
    }

    @Test
    void precisionOutliersAndCurves() {
        Statistics statistics = Statistics.of(waits("1", 4, 5, 4, 5, 4, 5, 19), WHOLE);
        Table outliers = statistics.outliers();
        assertThat(outliers.intColumn("run_number").unique().asList()).containsExactly(7);
        Table needed = Statistics.of(waits("1", 4, 5, 9), WHOLE).runsNeeded(0.1);
        // With sd 2.6458 and mean 6, t × sd / √n first falls to 0.6 at n = 78.
        assertThat(needed.where(needed.stringColumn("metric").isEqualTo("mean_wait"))
                        .doubleColumn("runs_needed")
                        .get(0))
                .isEqualTo(78);
        Table curves = statistics.overTime();
        Table queue = curves.where(curves.stringColumn("series").isEqualTo("queue_length"));
        assertThat(queue.doubleColumn("mean").get(45)).isCloseTo(4 / 7.0, within(1e-9));
    }

    @Test
    void aQueueThatGrowsAllThroughIsSaidToHaveNoSteadyState() {
        EventLog log = Logs.of(IntStream.range(0, 150)
                .boxed()
                .flatMap(i -> Stream.of(i + " " + i + " arrive", i + " " + i + " q:wait"))
                .toArray(String[]::new));
        Statistics statistics = Statistics.of(log, WHOLE);
        assertThat(statistics.warnings()).singleElement().asString().contains("no steady state");
        assertThat(mean(statistics, "still_waiting", "wait")).isEqualTo(150);
        assertThat(Statistics.of(waits("1", 20), WHOLE).warnings()).isEmpty();
    }

    @Test
    void badInputIsNamed() {
        EventLog log = waits("1", 4);
        assertThatThrownBy(() -> Statistics.of(log, WHOLE.warmUp(20)))
                .hasMessageContaining("warm-up of 20 is not before the end");
        assertThatThrownBy(() -> Statistics.of(log, WHOLE.timeBetween(TimeBetween.of("wiat", "depart"))))
                .hasMessageContaining("Did you mean \"wait\"?");
        assertThatThrownBy(() -> Statistics.of(log, WHOLE).estimate("mean_wiat", "wait"))
                .hasMessageContaining("Did you mean \"mean_wait\"?");
        assertThatThrownBy(() -> Statistics.of(Logs.of(), WHOLE)).hasMessageContaining("no rows");
    }

    @Property(tries = 100, seed = "3")
    void littlesLawHoldsAndEveryoneIsAccountedFor(@ForAll long seed) {
        var random = new Random(seed);
        int count = 1 + random.nextInt(30);
        var rows = new ArrayList<String>();
        for (int id = 0; id < count; id++) {
            int arrival = random.nextInt(50);
            rows.addAll(List.of(
                    id + " " + arrival + " arrive",
                    id + " " + arrival + " q:wait",
                    id + " " + (arrival + random.nextInt(200) / 4.0) + " depart"));
        }
        EventLog log = Logs.of(rows.toArray(String[]::new));
        Statistics all = Statistics.of(log, WHOLE.until(100));
        assertThat(mean(all, "mean_queue_length", "wait"))
                .isCloseTo(mean(all, "arrivals", "") / 100 * mean(all, "mean_wait", "wait"), within(1e-9));
        Statistics cut = Statistics.of(log, WHOLE.until(1 + random.nextInt(60)));
        assertThat(mean(cut, "arrivals", ""))
                .isEqualTo(mean(cut, "departures", "") + mean(cut, "in_system_at_end", ""));
    }

    @Test
    void theClinicWeekHasItsReferenceMetrics() {
        Statistics statistics = Statistics.of(
                EventLog.read(SharedData.file("logs/clinic-week.csv")),
                WHOLE.warmUp(1440).until(10080));
        assertThat(SharedData.rows("expected/clinic-week-metrics.csv"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(mean(statistics, row.get("metric"), row.get("name")))
                        .as(row.toString())
                        .isCloseTo(Double.parseDouble(row.get("value")), withinPercentage(1e-4)));
    }

    @Test
    void ciwsRecordsHaveCiwsOwnWaits() {
        Statistics statistics = Statistics.of(EventLog.read(SharedData.file("logs/ciw-records.csv")), WHOLE);
        assertThat(mean(statistics, "arrivals", "")).isEqualTo(182);
        assertThat(mean(statistics, "reneged", "node_1_wait_begins")).isEqualTo(5);
        assertThat(mean(statistics, "mean_wait", "node_1_wait_begins")).isCloseTo(1.130286, within(1e-6));
        assertThat(mean(statistics, "mean_wait", "node_2_wait_begins")).isCloseTo(2.626972, within(1e-6));
    }
}
