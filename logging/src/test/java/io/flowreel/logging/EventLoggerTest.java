package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class EventLoggerTest {
    private double time;
    private final EventLogger logger = new EventLogger(() -> time);

    @Test
    void writesEveryKindOfRowOnItsOwnClock() {
        logger.runNumber(3).logArrival("A7").pathway("minor");
        time = 1.5;
        logger.logQueue("A7", "wait").priority(2).with("acuity", 4);
        logger.logResourceUseStart("A7", "scan", 1.0).resource("scanners");
        logger.logResourceUseEnd("A7", "scanned", 1).outcome("clear");
        logger.logCustomEvent("A7", "remark", "anxious");
        logger.logDeparture("A7");
        logger.logRunEnd();

        assertThat(logger.toLog().toCsv()).isEqualTo("""
                entity_id,event_type,event,time,pathway,resource_id,run_number,resource,queue_priority,outcome,acuity
                A7,arrival_departure,arrival,0,minor,,3,,,,
                A7,queue,wait,1.5,,,3,,2,,4
                A7,resource_use,scan,1.5,,1,3,scanners,,,
                A7,resource_use_end,scanned,1.5,,1,3,,,clear,
                A7,remark,anxious,1.5,,,3,,,,
                A7,arrival_departure,depart,1.5,,,3,,,,
                ,run,run_end,1.5,,,3,,,,
                """);
    }

    @Test
    void writesNothingWhileSwitchedOff() {
        logger.enabled(false).logArrival(1).pathway("minor").with("age", 3);
        logger.enabled(true).logArrival(2);
        assertThat(Logs.moves(logger.toLog())).containsExactly("2 0 arrival");
    }

    @Test
    void aFinishedLogNeverChanges() {
        EventLogger.Entry entry = logger.logArrival(1);
        EventLog before = logger.toLog();
        String text = before.toCsv();
        logger.logDeparture(1).with("late", true);

        assertThatThrownBy(() -> entry.pathway("minor")).isInstanceOf(IllegalStateException.class);
        assertThat(before.toCsv()).isEqualTo(text);
    }

    @Test
    void refusesWhatCouldNotBeReadBack() {
        assertThatThrownBy(() -> logger.logArrival(1).with("Time", 3)).hasMessageContaining("log's own columns");
        assertThatThrownBy(() -> logger.logQueue(1, "")).hasMessageContaining("empty");
        time = Double.NaN;
        assertThatThrownBy(() -> logger.logArrival(2)).hasMessage("The clock must be a finite number, but was NaN.");
    }

    @Test
    void theTableKeepsIdsAsTextAndNumbersAsNumbers() {
        logger.runNumber(1).logArrival("007").with("age", 41).with("ward", "007");
        logger.logArrival("NA").with("age", 2.5);
        Table table = logger.toLog().toTable();

        assertThat(table.stringColumn("entity_id").asList()).containsExactly("007", "NA");
        assertThat(table.doubleColumn("age").asDoubleArray()).containsExactly(41, 2.5);
        assertThat(table.stringColumn("ward").get(0)).isEqualTo("007");
        assertThat(table.intColumn("run_number").asList()).containsExactly(1, 1);
    }
}
