package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.testing.Logs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Those who left unserved, and means with the unfinished included. */
class UnfinishedTest {
    private static List<String> figures(StatisticsOptions options, String rows, String pattern) {
        return rows(Statistics.of(log(rows), options).runs(), pattern);
    }

    @Test
    void someoneIsUnservedOnlyIfTheLastThingThatTheyAskedForFailed() {
        String visits = """
                away 0 arrive; away 0 x:bed_balked; away 0 depart;
                tired 0 arrive; tired 0 u:desk; tired 1 q:bed_wait_begins; tired 4 x:bed_reneged; tired 4 e:desk; tired 4 depart;
                moved 0 arrive; moved 0 x:bed_balked; moved 0 u:chair; moved 30 depart;
                stayed 0 arrive; stayed 0 u:chair; stayed 1 q:bed_wait_begins; stayed 2 x:bed_reneged; stayed 8 e:chair; stayed 8 depart;
                hoping 0 arrive; hoping 0 x:bed_balked; hoping 0 q:later""";
        StatisticsOptions options =
                WHOLE.timeBetween(TimeBetween.of("arrival", "depart").target(10));
        assertThat(figures(options, visits, "unserved,(|bed_wait_begins),|mean_time_(served|in)|within_target"))
                .containsExactly(
                        "1,mean_time_in_system,,10.5", "1,mean_time_served,,19",
                        "1,unserved,,2", "1,unserved,bed_wait_begins,5",
                        "1,share_unserved,,0.4", "1,share_unserved,bed_wait_begins,1",
                        "1,share_within_target,arrival to depart,0.6",
                                "1,share_served_within_target,arrival to depart,0.333");
        assertThat(Statistics.of(log(visits), options)
                        .entities()
                        .stringColumn("outcome")
                        .asList())
                .containsExactly("turned_away", "gave_up", "left", "left", "still_there");
    }

    @Test
    void fromAnEmptyStartTheMeanIsKaplanAndMeiers() {
        // Stays of 2, 3+, 5, 5+ and 8: survival falls to 4/5 at 2, 8/15 at 5 and 0 at 8, so 2 + 3 × 4/5 + 3 × 8/15.
        String stays =
                "a 0 arrive; a 0 u:bed; a 2 depart; b 0 arrive; b 0 u:bed; b 5 depart; c 2 arrive; c 2 u:bed; c 10 depart;"
                        + "d 5 arrive; d 5 u:bed; e 7 arrive; e 7 u:bed";
        assertThat(figures(WHOLE, stays, "estimated|mean_duration"))
                .containsExactly(
                        "1,estimated_time_in_system,,6", "1,mean_duration,bed,5", "1,estimated_duration,bed,6");
        assertThat(figures(WHOLE, stays.replace("u:bed", "q:wait"), "estimated_wait"))
                .containsExactly("1,estimated_wait,wait,6");
    }

    @Test
    void afterAWarmUpTheMeanIsLittles() {
        EventLog run = Logs.csv("""
                entity_id,event_type,event,time
                a,arrival_departure,arrival,0
                a,arrival_departure,depart,17
                b,arrival_departure,arrival,11
                b,arrival_departure,depart,13
                c,arrival_departure,arrival,15
                ,run,run_end,20
                """);
        // From 10 to 20 there are 7 + 2 + 5 minutes of presence, and two arrivals.
        assertThat(rows(Statistics.of(run, WHOLE.warmUp(10)).runs(), "(mean|estimated)_time_in"))
                .containsExactly("1,mean_time_in_system,,2", "1,estimated_time_in_system,,7");
    }

    @Test
    void anInterruptedUseIsOneStay() {
        EventLog run = Logs.csv("""
                entity_id,event_type,event,time,outcome
                a,resource_use,bed,0,
                a,resource_use_end,bed,3,preempted
                a,resource_use,bed,10,
                a,resource_use_end,bed,14,
                b,resource_use,bed,0,
                b,resource_use_end,bed,1,
                c,resource_use,bed,0,
                c,resource_use_end,bed,2,preempted
                """);
        assertThat(rows(Statistics.of(run, WHOLE).runs(), "(mean|median|p95)_duration"))
                .containsExactly("1,mean_duration,bed,3.333", "1,median_duration,bed,2", "1,p95_duration,bed,6.5");
    }

    /** Two arrive a day, and stay for a lognormal time with a mean of exactly 10 days. */
    private static EventLog ward(Random random, double end) {
        double[] now = {0};
        var logger = new EventLogger(() -> now[0]);
        int id = 0;
        for (double time = random.nextExponential() / 2; time < end; time += random.nextExponential() / 2) {
            now[0] = time;
            logger.logArrival(++id);
            now[0] = time + 10 * Math.exp(0.8 * random.nextGaussian() - 0.32);
            if (now[0] < end) {
                logger.logDeparture(id);
            }
        }
        now[0] = end;
        logger.logRunEnd();
        return logger.toLog();
    }

    // Of 200 intervals, 190 should hold the truth, give or take 3 for chance. The mean of finished stays is about a
    // sixth too low.
    @ParameterizedTest
    @CsvSource({"90, 130", "0, 100"})
    void theIntervalHoldsTheTrueMeanAsOftenAsItSays(double warmUp, double end) {
        var random = new Random(1);
        int[] held = new int[2];
        for (int trial = 0; trial < 200; trial++) {
            var collector = Statistics.collector(WHOLE.warmUp(warmUp));
            IntStream.range(0, 6).forEach(run -> collector.add(ward(random, end)));
            Statistics statistics = collector.result();
            for (int i = 0; i < 2; i++) {
                Estimate mean = statistics.estimate(i == 0 ? "estimated_time_in_system" : "mean_time_in_system", "");
                held[i] += mean.low() <= 10 && 10 <= mean.high() ? 1 : 0;
            }
        }
        assertThat(held[0]).isBetween(181, 198);
        assertThat(held[1]).isLessThan(160);
    }

    private static Shortfall shortfall(double warmUp, double end) {
        var random = new Random(2);
        var collector = Statistics.collector(WHOLE.warmUp(warmUp));
        IntStream.range(0, 20).forEach(run -> collector.add(ward(random, end)));
        return Shortfall.of(MeasuredScenario.of(collector.result()), Metric.MEAN_TIME_IN_SYSTEM.of(""));
    }

    @Test
    void aWindowIsLongEnoughOrCanEstimateOrCannotTell() {
        assertThat(List.of(shortfall(100, 1500), shortfall(90, 130), shortfall(5, 15), shortfall(0, 15)))
                .containsExactly(Shortfall.NONE, Shortfall.ESTIMATED, Shortfall.UNKNOWN, Shortfall.UNKNOWN);
    }
}
