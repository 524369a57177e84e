package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.lines;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.repeat;
import static io.flowreel.analysis.Tiny.rows;
import static io.flowreel.analysis.Tiny.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.testing.Logs;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class OneRunTest {
    private static final String HEADINGS = "entity_id,event_type,event,time,resource_id,resource,value\n";

    @Test
    void bothEndsOfTheWindowAreInIt() {
        EventLog log = log("""
                a 9 arrive; a 9 q:wait; a 10 depart;     b 10 arrive; b 10 q:wait; b 20 depart;
                c 20 arrive; c 20 q:wait; c 21 depart;   d 20 arrive; d 20 q:wait;   e 21 arrive; e 21 q:wait; f 21 arrive; f 21 q:wait""");
        assertThat(rows(
                        Statistics.of(log, WHOLE.warmUp(10).until(20)).runs(),
                        "arrivals|departures|in_system_at|mean_time_in|mean_wait|still|queue"))
                .containsExactly(
                        "1,arrivals,,3",
                        "1,departures,,2",
                        "1,in_system_at_end,,2",
                        "1,mean_time_in_system,,10",
                        "1,mean_wait,wait,10",
                        "1,still_waiting,wait,2",
                        "1,mean_queue_length,wait,1",
                        "1,max_queue_length,wait,2");
    }

    @Test
    void quantilesAreOfTheWaitsInOrderOfLength() {
        // Of 1, 2, 4 and 9, the median lies at 1.5 and the 95th percentile at 2.85.
        EventLog log =
                log("a 0 q:wait; a 9 depart; b 1 q:wait; b 2 depart; c 1 q:wait; c 5 depart; d 3 q:wait; d 5 depart");
        assertThat(rows(Statistics.of(log, WHOLE).runs(), "(mean|median|p95)_wait,"))
                .containsExactly("1,mean_wait,wait,4", "1,median_wait,wait,3", "1,p95_wait,wait,8.25");
    }

    @Test
    void theLastStepOfALogWithNoDeparturesHasNoKnownLength() {
        assertThat(rows(
                        Statistics.of(log("1 0 q:a; 1 4 q:b; 2 1 q:b; 2 7 q:a"), WHOLE)
                                .runs(),
                        "mean_wait"))
                .containsExactly("1,mean_wait,a,4", "1,mean_wait,b,6");
    }

    @Test
    void thoseWhoBalkAreCountedAtTheQueueThatTheyDidNotJoin() {
        EventLog log = log("""
                a 0 x:desk_balked;   b 2 q:desk; b 2 x:desk_balked;   c 3 q:desk; c 5 x:desk_reneged;
                d 3 x:scan_balked;   e 4 x:scan_balked; e 9 depart""");
        assertThat(rows(Statistics.of(log, WHOLE.warmUp(1)).runs(), "balked|reneged"))
                .containsExactly("1,reneged,desk,1", "1,balked,desk,1", "1,balked,scan_wait_begins,2");
    }

    @Test
    void aPathwayHasFiguresOnlyForTheStagesThatItReaches() {
        EventLog log = Logs.csv("""
                entity_id,event_type,event,time,pathway
                1,queue,wait,0,major
                1,resource_use,bed,2,
                2,queue_exit,wait_balked,3,minor
                1,arrival_departure,depart,8,
                """);
        assertThat(rows(Statistics.of(log, WHOLE).byPathway(), "in_use|balked|mean_wait"))
                .containsExactly(
                        "major,mean_wait,wait,2,,,1",
                        "major,balked,wait,0,,,1",
                        "minor,balked,wait,1,,,1",
                        "major,mean_in_use,bed,0.75,,,1");
    }

    @Test
    void recordedValuesAreAveragedAndLevelsAreWeightedByTime() {
        EventLog log = Logs.csv(HEADINGS + """
                ,measure,cost,1,,,100
                ,measure,cost,2,,,3
                ,measure,cost,12,,,-8
                ,measure,stock,0,,stock,10
                ,measure,stock,4,,stock,99
                ,measure,stock,4,,stock,5
                ,measure,stock,12,,stock,7
                ,measure,stock,13,,stock,0
                """);
        // The stock is 10 for 2 minutes and 5 for 8.
        assertThat(rows(Statistics.of(log, WHOLE.warmUp(2).until(12)).runs(), "cost|stock"))
                .containsExactly(
                        "1,count,cost,2",
                        "1,rate,cost,0.2",
                        "1,total,cost,-5",
                        "1,mean_value,cost,-2.5",
                        "1,median_value,cost,-2.5",
                        "1,p95_value,cost,2.45",
                        "1,mean_level,stock,6",
                        "1,final_level,stock,7");
    }

    @Test
    void aBrokenUnitIsStaffedAndOnlyOvertimeInTheWindowCounts() {
        EventLog log = Logs.csv(HEADINGS + """
                ,resource_state,available,0,Ann,nurses,
                ,resource_state,available,0,Bob,nurses,
                ,resource_state,available,0,1,porters,
                1,resource_use,care,0,Ann,nurses,
                1,resource_use_end,care,1,Ann,nurses,
                2,resource_use,care,1,Bob,nurses,
                2,resource_use_end,care,4,Bob,nurses,
                ,resource_state,broken,4,Bob,nurses,
                3,resource_use,care,5,Ann,nurses,
                ,resource_state,off_shift,6,Ann,nurses,
                3,resource_use_end,care,10,Ann,nurses,
                ,run,run_end,12,,,
                """);
        // From 2 on, Ann is busy for 5 of the 8 minutes until she leaves, and Bob for 2 of 10.
        Statistics statistics = Statistics.of(log, WHOLE.warmUp(2));
        assertThat(lines(statistics.byUnit(), "nurses"))
                .containsExactly(
                        "unit,metric,name,mean,ci_low,ci_high,runs",
                        "Ann,utilisation,nurses,0.625,,,1",
                        "Bob,utilisation,nurses,0.2,,,1");
        assertThat(statistics.estimate("utilisation", "nurses").mean()).isEqualTo(7 / 18.0);
        assertThat(statistics.warnings()).singleElement().asString().startsWith("No use of \"porters\" is logged");
    }

    @Test
    void aNumberOfUnitsThatWasAssumedIsSaidWithItsSpread() {
        assertThat(Tiny.of(log("1 0 u:bed 1; 1 0 u:cot 2; 1 5 depart"), log("1 0 u:bed 3; 1 0 u:cot 2; 1 5 depart"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("(bed=3 in some runs and fewer in others, cot=2)");
        assertThat(Statistics.of(log("1 0 u:bed 1; 1 5 depart"), WHOLE.capacity("bed", 2))
                        .warnings())
                .isEmpty();
    }

    @Test
    void theLogsOwnWarningsAndFaultsArePassedOnUpToTwelve() {
        EventLog faulty = Logs.csv(
                HEADINGS
                        + "1,arrival_departure,depart,0,,,\n1,queue,ghost,1,,,\n,run,warning,1,,,Too hot\n,measure,warning,1,,,5\n");
        assertThat(Statistics.of(faulty, WHOLE).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("Too hot"),
                        second -> assertThat(second).contains("after its entity's departure (line 3)"));
        EventLog noisy = Logs.csv(HEADINGS + repeat(20, ",run,warning,0,,,w#").replace(';', '\n'));
        assertThat(Statistics.of(noisy, WHOLE).warnings())
                .hasSize(13)
                .endsWith("w11", "There are more warnings; flowreel check gives those of a log.");
    }

    @Test
    void aLogThatStartsLateIsPointedOutUnlessAWarmUpIsGiven() {
        EventLog late = log("1 26 arrive; 1 100 depart");
        assertThat(Statistics.of(late, WHOLE).warnings())
                .singleElement()
                .asString()
                .contains("nothing happens before 26", "--warm-up 26");
        assertThat(Statistics.of(late, WHOLE.warmUp(0)).warnings()).isEmpty();
        assertThat(Statistics.of(log("1 25 arrive; 1 100 depart"), WHOLE).warnings())
                .isEmpty();
    }

    @Test
    void overAHundredPathwaysAreNotToldApart() {
        IntFunction<Statistics> with = count -> Statistics.of(
                Logs.csv("patient,activity,time,pathway\n"
                        + repeat(count, "#,a,#,p#").replace(';', '\n')),
                WHOLE);
        assertThat(rows(with.apply(100).byPathway(), "arrivals")).hasSize(100);
        assertThat(with.apply(101).byPathway().rowCount()).isZero();
        assertThat(with.apply(101).warnings()).singleElement().asString().contains("over 100 pathways");
    }

    @Test
    void aWindowOutsideTheRunIsRefused() {
        assertThatThrownBy(() -> Statistics.of(run(1, 9), WHOLE.until(10)))
                .hasMessageEndingWith("run ended at 9, so it cannot be measured until 10.");
        assertThatThrownBy(() -> Statistics.of(run(1, 9), WHOLE.warmUp(-1)))
                .hasMessageEndingWith("warm-up of -1 is before the start at 0.");
        assertThatThrownBy(() -> Statistics.of(run(1, 9), WHOLE.until(-1)))
                .hasMessageContaining("log starts at 0, after the end at -1");
        assertThatThrownBy(() -> WHOLE.until(Double.POSITIVE_INFINITY))
                .hasMessageStartingWith("The end must be a finite number");
    }
}
