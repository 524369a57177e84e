package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.lines;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.repeat;
import static io.flowreel.analysis.Tiny.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.analysis.internal.detail.Detail;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.testing.Logs;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups, quantiles, confidence levels, headlines and the table of entities. */
class AskedForTest {
    /** 3 June 2024 was a Monday. */
    private static final EventLog VISITS = Logs.csv("""
            visit_id,age,site,start,end
            a,34,North,2024-06-03 23:30,2024-06-03 23:40
            b,39,South,2024-06-04 00:00,2024-06-04 00:20
            c,40,North,2024-06-09 23:59,2024-06-10 00:59
            d,,North,2024-07-01 00:30,2024-07-01 02:30
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Site    | North 63.333; South 20
            age:10  | 120; 30 to under 40 15; 40 to under 50 60
            hour    | 00:00 70; 23:00 35
            weekday | Monday 65; Tuesday 20; Sunday 60
            month   | 2024-06 30; 2024-07 120
            """)
    void aFigureIsSplitByAColumnOrByTheTimeOfArrival(String by, String means) {
        assertThat(rows(Statistics.of(VISITS, WHOLE.by(by)).byGroup(), "mean_duration"))
                .map(row -> (row.split(",")[1] + " " + row.split(",")[4]).strip())
                .containsExactly(means.split("; "));
    }

    @Test
    void recordedValuesAreSplitByTheirTimeAndWithNoDatesTimeZeroIsAMonday() {
        EventLog run = Logs.csv(
                "entity_id,event_type,event,time,value\n,measure,cost,10,5\n,measure,cost,1439,7\n,measure,cost,1440,1\n");
        assertThat(rows(Statistics.of(run, WHOLE.by("weekday")).byGroup(), "total"))
                .containsExactly("weekday,Monday,total,cost,12,,,1", "weekday,Tuesday,total,cost,1,,,1");
    }

    @Test
    void aSplitThatCannotBeMadeIsRefused() {
        assertThatThrownBy(() -> Statistics.of(VISITS, WHOLE.by("sites")))
                .hasMessageContaining("Did you mean \"site\"?");
        assertThatThrownBy(() -> Statistics.of(VISITS, WHOLE.by("site:10"))).hasMessageContaining("needs numbers");
        assertThatThrownBy(() -> Statistics.of(log("a 0 arrive"), WHOLE.by("month")))
                .hasMessageContaining("no dates");
        assertThatThrownBy(() -> Statistics.of(log(repeat(101, "# 0 u:bed #")), WHOLE.by("resource_id")))
                .hasMessageContaining("over 100 groups");
        assertThat(rows(
                        Statistics.of(log(repeat(100, "# 0 u:bed #")), WHOLE.by("resource_id"))
                                .byGroup(),
                        ",arrivals"))
                .hasSize(100);
    }

    @Test
    void anyQuantileCanBeAskedForAndOneThatIsAlwaysGivenIsNotRepeated() {
        // Of 10, 20, 60 and 120, the quantile 0.925 lies at 2.775.
        Statistics statistics = Statistics.of(
                VISITS, WHOLE.quantile(0.925).quantile(0.95).timeBetween(TimeBetween.of("arrival", "depart")));
        assertThat(rows(statistics.runs(), "p92.5_[dt]|p95_duration"))
                .containsExactly(
                        "1,p92.5_time_in_system,,106.5",
                        "1,p95_duration,stay,111",
                        "1,p92.5_duration,stay,106.5",
                        "1,p92.5_time_between,arrival to depart,106.5");
        assertThat(statistics.estimate("p92.5_duration", "").mean()).isCloseTo(106.5, within(1e-9));
        assertThatThrownBy(() -> statistics.estimate("p80_duration", "stay"))
                .hasMessageContaining("only if it is asked for");
        assertThatThrownBy(() -> WHOLE.quantile(1)).hasMessageContaining("above 0 and below 1");
    }

