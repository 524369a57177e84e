package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** A log as a value: what it equals, and what its copies keep. */
class LogValuesTest {
    private static final String HEADER =
            "entity_id,event_type,event,time,pathway,resource_id,run_number,resource,queue_priority,outcome,age\n";
    private static final String ROW = "Ann,resource_use,care,1.5,major,B2,2,beds,-1,well,81\n";

    @Test
    void logsAreEqualOnlyIfEveryFieldAndTheUnitAre() {
        EventLog log = Logs.csv(HEADER + ROW);
        assertThat(log).isEqualTo(Logs.csv(HEADER + ROW)).hasSameHashCodeAs(Logs.csv(HEADER + ROW));
        for (String field : ROW.strip().split(",")) {
            EventLog other = Logs.csv(
                    HEADER + ("," + ROW).replaceFirst("," + field, "$0" + "1").substring(1));
            assertThat(log.equals(other)).as(field).isFalse();
            assertThat(log.hashCode()).as(field).isNotEqualTo(other.hashCode());
        }
        assertThat(Stream.of(
                        Logs.csv(HEADER + ROW + ROW),
                        Logs.csv(HEADER + ROW, ReadOptions.defaults().timeUnit(ChronoUnit.DAYS))))
                .noneMatch(log::equals);
        assertThat(Logs.of()).hasSameHashCodeAs(EventLog.concat(List.of()));
    }

    @Test
    void aFilteredLogKeepsEveryFieldItsTimelineAndItsLines() {
        EventLog log = Logs.csv(
                HEADER + "Bob,queue,wait,0,minor,A1,1,,,ill,old\n" + ROW + ROW.replace("Ann", "Cy"),
                ReadOptions.defaults().timeUnit(ChronoUnit.DAYS));
        EventLog kept = log.where("age", 81);
        assertThat(kept.timeUnit()).isEqualTo(ChronoUnit.DAYS);
        assertThat(kept.row(0))
                .hasToString("{entity_id=Ann, event_type=resource_use, event=care, time=1.5, pathway=major, "
                        + "resource_id=B2, run_number=2, resource=beds, queue_priority=-1, outcome=well, age=81}");
        assertThat(log.filter(row -> false).where("age", 81).size()).isZero();
        assertThatThrownBy(() -> Logs.of("a 0 n:x", "a 1 arrive", "a 2 arrive")
                        .where("event", "arrival")
                        .stays())
                .hasMessageStartingWith("log.csv: entity \"a\" arrives twice, on line 3 and line 4.");
        assertThatThrownBy(() -> EventLog.concat(List.of(kept, Logs.of("a 0 arrive"))))
                .hasMessageContaining("different time units");
    }

    @Test
    void aLogWithNoRunNumbersIsRunOne() {
        EventLog log = Logs.of("a 0 arrive");
        assertThat(log.run(1)).isEqualTo(log);
        assertThatThrownBy(() -> log.run(2)).hasMessageEndingWith("The log has no run numbers.");
        assertThatThrownBy(() -> Logs.csv(HEADER + ROW).run(1)).hasMessageEndingWith("The runs are 2.");
    }

    @Test
    void aLongLogKeepsFieldsThatFewRowsHave() {
        double[] now = {0};
        var logger = new EventLogger(() -> now[0]++);
        for (int id = 0; id < 5000; id++) {
            EventLogger.Entry entry = logger.logQueue(id, "wait");
            if (id == 1023 || id == 3072) {
                entry.priority(id).outcome("late");
            }
        }
        EventLog log = logger.toLog();
        assertThat(log.stream().allMatch(row -> row.entityId().equals(row.get("time"))))
                .isTrue();
        assertThat(log.stream().filter(row -> !(row.get("queue_priority") + row.get("outcome")).isEmpty()))
                .map(row -> row.entityId() + " " + row.get("queue_priority") + " " + row.get("outcome"))
                .containsExactly("1023 1023 late", "3072 3072 late");
    }

    @Test
    void aTablesColumnIsNumericOnlyIfADoubleKeepsEveryValue() {
        Table table = Logs.csv("""
                patient,activity,time,run,queue_priority,short,long,fraction,empty,Short
                1,a,0,0,,123456789012345,1234567890123456,0.123456789012345,,x
                2,a,1,0,2,,1,1,,y
                """).toTable();
        assertThat(table.columns())
                .map(column -> column.name() + " " + column.type().name())
                .containsExactly(
                        "entity_id STRING",
                        "event_type STRING",
                        "event STRING",
                        "time DOUBLE",
                        "run_number INTEGER",
                        "queue_priority DOUBLE",
                        "short DOUBLE",
                        "long STRING",
                        "fraction DOUBLE",
                        "empty STRING",
                        "Short_ STRING");
        assertThat(Logs.csv("patient,activity,time,run\n1,a,0,monday\n")
                        .toTable()
                        .stringColumn("run_number")
                        .asList())
                .containsExactly("monday");
    }

    @Test
    void aLoggerSaysWhetherItIsOnAndRefusesAFieldWithNoProperName() {
        var logger = new EventLogger(() -> -0.0);
        assertThat(logger.isEnabled()).isTrue();
        EventLogger.Entry entry = logger.logArrival(1).with("age", null);
        assertThatThrownBy(() -> entry.with(" age", 1)).hasMessageContaining("no spaces around it");
        assertThatThrownBy(() -> entry.priority(Double.NaN))
                .hasMessageStartingWith("A priority must be a finite number");
        assertThat(logger.enabled(false).isEnabled()).isFalse();
        logger.logRunEnd();
        assertThat(logger.toLog())
                .singleElement()
                .hasToString("{entity_id=1, event_type=arrival_departure, event=arrival, time=0}");
        assertThat(Double.toString(logger.toLog().row(0).time())).isEqualTo("0.0");
    }
}
