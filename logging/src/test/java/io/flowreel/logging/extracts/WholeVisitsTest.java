package io.flowreel.logging.extracts;

import static io.flowreel.logging.extracts.Extracts.at;
import static io.flowreel.logging.extracts.Extracts.read;
import static io.flowreel.logging.extracts.Extracts.said;
import static io.flowreel.logging.extracts.Extracts.stays;
import static io.flowreel.logging.extracts.Extracts.table;
import static io.flowreel.logging.extracts.Extracts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.Stay;
import io.flowreel.logging.testing.Logs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables with one row for each visit, and a column for each of its times. */
class WholeVisitsTest {
    private static final String HEADER = "attendance_id,arrived,triaged,seen,left";

    /** Visit i arrives at 61i, is triaged after 7 minutes, is seen after 31, and leaves after 93. */
    private static String usual(int i) {
        return String.join(",", "v" + i, at(61 * i), at(61 * i + 7), at(61 * i + 31), at(61 * i + 93));
    }

    private static List<String> first(EventLog log) {
        return stays(log.where("entity_id", "v0"));
    }

    @Test
    void theOrderComesFromTheTimesAndABlankIsAStepSkipped() {
        EventLog log = read("""
                attendance_id,left,seen,arrived,triaged
                a,2024-06-03 10:00,2024-06-03 09:00,2024-06-03 08:00,2024-06-03 08:15
                b,2024-06-03 09:10,,2024-06-03 08:30,2024-06-03 08:35
                c,,,2024-06-03 09:00,2024-06-03 09:20
                d,,,2024-06-03 09:50,
                """);
        assertThat(stays(log))
                .containsExactlyInAnyOrder(
                        "a at triaged_wait_begins from 0 to 15",
                        "a at gap_before_seen from 15 to 60",
                        "a at gap_before_left from 60 to 120",
                        "b at triaged_wait_begins from 30 to 35",
                        "b at gap_before_left from 35 to 70",
                        "c at triaged_wait_begins from 60 to 80",
                        "c at gap_before_seen from 80",
                        "d at triaged_wait_begins from 110");
        assertThat(said(log))
                .contains("Each row is a whole visit", "\"seen\" is blank in 1 of 4 visits", "2 visits have no end");
    }

    @ParameterizedTest
    @CsvSource({
        "date_of_birth, -20000000, not a step",
        "record_updated, 500, not a step",
        "planned_start, 20, a plan",
        "referral_time, -50, before the visit",
        "listed_for, -50, before the visit",
        "first_contact, -90000, far from the other times",
        "follow_up, 90000, far from the other times"
    })
    void aTimeThatIsNoStepOfTheVisitIsNotUsed(String heading, int minutes, String reason) {
        EventLog log = read(table(HEADER + "," + heading, 12, i -> usual(i) + "," + at(61 * i + minutes)));
        assertThat(first(log))
                .containsExactly(
                        "v0 at triaged_wait_begins from 0 to 7",
                        "v0 at gap_before_seen from 7 to 31",
                        "v0 at gap_before_left from 31 to 93");
        assertThat(said(log)).contains("\"" + heading + "\" (" + reason + ")");
    }

    @Test
    void roundTimesThatPeopleComeBeforeAndAfterAreAPlan() {
        EventLog log = read(table(
                "visit_id,session_time,arrived,seen,left",
                12,
                i -> String.join(
                        ",",
                        "v" + i,
                        at(60 * i),
                        at(60 * i + (i % 2 == 0 ? -3 : 4)),
                        at(60 * i + 11),
                        at(60 * i + 23))));
        assertThat(first(log))
                .containsExactly("v0 at seen_wait_begins from 0 to 14", "v0 at gap_before_left from 14 to 26");
        assertThat(said(log)).contains("\"session_time\" (round times");
    }

    @Test
    void aTimeThatIsDroppedOnlyForBeingFarOffGetsAWarningAndWholeDatesMustBeAYearOff() {
        assertThat(warnings(read(table(HEADER + ",t0", 12, i -> usual(i) + "," + at(61 * i - 90_000)))))
                .singleElement()
                .asString()
                .contains("\"t0\" is far from", "--step-cols");
        assertThat(Logs.moves(read("id,t0,t1,t2\nv0,2024-06-01,2024-06-21,2024-06-22\n")))
                .endsWith("v0 30240 depart");
    }

    @ParameterizedTest
    @CsvSource({
        "'icu_admit,icu_discharge', icu",
        "'registration_time,registration_end_time', registration",
        "'report_start,report_finalized', report",
        "'fechaingreuci,fechaaltauci', uci"
    })
    void otherPairsAreUsesToo(String pair, String step) {
        assertThat(first(read("visit_id,arrived," + pair + ",left\nv0," + String.join(",", at(0), at(5), at(20), at(30))
                        + "\n")))
                .contains("v0 at " + step + " from 5 to 20");
    }

