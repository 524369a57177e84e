package io.flowreel.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.flowreel.logging.testing.Logs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which row ends which stay, where there is more than one candidate. */
class StayRulesTest {
    /** The ends of one entity's stays, in order of their starts, from rows of "time what [unit [store]]". */
    private static String ends(String rows) {
        return Logs.of(("p 0 arrive;p " + rows.replace("; ", ";p ")).split(";")).stays().stream()
                .map(stay -> stay.end().isPresent() ? "" + (int) stay.end().getAsDouble() : "open")
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            its own unit             | 1 u:bed 1; 2 u:bed 2; 3 e:done 2                         | open 3
            its own store            | 1 u:bed 1 east; 2 u:bed 1 west; 3 e:done 1 west          | open 3
            any, if it names none    | 1 u:bed 1 east; 2 e:done                                 | 2
            or the start names none  | 1 u:bed; 2 e:done 1 east                                 | 2
            the first among equals   | 1 u:bed; 2 u:bed; 3 e:done; 4 e:done; 5 depart           | 3 4
            one from the middle      | 1 u:a 1; 2 u:a 2; 3 u:a 3; 4 e:z 2; 5 e:z 1; 6 depart    | 5 4 6
            the latest, then the rest | 1 u:a 1; 2 u:a 2; 3 u:a 3; 4 e:z 3; 6 depart            | 6 6 4
            the same name only       | 1 u:scan; 2 e:scan; 3 u:scanner; 4 e:scan                | 2 open
            a shared beginning       | 1 u:cot_on; 2 u:bed_on; 3 e:bed_off                      | open 3
            a shared ending          | 1 u:get_cot; 2 u:get_bed; 3 e:free_bed                   | open 3
            both added up            | 1 u:ab___x; 2 u:a___yz; 3 e:abcdyz                       | open 3
            more shared beats shorter | 1 u:b; 2 u:bed_is_taken; 3 e:bed_off                    | open 3
            then the shorter name    | 1 u:bed_two_on; 2 u:bed_in; 3 e:bed_x                    | open 3
            a name within another    | 1 u:cot; 2 u:bed; 3 e:bed_bed                            | open 3
            a wait is ended once     | 1 q:wait; 2 u:bed; 3 e:done; 4 q:wait; 5 x:wait_reneged; 6 depart | 2 3 5
            """)
    void anEndRowClosesTheUseThatItFitsBest(String rule, String rows, String ends) {
        assertThat(ends(rows)).as(rule).isEqualTo(ends);
    }

    @Test
    void onlyAWaitThatEndsInLeavingTheQueueUnservedIsGivenUp() {
        List<Stay> stays = Logs.csv("""
                entity_id,event_type,event,time,outcome
                served,queue,wait,0,
                served,queue_exit,wait_over,1,served
                walked,queue,walk,0,
                walked,queue_exit,desk_balked,1,
                walkedToo,queue,walk,0,
                walkedToo,queue_exit,turned_back,1,balked
                looked,queue,wait,0,
                looked,queue_exit,wait_balked,0,
                bored,queue,wait,0,
                bored,queue_exit,wait_over,1,
                waiting,queue,wait,0,
                waiting,arrival_departure,arrival,0,
                """).stays();
        assertThat(stays)
                .hasSize(6)
                .filteredOn(Stay::gaveUp)
                .extracting(Stay::entityId)
                .containsExactly("looked", "bored");
    }

    @Test
    void aPreemptedEntityWaitsAgain() {
        EventLog log = Logs.csv("""
                entity_id,event_type,event,time,outcome
                1,queue,wait,0,
                1,resource_use,care,1,
                1,resource_use_end,cared,2,preempted
                1,queue,corridor,2,preempted
                1,queue,wait,3,preempted
                1,arrival_departure,depart,5,
                """);
        assertThat(log.stays())
                .extracting(Stay::event, Stay::start, Stay::isUse)
                .containsExactly(
                        tuple("wait", 0.0, false),
                        tuple("care", 1.0, true),
                        tuple("corridor", 2.0, false),
                        tuple("wait", 3.0, false));
    }

    @Test
    void withNoDoorsEveryoneLeavesAtTheirLastRowButWithEitherDoorNobodyDoes() {
        assertThat(Logs.of("a 1 u:bed", "a 2 q:wait", "b 3 u:bed").stays())
                .map(Stay::toString)
                .containsExactly("a at bed from 1 to 2", "a at wait from 2 to 2", "b at bed from 3 to 3");
        assertThat(Logs.of("a 1 u:bed", "b 3 depart").stays())
                .map(Stay::toString)
                .containsExactly("a at bed from 1");
    }
}