    @Test
    void theConfidenceLevelSetsEveryInterval() {
        Function<double[], Statistics> at80 = waits -> {
            var collector = Statistics.collector(WHOLE.confidence(0.8));
            Arrays.stream(waits).forEach(wait -> collector.add(Tiny.run(wait, 100)));
            return collector.result();
        };
        // With one degree of freedom t is 3.078, and with two it is 1.886.
        Statistics base = at80.apply(new double[] {10, 30});
        assertThat(rows(base.summary(), "mean_wait")).containsExactly("mean_wait,wait,20,-10.777,50.777,2");
        assertThat(Comparison.of("a", base)
                        .and("b", at80.apply(new double[] {20, 40}))
                        .difference("b", "mean_wait", "wait")
                        .high())
                .isCloseTo(10 + 1.886 * Math.sqrt(200), within(0.01));
        assertThatThrownBy(() -> Comparison.of("a", base).and("b", Tiny.waits(1)))
                .hasMessageContaining("one confidence level");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mean_wiat                  | Did you mean "mean_wait"?
            p101_wait                  | There is no metric
            delay_with_1.5             | There is no metric
            pn_wait                    | There is no metric
            mean_wait<=soon            | must be a number
            utilisation<=85            | must be a share
            count:x; better=sideways   | lower or higher
            """)
    void aHeadlineThatMeansNothingIsRefusedAtOnce(String text, String cause) {
        assertThatThrownBy(() -> WHOLE.headline(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsSaidOfOneHeadlineInSeveralPlacesIsJoined() {
        assertThat(HeadlineSpec.parse(List.of(
                        "total:cost; unit=£",
                        "utilisation>=85%",
                        "total:cost<=9; label=Cost; net",
                        "rate:x; better=higher")))
                .map(spec -> List.of(spec.figure().toString(), spec.label(), spec.unit(), spec.better(), spec.target())
                        .toString())
                .containsExactly(
                        "[total:cost, Cost; net, £, -1, 9.0]", "[utilisation, , , 1, 0.85]", "[rate:x, , , 1, NaN]");
        assertThat(Stream.of(
                                "p1_wait:x",
                                "p12_wait:x",
                                "p92_duration:bed",
                                "p33_value:x",
                                "delay_with_3",
                                "mean_time_between:a to b")
                        .map(id -> FigureKey.parse(id).label()))
                .containsExactly(
                        "1st percentile of the time at X",
                        "12th percentile of the time at X",
                        "Bed: 92nd percentile of the stay",
                        "X: 33rd percentile",
                        "Chance of delay with 3",
                        "Average time from a to b");
    }

    @Test
    void eachEntityHasItsTimesUpToTheEnd() {
        EventLog run = log(
                "a 0 arrive; a 0 q:wait; a 2 u:bed; a 5 e:bed; a 5 q:wait; a 6 depart; b 4 arrive; b 4 q:wait; b 12 u:bed; late 11 arrive");
        assertThat(lines(Statistics.of(run, WHOLE.warmUp(1).until(10)).entities(), ""))
                .containsExactly(
                        "run_number,entity_id,pathway,outcome,in_window,arrived_at,arrival,departure,time_in_system,total_wait,total_stay,wait:wait,stay:bed",
                        "1,a,,left,false,,0,6,6,3,3,3,3",
                        "1,b,,still_there,true,,4,,,6,0,6,");
        assertThat(rows(Statistics.of(VISITS, WHOLE).entities(), ",b,"))
                .containsExactly("1,b,,left,true,2024-06-04T00:00,30,50,20,0,20,20");
    }

    @Test
    void onlyTheFirstRunsAreKeptInDetail() {
        assertThat(Stream.of(
                        Detail.isKept(1_000_000, 0),
                        Detail.isKept(100_000, 1),
                        Detail.isKept(100_001, 1),
                        Detail.isKept(1, 999),
                        Detail.isKept(1, 1_000)))
                .containsExactly(true, true, false, true, false);
    }
}
