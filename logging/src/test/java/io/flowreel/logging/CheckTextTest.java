package io.flowreel.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code flowreel check} prints. */
class CheckTextTest {
    @Test
    void everythingThatWasUnderstoodHasALine() {
        EventLog log = Logs.csv("""
                Replication,Patient,event_type,event,time,resource_id,age
                10,1,arrival_departure,arrival,2024-03-01 09:00,,81
                10,1,queue,wait,2024-03-01 09:00,,
                2,1,arrival_departure,arrival,2024-03-01 09:10,,
                2,1,queue,wait,2024-03-01 09:10,,
                2,1,resource_use,care,2024-03-01 09:15,2,
                2,1,arrival_departure,depart,2024-03-01 10:30,,
                2,2,queue,wait,2024-03-01 09:20,,
                """, ReadOptions.defaults().timeUnit(ChronoUnit.HOURS));
        List<String> lines = LogCheck.of(log).toString().lines().toList();
        assertThat(lines.subList(0, 2))
                .containsExactly(
                        "Read as        CSV with \",\", UTF-8. Each row is an event.",
                        "               Ids from \"Patient\"; steps from \"event\"; times from \"time\"; event types from \"event_type\"; units from \"resource_id\"; runs from \"Replication\".");
        assertThat(lines.subList(2, 10))
                .containsExactly(
                        "Extra columns  age",
                        "Rows           7",
                        "Runs           2 (2, 10)",
                        "Entities       3, of whom 2 are still there at the end",
                        "Time           0 to 1.5 hours (2024-03-01T09:00 to 2024-03-01T10:30)",
                        "Stage          \"wait\" (queue or step): 3 stays",
                        "Stage          \"care\" (use): 1 stay",
                        "Units          \"care\": 2");
        assertThat(lines.subList(10, lines.size()))
                .singleElement()
                .asString()
                .startsWith("Warning: log.csv: 1 entity has no arrival row (line 8).");
    }

    @Test
    void aLogFromNoFileIsPlacedByItsRows() {
        var logger = new EventLogger(() -> 4);
        logger.logDeparture("a");
        logger.logQueue("a", "ghost");
        LogCheck check = LogCheck.of(logger.toLog());
        assertThat(check.understood())
                .containsExactly(
                        "Rows           2",
                        "Runs           1",
                        "Entities       1, of whom 0 are still there at the end",
                        "Time           4 to 4 minutes");
        assertThat(check.problems())
                .singleElement()
                .asString()
                .startsWith("1 row comes after its entity's departure (row 2).");
    }

    @Test
    void aProblemIsCountedOverAllRunsAndShownByItsFirstThreeLines() {
        Function<String, List<String>> problems = runs -> LogCheck.of(Logs.csv(IntStream.range(0, runs.length())
                        .mapToObj(row -> runs.charAt(row) + ",1,resource_use_end,done," + row + "\n")
                        .collect(joining("", "run,entity_id,event_type,event,time\n", ""))))
                .problems();
        assertThat(problems.apply("112"))
                .singleElement()
                .asString()
                .contains("3 ends of a use have no start (line 2, line 3, line 4).");
        assertThat(problems.apply("11222"))
                .singleElement()
                .asString()
                .contains("5 ends of a use have no start (line 2, line 3, line 4, ...).");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,queue,wait,1 2,arrival_departure,arrival,2    | 1 entity moves before its arrival row (line 5)
            2,queue,wait,2 2,arrival_departure,arrival,2    |
            1,resource_use_end,done,10                      | 1 row comes after its entity's departure (line 5)
            1,resource_use_end,done,9                       |
            1,queue,wait,9                                  | 1 row comes after its entity's departure (line 5)
            1,qeue,wait,1 1,arrival_departure,leave,2       | 2 rows have an event type, or a kind of arrival_departure, that looks misspelt (line 5, line 6)
            1,remark,anxious,1 1,measures,pulse,1           |
            """)
    void whatIsOnlyLoggedOutOfTurnIsNoProblem(String rows, String problem) {
        EventLog log = Logs.csv("""
                entity_id,event_type,event,time
                1,arrival_departure,arrival,0
                1,resource_use,care,0
                1,arrival_departure,depart,9
                """ + rows.replace(' ', '\n'));
        assertThat(LogCheck.of(log).problems())
                .hasSize(problem == null ? 0 : 1)
                .allMatch(found -> found.contains(problem));
    }

    @Test
    void aLogThatMovesNobodyOrHasTooManyStagesIsSaidToBeOfNoUse() {
        assertThat(LogCheck.of(Logs.of("1 0 n:remark")).problems())
                .containsExactly("log.csv: no row moves an entity. Check the event types.");
        IntFunction<EventLog> stages = count ->
                Logs.of(IntStream.range(0, count).mapToObj(i -> "1 0 q:s" + i).toArray(String[]::new));
        assertThat(LogCheck.of(stages.apply(2000)).understood())
                .filteredOn(line -> line.startsWith("Stage"))
                .hasSize(2000);
        assertThatThrownBy(() -> LogCheck.of(stages.apply(2001))).hasMessageContaining("2,001 different events");
    }
}
