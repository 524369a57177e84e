package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.flowreel.logging.testing.Logs;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Which column of a file becomes which of the log. */
class ColumnsTest {
    private static final ReadOptions PLAIN = ReadOptions.defaults();
    private static final String FACTS = "entity_id,event_type,event,time,value\n";

    @Test
    void everyColumnCanBeNamedAndTheRestAreKeptUnderNamesThatClashWithNothing() {
        ReadOptions options = PLAIN.entityColumn("who")
                .eventColumn("what")
                .timeColumn("when")
                .typeColumn("kind")
                .resourceIdColumn("bed")
                .runColumn("day")
                .pathwayColumn("route");
        EventLog log = Logs.csv("""
                Unnamed: 0,who,what,when,kind,bed,day,route,time,age,age,,
                0,p,rest,1.5,Resource Use,4.0,2.0,major,noon,81,82,x,
                """, options);
        assertThat(log.toCsv()).isEqualTo("""
                entity_id,event_type,event,time,pathway,resource_id,run_number,time_2,age,age_2,column_12
                p,resource_use,rest,1.5,major,4,2,noon,81,82,x
                """);
        assertThatThrownBy(() -> Logs.csv(
                        "who,event,time\n1,a,0\n", PLAIN.entityColumn("who").runColumn("who")))
                .hasMessageContaining("\"who\" is named for two purposes");
        assertThatThrownBy(() -> Logs.csv("who,event,time\n1,a,0\n", PLAIN.entityColumn("whom")))
                .hasMessageContainingAll("no \"whom\" column", "Did you mean \"who\"?");
    }

    @Test
    void aColumnThatIsNamedForOnePurposeIsNotRecognisedForAnother() {
        assertThat(Logs.csv("run,activity,time\n5,a,0\n", PLAIN.entityColumn("run"))
                        .row(0))
                .hasToString("{entity_id=5, event_type=queue, event=a, time=0}");
    }

    @Test
    void startAndEndMakeUsesOnlyWhereThereIsNoTimeUnlessTheyAreNamed() {
        String both = "patient,activity,start,end,time\n1,a,2,5,9\n";
        assertThat(Logs.moves(Logs.csv(both))).containsExactly("1 9 a");
        assertThat(Logs.moves(Logs.csv(both, PLAIN.startAndEndColumns("start", "end"))))
                .containsExactly("1 2 a", "1 5 a");
        assertThat(Logs.moves(Logs.csv("patient,activity,start,end\n1,a,2,5\n", PLAIN.timeColumn("end"))))
                .containsExactly("1 5 a");
        assertThat(Logs.moves(Logs.csv("start,end,patient,activity\n2,5,1,a\n")))
                .containsExactly("1 2 a", "1 5 a");
        assertThat(Logs.moves(Logs.csv("end,start,patient,activity\n5,2,1,a\n")))
                .containsExactly("1 2 a", "1 5 a");
        assertThat(Logs.moves(Logs.csv("patient,activity,start\n1,a,2\n"))).containsExactly("1 2 a");
    }

    @Test
    void usesThatStartTogetherAreInOrderOfTheirEndsAndOneThatRunsBackwardsIsLeftOut() {
        assertThat(Logs.csv("patient,activity,start,end\n1,open,0,\n1,long,0,5\n1,instant,0,0\n2,back,3,2\n")
                        .toCsv())
                .isEqualTo("""
                entity_id,event_type,event,time,outcome,value
                ,run,steps,0,,true
                1,resource_use,instant,0,,
                1,resource_use_end,instant,0,,
                1,resource_use,long,0,,
                1,resource_use_end,long,5,,
                1,resource_use,open,0,ongoing,
                """);
    }

    @Test
    void aLifecycleMakesUsesOfActivitiesThatStartUnlessThereAreTypes() {
        String rows =
                "1,scan,0,schedule,queue\n1,scan,1,START,queue\n1,scan,2,ate_abort,queue\n1,desk,3,complete,queue\n";
        assertThat(Logs.csv("case,activity,time,lifecycle,other\n" + rows))
                .extracting(LogRow::eventType)
                .containsExactly("queue", "resource_use", "resource_use_end", "queue", "queue");
        assertThat(Logs.csv("case,activity,time,lifecycle,event_type\n" + rows))
                .extracting(LogRow::eventType)
                .containsOnly("queue");
    }

