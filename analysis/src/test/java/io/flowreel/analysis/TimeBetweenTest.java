package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.lines;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class TimeBetweenTest {
    private static final TimeBetween A_TO_B = TimeBetween.of("a", "b");

    @Test
    void eachEntityHasItsStatus() {
        EventLog log = log("1 1 q:a; 2 2 q:a; 3 3 q:b; 4 4 q:b; 1 5 q:b; 4 6 q:a; 5 7 q:a; 5 7 q:b; 6 8 q:c");
        assertThat(lines(A_TO_B.toTable(log), ""))
                .containsExactly(
                        "run_number,entity_id,start,end,duration,status",
                        "1,1,1,5,4,finished",
                        "1,2,2,,,unfinished",
                        "1,3,,3,,no_start",
                        "1,4,6,4,,out_of_order",
                        "1,5,7,7,0,finished");
    }

    // An end belongs to the latest start at or before it. An end at the instant of the next start is the earlier
    // start's only if there are ends enough for both.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a1 b2 a3 b7    | 1-2 3-7
            a1 a3 b7       | 1- 3-7
            a1 b3 a3 b7    | 1-3 3-7
            a1 a3 b3       | 1- 3-3
            a1 b1 a2 a4 b4 | 1-1 2- 4-4
            a0 b1 a2 b4 a4 b5 | 0-1 2-4 4-5
            a1 b2 b3 a4    | 1-2 -3 4-
            a1 b2 b5       | 1-2 -5
            b0 a1 b2       | 1-0 1-2
            """)
    void eachStartIsPairedWithItsOwnEnd(String events, String passes) {
        Table table = A_TO_B.occurrence(TimeBetween.Occurrence.EACH)
                .toTable(log(events.replaceAll("([ab])(\\d)", "p $2 q:$1;")));
        assertThat(rows(table.selectColumns("start", "end"), ""))
                .containsExactly(passes.replace('-', ',').split(" "));
    }

    @Test
    void aUseThatStartsAndEndsUnderOneNameMeansItsStart() {
        EventLog log = log("1 0 q:a; 1 2 u:b 1; 1 9 e:b 1; 1 9 u:c 1; 1 12 e:done 1");
        assertThat(rows(A_TO_B.occurrence(TimeBetween.Occurrence.LAST).toTable(log), ""))
                .containsExactly("1,1,0,2,2,finished");
        assertThat(rows(TimeBetween.of("a", "done").toTable(log), "")).containsExactly("1,1,0,12,12,finished");
    }

    @Test
    void figuresAreOfThoseWhoBeganInTheWindowAndTheShareOfThoseWhoBeganEarlyEnough() {
        EventLog log = log("""
                early 9 q:a; early 11 q:b;      instant 10 q:a; instant 10 q:b;   onTarget 11 q:a; onTarget 15 q:b;
                slow 10 q:a; slow 20 q:b;       lastToTell 16 q:a; lastToTell 21 q:b;   tooSoon 17 q:a; tooSoon 18 q:b""");
        // Four took 0, 1, 4 and 10. Of the four who began by 16, two took at most 4.
        Statistics statistics = Statistics.of(log, WHOLE.warmUp(10).until(20).timeBetween(A_TO_B.target(4)));
        assertThat(rows(statistics.runs(), "a to b"))
                .containsExactly(
                        "1,mean_time_between,a to b,3.75",
                        "1,median_time_between,a to b,2.5",
                        "1,p95_time_between,a to b,9.1",
                        "1,finished,a to b,4",
                        "1,unfinished,a to b,1",
                        "1,out_of_order,a to b,0",
                        "1,share_within_target,a to b,0.5",
                        "1,share_served_within_target,a to b,0.5");
        assertThat(statistics.warnings()).isEmpty();
    }

    @Test
    void eachPathwayHasItsOwnTimesUnderANameThatSaysWhichOccurrence() {
        EventLog log = Logs.csv("patient,activity,time,pathway\n1,a,0,major\n2,a,0,minor\n2,b,3,\n1,b,8,\n");
        Statistics statistics = Statistics.of(log, WHOLE.timeBetween(A_TO_B.occurrence(TimeBetween.Occurrence.LAST)));
        assertThat(lines(statistics.byPathway(), "mean_time_between|target"))
                .containsExactly(
                        "pathway,metric,name,mean,ci_low,ci_high,runs",
                        "major,mean_time_between,a to b (last),8,,,1",
                        "minor,mean_time_between,a to b (last),3,,,1");
    }

    @Test
    void eventsAndTargetsThatMeanNothingAreRefused() {
        EventLog log = Logs.csv("entity_id,event_type,event,time\n1,queue,a,0\n,measure,b,1\n");
        assertThatThrownBy(() -> A_TO_B.toTable(log))
                .hasMessageContainingAll("log.csv: there is no event \"b\".", "The events are a, arrival, depart.");
        assertThatThrownBy(() -> TimeBetween.of("a", "a")).hasMessageContaining("two different ones");
        assertThatThrownBy(() -> A_TO_B.target(-1)).hasMessage("The target must be 0 or more, but was -1.");
        assertThatThrownBy(() -> A_TO_B.target(Double.NaN)).hasMessageContaining("finite");
        assertThat(Statistics.of(log("1 1 q:a; 1 1 q:b"), WHOLE.timeBetween(A_TO_B.target(0)))
                        .estimate("share_within_target", "a to b")
                        .mean())
                .isEqualTo(1);
    }
}
