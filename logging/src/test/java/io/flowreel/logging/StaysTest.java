package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.testing.Logs;
import java.util.List;
import org.junit.jupiter.api.Test;

class StaysTest {
    private static List<String> stays(String... rows) {
        return Logs.of(rows).stays().stream().map(Stay::toString).toList();
    }

    private static List<String> warnings(String... rows) {
        return RunStays.read(Rows.of(Logs.of(rows))).findings().messages();
    }

    @Test
    void rowsAreReadByTimeThenRowOrderAndNotesMoveNobody() {
        assertThat(stays("a 9 depart", "a 5 u:care 1", "a 0 arrive", "a 0 q:first", "a 0 q:second", "a 2 n:remark"))
                .containsExactly("a at first from 0 to 0", "a at second from 0 to 5", "a at care from 5 to 9");
    }

    @Test
    void eventsAFractionOfAMillisecondApartKeepTheirOrder() {
        assertThat(stays("a 0 arrive", "a 1.0000002 q:late", "a 1.0000001 q:early"))
                .containsExactly("a at early from 1.0000001 to 1.0000002", "a at late from 1.0000002");
    }

    @Test
    void givingBackAnotherUnitDoesNotEndAWait() {
        assertThat(stays("a 0 arrive", "a 0 u:bed 1", "a 1 q:wait", "a 2 e:bed_done 1", "a 3 u:scan 1"))
                .containsExactly("a at bed from 0 to 2", "a at wait from 1 to 3", "a at scan from 3");
    }

    @Test
    void anEndFindsItsOwnStartAmongUnitsWithTheSameId() {
        assertThat(stays(
                        "a 0 arrive",
                        "a 0 u:scan_nurse_begins 1",
                        "a 0 u:scan_begins 1",
                        "a 0 u:start_porter 1",
                        "a 2 e:scan_complete 1",
                        "a 3 e:end_porter 1",
                        "a 5 e:scan_nurse_complete 1"))
                .containsExactly(
                        "a at scan_nurse_begins from 0 to 5",
                        "a at scan_begins from 0 to 2",
                        "a at start_porter from 0 to 3");
    }

    @Test
    void withNoArrivalsOrDeparturesAnEntityLeavesAtItsLastRow() {
        assertThat(stays("a 1 q:x", "a 4 q:y")).containsExactly("a at x from 1 to 4", "a at y from 4 to 4");
    }

    @Test
    void givingUpIsToldFromBeingServed() {
        List<Stay> waits = Logs.of("a 0 q:wait", "b 0 q:wait", "a 3 x:wait_reneged", "b 4 u:care 1")
                .stays();
        assertThat(waits).extracting(Stay::gaveUp).containsExactly(true, false, false);
    }

    @Test
    void arrivingTwiceNamesTheIdAndBothLines() {
        assertThatThrownBy(() -> stays("a 1 arrive", "a 2 depart", "a 41 arrive"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("log.csv: entity \"a\" arrives twice, on line 2 and line 4.");
    }

    @Test
    void aLogCutAtTheWarmUpKeepsEveryoneAndWarns() {
        String[] rows = {"a 5 q:wait", "b 6 arrive"};
        assertThat(stays(rows)).containsExactly("a at wait from 5");
        assertThat(warnings(rows))
                .singleElement()
                .asString()
                .contains("1 entity has no arrival row (line 2)", "--warm-up");
    }

    @Test
    void anEndBeforeItsStartAndARowAfterDepartureAreReported() {
        assertThat(warnings("a 0 arrive", "a 1 e:done 1", "a 2 u:care 1", "a 3 depart", "a 4 q:ghost"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("after its entity's departure (line 6)"),
                        second -> assertThat(second).contains("has no start (line 3)"));
    }
}
