package io.flowreel.logging.extracts;

import static io.flowreel.logging.extracts.Extracts.at;
import static io.flowreel.logging.extracts.Extracts.read;
import static io.flowreel.logging.extracts.Extracts.said;
import static io.flowreel.logging.extracts.Extracts.stays;
import static io.flowreel.logging.extracts.Extracts.table;
import static io.flowreel.logging.extracts.Extracts.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.Stay;
import io.flowreel.logging.testing.Logs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with one row for each stay, and the ids in them. */
class SpansTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ward_start,ward_end",
                "ADMITTIME,DISCHTIME",
                "Entry Time,Exit Time",
                "intime,outtime",
                "Check-In,Check-Out",
                "AufnahmeDatum,EntlassDatum",
                "StartDateTime,EndDateTime",
                "t1,t2"
            })
    void aStartAndAnEndAreFoundUnderManyHeadings(String headings) {
        assertThat(read(table(headings, 2, i -> at(10 * i) + "," + at(10 * i + 45)))
                        .stays())
                .extracting(stay -> stay.entityId() + " " + stay.isUse() + " " + stay.start() + " "
                        + stay.end().orElseThrow())
                .containsExactly("1 true 0.0 45.0", "2 true 10.0 55.0");
    }

    @ParameterizedTest
    @CsvSource({"duration_mins, 90", "LOS (hours), 1.5", "length_secs, 5400", "duration, 1:30"})
    void aLengthIsInTheUnitThatItShows(String heading, String length) {
        assertThat(stays("visit_id,start_time," + heading + "\nx," + at(0) + "," + length + "\n"))
                .containsExactly("x at stay from 0 to 90");
    }

    @Test
    void aLengthWithNoUnitIsAskedAboutUnlessTheStartsAreDates() {
        String csv = "visit_id,start_time,los\nx," + at(0) + ",2\n";
        assertThatThrownBy(() -> read(csv))
                .hasMessageContaining("nothing says what unit \"los\" is in")
                .hasMessageEndingWith("--length-unit days");
        assertThat(stays(csv, "length-unit", "hours")).containsExactly("x at stay from 0 to 120");
        assertThat(stays("visit_id,admitted,los\nx,2024-06-13,2\n")).containsExactly("x at stay from 0 to 2880");
    }

    @Test
    void aLengthThatIsAWaitIsNoUseAndNoIdIsMadeUpForIt() {
        String csv =
                table("Timestamp,Incident_Type,Hour,Response_Time", 4, i -> at(i) + "," + "AB".charAt(i % 2) + ",8,12");
        assertThatThrownBy(() -> read(csv))
                .hasMessageEndingWith("\n  --length-col Response_Time --length-unit minutes");
        assertThat(stays(csv, "length-col", "Response_Time", "length-unit", "minutes"))
                .hasSize(4)
                .startsWith("1 at service_wait_begins from 0 to 12");
    }

    @Test
    void onePatientAndNumberedActivitiesAreStillAnIdAndSteps() {
        assertThat(stays(
                        table("Paciente,Inicio,Fim,Atividade", 40, i -> "p1," + at(i) + "," + at(i + 1) + "," + i % 2)))
                .startsWith("p1 at 0 from 0 to 1", "p1 at 1 from 1 to 2");
    }

    @Test
    void anEventThatMayBeNoneIsNoStep() {
        assertThat(stays("id,start,end,event\n1,0,5,flu\n2,1,4,none\n"))
                .containsExactly("1 at stay from 0 to 5", "2 at stay from 1 to 4");
    }

    @Test
    void aLengthMayGoWithAnEnd() {
        assertThat(stays("id,end_time,duration\nx,50,20\n")).containsExactly("x at stay from 30 to 50");
    }

    @Test
    void aTimeOfReadinessBeginsAWaitAndAnyOtherPauseIsAGap() {
        String csv = """
                case_id,activity,enable_time,start_time,end_time
                1,triage,0,4,10
                1,scan,12,30,40
                2,triage,3,,
                3,triage,5,,9
                """;
        assertThat(stays(csv))
                .containsExactlyInAnyOrder(
                        "1 at triage_wait_begins from 0 to 4",
                        "1 at triage from 4 to 10",
                        "1 at gap_before_scan from 10 to 12",
                        "1 at scan_wait_begins from 12 to 30",
                        "1 at scan from 30 to 40",
                        "2 at triage_wait_begins from 3",
                        "3 at triage_wait_begins from 5 to 9");
        assertThat(read(csv).stays())
                .filteredOn(Stay::gaveUp)
                .extracting(Stay::entityId)
                .containsExactly("3");
        assertThat(read(csv + "4,triage,8,6,9\n").leftOut())
                .containsExactly(
                        "log.csv, line 6, column \"enable_time\": the wait begins after the step has started.");
    }

    @Test
    void aGapRunsFromTheLastOfOverlappingStepsAndIsZeroForThoseWhoWentStraightOn() {
        String csv = "case,activity,start,end\n1,bed,0,20\n1,bloods,5,8\n1,scan,26,30\n2,bed,0,3\n2,scan,3,4\n";
        assertThat(stays(csv))
                .filteredOn(stay -> stay.contains("gap"))
                .containsExactlyInAnyOrder("1 at gap_before_scan from 20 to 26", "2 at gap_before_scan from 3 to 3");
        assertThat(said(read(csv))).contains("is called a gap");
        assertThat(stays(csv, "no-gaps", "true")).hasSize(5);
    }

    @Test
    void stepsOfOneNameThatOverlapKeepTheirOwnEndsEvenWhenSaved() {
        EventLog log = read("case,activity,enable_time,start,end\n1,drip,0,8,20\n1,drip,2,3,9\n");
        assertThat(List.of(log, Logs.csv(log.toCsv())))
                .allSatisfy(each -> assertThat(stays(each))
                        .containsExactlyInAnyOrder(
                                "1 at drip_wait_begins from 0 to 8",
                                "1 at drip from 8 to 20",
                                "1 at drip_wait_begins from 2 to 3",
                                "1 at drip from 3 to 9"));
        assertThat(stays("case,activity,start,end\n1,drip,0,20\n1,drip,2,3\n"))
                .containsExactly("1 at drip from 0 to 20", "1 at drip from 2 to 3");
    }

    @Test
    void aStepThatWasLeftOutIsNoGap() {
        assertThat(stays("case,activity,start,end\n1,a,0,2\n1,b,,9\n1,c,9,12\n"))
                .containsExactly("1 at a from 0 to 2", "1 at c from 9 to 12");
    }

    @Test
    void aVisitsIdBeatsAPatientsAndOneThatOnlyCountsVisitsGoesWithIt() {
        assertThat(stays("subject_id,hadm_id,careunit,intime,outtime\n5,100,ICU,0,9\n5,101,ICU,50,60\n"))
                .containsExactly("100 at ICU from 0 to 9", "101 at ICU from 50 to 60");
        assertThat(stays("patient_id,visit_no,ward,start,end\np,1,A,0,9\nq,1,A,1,2\np,2,A,50,60\n"))
                .containsExactly("p/1 at A from 0 to 9", "q/1 at A from 1 to 2", "p/2 at A from 50 to 60");
    }

    @Test
    void aPatientWhoComesBackToAWardBeginsANewVisit() {
        String csv = table(
                "patient_id,ward,start,end",
                3,
                i -> "p," + "ABA".charAt(i) + "," + at(i * i * 1000) + "," + at(i * i * 1000 + 900));
        assertThat(stays(csv))
                .containsExactly(
                        "p at A from 0 to 900",
                        "p at gap_before_B from 900 to 1000",
                        "p at B from 1000 to 1900",
                        "p (2) at A from 4000 to 4900");
        assertThat(said(read(csv))).contains("after more than a day begins a new visit, as 1 does");
        assertThat(stays(csv, "split-after", "never")).contains("p at gap_before_A from 1900 to 4000");
        assertThat(stays(csv, "split-after", "99"))
                .contains("p (2) at B from 1000 to 1900", "p (3) at A from 4000 to 4900");
    }

    @Test
    void withNoStepsEachOfAPatientsRowsIsAVisit() {
        assertThat(stays("mrn,admitted,discharged\np,0,5\np,7,9\n"))
                .containsExactly("p at stay from 0 to 5", "p (2) at stay from 7 to 9");
    }

    @Test
    void aCaseThatStartsAgainAfterALongAbsenceIsReported() {
        String once = "case,activity,time\n1,register," + at(0) + "\n1,scan," + at(20) + "\n";
        String again = once + "1,register," + at(60_000) + "\n";
        assertThat(warnings(read(again)))
                .singleElement()
                .asString()
                .contains("comes back after a long absence, of 41 days or more, 1 time (line 4)", "--split-after 1440");
        assertThat(warnings(read(once + "1,letter," + at(60_000) + "\n"))).isEmpty();
        assertThat(Logs.moves(read(again, "split-after", "1440"))).endsWith("1 (2) 60000 register");
    }

    @Test
    void theTimesOfAWholeVisitThatAreOnEachOfItsRowsAreNotUsed() {
        EventLog log = read(table(
                "spell_id,admitted,ward,ward_start,ward_end",
                4,
                i -> String.join(
                        ",", "s" + i / 2, at(i / 2), i % 2 == 0 ? "AMU" : "Elm", at(10 + 30 * i), at(40 + 30 * i))));
        assertThat(stays(log)).startsWith("s0 at AMU from 0 to 30", "s0 at Elm from 30 to 60");
        assertThat(said(log)).contains("\"admitted\" (the same for all of an id's rows)");
    }

    @Test
    void aWardStayWithNoEndIsLeftOutIfThePatientIsElsewhereLater() {
        assertThat(read("spell_id,ward,start,end\n1,A,0,\n1,B,5,9\n2,A,3,\n").leftOut())
                .containsExactly(
                        "log.csv, line 2, column \"end\": it has no end, though the same id is somewhere else later.");
    }

    @Test
    void aStayThatIsFarLongerThanTheRestIsCountedAndReported() {
        EventLog log = read(table("id,start,end", 30, i -> i + "," + at(i) + "," + at(i + (i == 4 ? 5000 : 20))));
        assertThat(stays(log)).contains("4 at stay from 4 to 5004");
        assertThat(warnings(log)).singleElement().asString().contains("1 stay lasts over 30 times as long", "(line 6)");
    }

    @Test
    void stepsThatShareStaffAreOnePoolAndWardsEachHaveTheirOwnBedOne() {
        String staff =
                "case,activity,start,end,nurse\n1,a,0,5,Nurse A\n1,b,5,9,Nurse A\n2,a,0,4,Nurse B\n3,c,0,1,Porter\n";
        assertThat(units(read(staff)))
                .containsExactlyInAnyOrder("a Nurse Nurse A", "b Nurse Nurse A", "a Nurse Nurse B", "c  Porter");
        assertThat(units(read(staff.replace("Nurse", "Staff nurse")))).contains("a Staff nurse Staff nurse B");
        assertThat(units(read(staff, "stores", "by-step"))).contains("a  Nurse A", "b  Nurse A");
        String beds = "spell_id,ward,start,end,bed\n1,Elm,0,9,1\n2,Oak,1,8,1\n";
        assertThat(units(read(beds))).containsExactly("Elm  1", "Oak  1");
        assertThat(units(read(beds, "stores", "shared"))).containsExactly("Elm bed 1", "Oak bed 1");
    }

    @Test
    void aDoctorWhoHasManyPatientsAtOnceIsNoUnit() {
        assertThat(units(read(table("spell_id,start,end,doctor", 4, i -> i + "," + i + ",9,Dr Who"))))
                .containsOnly("stay  ");
    }

    private static List<String> units(EventLog log) {
        return log.stays().stream()
                .filter(Stay::isUse)
                .map(stay -> stay.event() + " " + stay.row().get("resource") + " "
                        + stay.row().get("resource_id"))
                .toList();
    }

    @Test
    void simmersStartIsThatOfTheWait() {
        EventLog log = read("""
                name,start_time,end_time,activity_time,resource,replication,finished
                p0,1,6,5,nurse,1,TRUE
                p1,2,10,4,nurse,1,TRUE
                p2,3,7,0,nurse,1,FALSE
                p3,4,5,9,nurse,1,TRUE
                """);
        assertThat(stays(log))
                .containsExactlyInAnyOrder(
                        "p0 at nurse_wait_begins from 1 to 1",
                        "p0 at nurse from 1 to 6",
                        "p1 at nurse_wait_begins from 2 to 6",
                        "p1 at nurse from 6 to 10",
                        "p2 at nurse_wait_begins from 3 to 7");
        assertThat(log.leftOut()).singleElement().asString().contains("line 5", "do not fit together");
    }

    @Test
    void ciwsServersOfLaterShiftsTakeOverTheSamePosts() {
        EventLog log = read("""
                id_number,node,arrival_date,service_start_date,exit_date,destination,server_id,record_type
                1,1,0,0,4,-1,1,service
                2,1,1,4,9,-1,1,service
                3,1,20,20,24,-1,2,service
                4,1,21,24,30,-1,2,service
                """);
        assertThat(log.stays())
                .filteredOn(Stay::isUse)
                .extracting(stay -> stay.row().get("resource_id"))
                .containsOnly("1");
        assertThat(log.where("event_type", "resource_state"))
                .extracting(row -> row.event() + " " + row.get("time"))
                .containsExactly("available 0", "off_shift 9", "available 20");
    }
}
