package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventLogTest {
    private static final String TWO_RUNS = """
            entity_id,event_type,event,time,run
            1,arrival_departure,arrival,1,2
            1,arrival_departure,arrival,41,10
            1,queue,wait,41,10
            """;

    @Test
    void runsAreNeverBlended() {
        EventLog log = Logs.csv(TWO_RUNS);
        assertThat(log.runs()).containsExactly("2", "10");
        assertThat(Logs.moves(log.run(2))).containsExactly("1 1 arrival");
        assertThat(log.stays())
                .singleElement()
                .satisfies(stay -> assertThat(stay.row().get("run_number")).isEqualTo("10"));
        assertThatThrownBy(() -> log.run(3)).hasMessage("log.csv: there is no run 3. The runs are 2, 10.");
    }

    @Test
    void joiningTheSameRunTwiceIsRefused() {
        EventLog log = Logs.csv(TWO_RUNS);
        assertThat(EventLog.concat(List.of(log.run(2), log.run(10)))).isEqualTo(log);
        assertThatThrownBy(() -> EventLog.concat(List.of(log, log.run(2)))).hasMessageContaining("run \"2\"");
    }

    @Test
    void filtersKeepTheRowsThatMatch() {
        EventLog log = Logs.csv(TWO_RUNS);
        assertThat(Logs.moves(log.where("event", "wait"))).containsExactly("1 41 wait");
        assertThat(log.filter(row -> row.time() > 1).size()).isEqualTo(2);
        assertThatThrownBy(() -> log.where("evnt", "wait")).hasMessageContaining("Did you mean \"event\"?");
    }
}
