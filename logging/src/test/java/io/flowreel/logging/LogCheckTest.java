package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.testing.Logs;
import io.flowreel.logging.testing.SharedData;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogCheckTest {
    @Test
    void aSoundLogIsDescribedAndHasNoProblems() {
        LogCheck check = LogCheck.of(
                Logs.of("1 0 arrive", "1 0 q:wait", "1 2 u:care 1", "1 5 e:done 1", "1 5 depart", "2 3 arrive"));
        assertThat(check.problems()).isEmpty();
        assertThat(check.toString())
                .contains("CSV", "2, of whom 1 is still there", "0 to 5 minutes", "\"care\" (use): 1 stay");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 1 q:wait                          | 1 entity has no arrival row (line 4)          | --warm-up
            1 3 e:done 1                        | 1 end of a use has no start (line 4)          | resource_id
            1 10 q:wait                         | 1 row comes after its entity's departure      | ids
            1 1 u:care 1;2 1 arrive;2 2 u:care 1 | someone else still holds (line 6)            | missing end row
            1 1 u:care 1;1 2 u:care 3;1 2 u:care 2 | has 3 units                                   | --capacity
            """)
    void eachProblemHasItsCountLineAndRemedy(String rows, String problem, String remedy) {
        EventLog log = Logs.of(("1 0 arrive;1 9 depart;" + rows).split(";"));
        assertThat(LogCheck.of(log, rows.contains("care") ? Map.of("care", 2) : Map.of())
                        .problems())
                .singleElement()
                .asString()
                .contains(problem, remedy);
    }

    @Test
    void noDeparturesAndNoRowsAreSaid() {
        assertThat(LogCheck.of(Logs.of("1 0 arrive")).problems())
                .singleElement()
                .asString()
                .contains("nobody departs");
        assertThat(LogCheck.of(Logs.of()).problems()).containsExactly("log.csv: there are no rows.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sepsis.csv             | 15214 | 1050
            sepsis-variants.xes.gz | 13775 | 846
            """)
    void aRealHospitalsLogHasItsKnownSize(String file, int rows, int cases) {
        EventLog log = EventLog.read(SharedData.file("logs/" + file));
        assertThat(log.size()).isEqualTo(rows);
        assertThat(log.stream().map(LogRow::entityId).distinct()).hasSize(cases);
        assertThat(log.stream().map(LogRow::event).distinct()).hasSize(16);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "carwash",
                "community-clinics",
                "packing-robot",
                "simmer-bank",
                "treatment-centre",
                "clinic-day",
                "clinic-week"
            })
    void otherToolsLogsLoseNoRow(String name) {
        String file = "logs/" + name + ".csv";
        assertThat(EventLog.read(SharedData.file(file)).size())
                .isEqualTo(SharedData.rows(file).size());
    }
}