    @Test
    void stepsThatAreCalledLikeTransitionsAreStillSteps() {
        assertThat(Logs.moves(Logs.csv("patient,activity,time\n1,in,0\n1,out,4\n")))
                .containsExactly("1 0 in", "1 4 out");
    }

    @Test
    void aHeaderInTheMiddleIsSkippedAndDoorsHaveOtherNames() {
        String header = "entity_id,event_type,event,time\n";
        assertThat(Logs.moves(Logs.csv(header + "1,arrival_departure,Arrive,0\n" + header
                        + "1,queue,Arrive,1\n1,arrival_departure,departure,2\n")))
                .containsExactly("1 0 arrival", "1 1 Arrive", "1 2 depart");
    }

    @Test
    void anEmptyEventOrTypeIsNamedByItsColumn() {
        assertThatThrownBy(() -> Logs.csv(FACTS + "1,queue,,0,\n"))
                .hasMessageContaining("line 2, column \"event\": it is empty");
        assertThatThrownBy(() -> Logs.csv(FACTS + "1,,wait,0,\n"))
                .hasMessageContaining("line 2, column \"event_type\": it is empty");
    }

    @Test
    void factsHaveNoEntityAndAMeasuresValueIsANumber() {
        EventLog log = Logs.csv("""
                Value;entity_id;event_type;event;time
                2,50;NA;measure;cost;0,5
                007;NA;run;seed;1
                ;NA;resource_state;broken;1
                ;NA;measure;cost;1
                2,50;NA;queue;wait;1
                """);
        assertThat(log)
                .extracting(LogRow::entityId, row -> row.get("value"))
                .containsExactly(tuple("", "2.5"), tuple("", "007"), tuple("", ""), tuple("", ""), tuple("NA", ""));
        assertThat(Logs.csv("entity_id,event_type,event,time,VALUE,value\n,measure,cost,0,1,2\n")
                        .row(0)
                        .get("value"))
                .isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({"Hour, HOURS", "sec, SECONDS", "WEEKS, WEEKS"})
    void theUnitAndTheStartAreTakenOutOfTheRowsAndAnOptionWins(String written, ChronoUnit unit) {
        String text = FACTS + ",run,time_unit,0," + written + "\n,run,start,0,2024-03-01 09:00\n1,queue,a,2,\n";
        EventLog log = Logs.csv(text);
        assertThat(log).hasToString("EventLog of 1 row");
        assertThat(log.timeUnit()).isEqualTo(unit);
        assertThat(log.start()).contains(LocalDateTime.of(2024, 3, 1, 9, 0));
        assertThat(Logs.csv(text, PLAIN.timeUnit(ChronoUnit.DAYS)).timeUnit()).isEqualTo(ChronoUnit.DAYS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time_unit", "start", "clock_change"})
    void aFactAboutTimeThatCannotBeReadIsNamed(String event) {
        assertThatThrownBy(() -> Logs.csv(FACTS + ",run," + event + ",0,soon\n"))
                .hasMessage("log.csv, line 2, column \"value\": \"soon\" is not a valid " + event + ".");
    }

    @Test
    void aTableIsReadAsAFileIs() {
        Table table = Table.create(
                "visits",
                IntColumn.create("patient", 1, 2),
                StringColumn.create("activity", "a", "b"),
                DoubleColumn.create("time", 1.125, Double.NaN));
        assertThat(Logs.moves(EventLog.from(table.first(1), PLAIN))).containsExactly("1 1.125 a");
        assertThatThrownBy(() -> EventLog.from(table, PLAIN.set("strict", "true")))
                .hasMessageContainingAll("Table visits", "2, column \"time\": the time is missing");
    }

    @Test
    void aColumnOfValuesIsCopiedOnlyFromOneOfThatName() {
        assertThat(Logs.csv("entity_id,event_type,event,time,age\n,run,seed,0,7\n")
                        .row(0)
                        .get("value"))
                .isEmpty();
    }
}
