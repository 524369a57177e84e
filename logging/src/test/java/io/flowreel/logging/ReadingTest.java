package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingTest {
    private static final String HEADER = "entity_id,event_type,event,time\n";

    @Test
    void aFractionAfterAThousandWholeTimesIsKept() {
        EventLog log = Logs.csv(HEADER + "1,queue,a,0.0\n".repeat(1000) + "1,queue,b,0.25\n");
        assertThat(log.row(1000).time()).isEqualTo(0.25);
    }

    @Test
    void idsAreKeptAsWrittenAndUnitsLoseTheirPointZero() {
        EventLog log = Logs.csv(",Patient,Activity,TIME,resource_id\n0,NA,a,0,1.0\n1,007,a,0,NA\n2,0_7,a,0,Sim_1\n");
        assertThat(Logs.moves(log)).containsExactly("NA 0 a 1", "007 0 a", "0_7 0 a Sim_1");
        assertThat(log.row(0).eventType()).isEqualTo("queue");
    }

    @Test
    void ourHeadingsWinAndOptionsWinOverThem() {
        String text = "patient,entity_id,event,time,timestamp\np,e,a,1,2\n";
        assertThat(Logs.moves(Logs.csv(text))).containsExactly("e 1 a");
        ReadOptions options = ReadOptions.defaults().entityColumn("patient").timeColumn("timestamp");
        assertThat(Logs.moves(Logs.csv(text, options))).containsExactly("p 2 a");
    }

    @Test
    void badInputIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> EventLog.read(folder.resolve("gone.csv")))
                .hasMessageEndingWith("gone.csv: there is no such file.");
        assertThatThrownBy(() -> Logs.csv("entity_id,event,tme\n1,a,0\n"))
                .hasMessageContainingAll("no \"time\" column", "Did you mean \"tme\"?", "--time-col");
        assertThatThrownBy(() -> Logs.csv(HEADER + "1,queue,a,0\n1,queue,a,1O\n"))
                .hasMessageStartingWith("log.csv, line 3, column \"time\": \"1O\" is not a number");
        assertThatThrownBy(() -> Logs.csv(HEADER + "1,queue,a,b,0\n"))
                .hasMessageContaining("line 2: there are 5 fields but 4");
        assertThatThrownBy(() -> Logs.csv(HEADER + ",queue,a,0\n")).hasMessageContaining("id is empty");
        assertThatThrownBy(() -> Logs.csv("[{\"entity_id\": 1,\n\"event\" \"a\"}]"))
                .hasMessageContaining("line 2, column");
    }
}
