package io.flowreel.logging.extracts;

import static io.flowreel.logging.extracts.Extracts.at;
import static io.flowreel.logging.extracts.Extracts.read;
import static io.flowreel.logging.extracts.Extracts.stays;
import static io.flowreel.logging.extracts.Extracts.table;
import static io.flowreel.logging.extracts.Extracts.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.Stay;
import io.flowreel.logging.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that cannot be used, repeat others, or spell a name in two ways. */
class LeftOutTest {
    private static String withBad(int bad) {
        return table("id,start,end", 100, i -> i + "," + i + "," + (i < bad ? "x" : i + 2));
    }

    @Test
    void fivePerCentMayBeLeftOutAndMoreNeedsAFlag() {
        assertThat(stays(withBad(5))).hasSize(95);
        assertThat(warnings(read(withBad(5)))).singleElement().asString().contains("5 of 100 rows cannot be used");
        assertThatThrownBy(() -> read(withBad(6)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("6 of 100 rows (6.0%)", "6 rows such as line 2, column \"end\": \"x\" is not")
                .hasMessageEndingWith("--max-left-out 6");
        assertThat(read(withBad(6), "max-left-out", "6").leftOut()).hasSize(6);
    }

    @Test
    void aColumnOfEndsThatIsMostlyWordsIsAskedAboutAndNotPassedOver() {
        String csv =
                table("spell_id,admitted,discharged", 40, i -> i + "," + at(i) + "," + (i < 24 ? "still in" : at(90)));
        assertThatThrownBy(() -> read(csv)).hasMessageContainingAll("24 of 40 rows", "\"still in\" is not");
    }

    @Test
    void aLengthThatIsNoNumberCostsOnlyItsRow() {
        assertThat(stays("id,start,duration\n1,0,5\n2,1,#REF!\n3,2,4\n"))
                .containsExactly("1 at stay from 0 to 5", "3 at stay from 2 to 6");
    }

    @Test
    void strictRefusesAny() {
        assertThat(stays(withBad(0), "strict", "true")).hasSize(100);
        assertThatThrownBy(() -> read(withBad(2), "strict", "true"))
                .hasMessageStartingWith("log.csv, line 2, column \"end\"")
                .hasMessageEndingWith("In all, 2 rows cannot be used.");
    }

    @Test
    void aLogOfWaitsAndUsesLosesTheWholeOfABrokenVisit() {
        EventLog log = Logs.of(
                "1 0 arrive", "1 0 u:care", "1 x e:done", "1 9 depart", "2 1 arrive", "2 1 q:wait", "2 3 depart");
        assertThat(stays(log)).containsExactly("2 at wait from 1 to 3");
        assertThat(log.leftOut()).hasSize(4);
        assertThat(warnings(log))
                .singleElement()
                .asString()
                .contains("1 of 7 rows", "with 3 others that depend on them");
    }

    @Test
    void aRepeatCountsOnceWhereItCannotBeReal() {
        EventLog log = Logs.of("1 0 arrive", "1 0 q:wait", "1 0 q:wait", "1 8 u:care 1", "1 8 u:care 1", "1 9 depart");
        assertThat(stays(log)).containsExactly("1 at wait from 0 to 8", "1 at care from 8 to 9");
        assertThat(warnings(log)).containsExactly("log.csv: 2 rows repeat others, and count once (line 4, line 6).");
        assertThat(stays("spell_id,start,end,diagnosis\n1,0,5,J18\n1,0,5,I10\n"))
                .containsExactly("1 at stay from 0 to 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "case,activity,time\n1,bloods,4\n1,bloods,4\n1,home,6\n",
                "start,end\n0,5\n0,5\n",
                "entity_id,event_type,event,time\n1,resource_use,nurse,0\n1,resource_use,nurse,0\n"
            })
    void aRepeatThatCanBeRealIsCountedAndReported(String csv) {
        EventLog log = read(csv);
        assertThat(log.leftOut()).isEmpty();
        assertThat(log.stays().size()).isGreaterThanOrEqualTo(2);
        assertThat(warnings(log)).anyMatch(warning -> warning.contains("1 row repeats another exactly (line 3)"));
    }

    @ParameterizedTest
    @CsvSource({"Triage, triage, letter case", "Caf\u00e9, Cafe\u0301, Unicode form", "X ray, X\u00a0ray, their spaces"
    })
    void twoSpellingsAreReportedAndCanBeMerged(String one, String other, String difference) {
        String csv = "case,activity,start,end\n1," + one + ",0,1\n2," + other + ",0,1\n";
        assertThat(warnings(read(csv))).singleElement().asString().contains(one, other, difference, "--rename");
        assertThat(read(csv, "rename", other + "=" + one).stays())
                .extracting(Stay::event)
                .containsExactly(one, one);
    }
}