    @Test
    void aDoctorIsTheUnitOfNoneOfSeveralUses() {
        assertThat(read("visit_id,doctor,desk_start,desk_end,consult_start,consult_end\n1,Dr Ng,0,2,5,9\n")
                        .stays())
                .extracting(stay -> stay.row().get("resource_id"))
                .containsOnly("");
    }

    @Test
    void theStepsCanBeNamed() {
        assertThat(first(read(table(HEADER, 3, WholeVisitsTest::usual), "step-cols", "arrived,seen,left")))
                .containsExactly("v0 at seen_wait_begins from 0 to 31", "v0 at gap_before_left from 31 to 93");
    }

    @Test
    void anInAndAnOutAreOneUseOfTheRoom() {
        EventLog log = read("""
                CaseNo,Theatre,ArrivalTS,InRoomTS,OutRoomTS,DischargeTS
                1,7,2024-06-03 08:00,2024-06-03 08:20,2024-06-03 09:00,2024-06-03 11:00
                2,7,2024-06-03 08:05,2024-06-03 09:10,2024-06-03 09:40,2024-06-03 10:00
                """);
        assertThat(stays(log.where("entity_id", 2)))
                .containsExactly(
                        "2 at room_wait_begins from 5 to 70",
                        "2 at room from 70 to 100",
                        "2 at gap_before_discharge from 100 to 120");
        assertThat(log.stays())
                .filteredOn(Stay::isUse)
                .extracting(stay -> stay.row().get("resource_id"))
                .containsExactly("7", "7");
    }

    @Test
    void aVisitThatLeavesBeforeItArrivesIsLeftOutButMiddleStepsMayChangePlaces() {
        EventLog log = read(table(HEADER, 24, i -> switch (i) {
            case 0 -> String.join(",", "v0", at(0), at(40), at(10), at(50));
            case 1 -> String.join(",", "v1", at(61), "", "", at(3));
            default -> usual(i);
        }));
        assertThat(log.leftOut()).containsExactly("log.csv, line 3, column \"left\": it is before \"arrived\".");
        assertThat(first(log))
                .containsExactly(
                        "v0 at seen_wait_begins from 0 to 10",
                        "v0 at gap_before_triaged from 10 to 40",
                        "v0 at gap_before_left from 40 to 50");
        assertThat(said(log)).contains("In 1 visit the steps came in another order");
    }

    @Test
    void aVisitWithNoStartOrWithAnEndThatIsLongOverdueIsLeftOut() {
        String csv = table(HEADER, 50, i -> switch (i) {
            case 1, 49 -> String.join(",", "v" + i, at(61 * i), at(61 * i + 7), "", "");
            case 2 -> String.join(",", "v2", "", at(129), at(153), at(215));
            default -> usual(i);
        });
        assertThat(read(csv).leftOut())
                .satisfiesExactly(
                        stale -> assertThat(stale).contains("line 3, column \"left\"", "began too long ago"),
                        lost -> assertThat(lost).contains("line 4, column \"arrived\": the time is missing"));
        assertThat(stays(csv)).contains("v49 at gap_before_seen from 2996");
        assertThat(stays(csv, "blank-end", "ongoing")).contains("v1 at gap_before_seen from 68");
        assertThat(read(csv, "blank-end", "leave-out", "max-left-out", "10").leftOut())
                .hasSize(3);
    }

    @Test
    void admissionEndsAVisitThatHasNoDischarge() {
        EventLog log = read(table(
                "visit_id,arrived,seen,to_ward,discharged",
                12,
                i -> String.join(
                        ",",
                        "v" + i,
                        at(61 * i),
                        at(61 * i + 9),
                        i % 2 == 0 ? at(61 * i + 80) : "",
                        i % 2 == 0 ? "" : at(61 * i + 45))));
        assertThat(log.stays()).allMatch(stay -> stay.end().isPresent());
        assertThat(Logs.moves(log)).contains("v0 80 depart", "v1 106 depart");
    }

    @Test
    void anIdThatComesAgainIsAnotherVisitAndAnExactRepeatIsNot() {
        EventLog log = read(table(HEADER, 3, i -> usual(i / 2).replace("v1", "v0")));
        assertThat(Logs.moves(log))
                .filteredOn(move -> move.endsWith("arrival"))
                .containsExactly("v0 0 arrival", "v0 (2) 61 arrival");
        assertThat(log.leftOut()).containsExactly("log.csv, line 3: it repeats line 2.");
        assertThat(warnings(log)).anyMatch(warning -> warning.contains("1 row has the id of an earlier one"));
    }
}
