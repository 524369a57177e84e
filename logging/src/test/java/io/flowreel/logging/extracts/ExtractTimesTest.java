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
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates and times as hospital systems export them. */
class ExtractTimesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            admit_date,admit_time,discharge_date,discharge_time | 2024-06-03,22:00,2024-06-05,01:00 | 1620
            start_date,end_date,start_time,end_time             | 13/06/2024,14/06/2024,09:00,09:30 | 1470
            admit_date,discharge_date                           | 20240228,20240301                 | 2880
            start_time,end_time                                 | 202406032350,202406040010         | 20
            date,start_time,end_time                            | 2024-06-03,0945,1005              | 20
            date,start_time,end_time                            | 2024-06-03,945,1005               | 20
            date,start_time,end_time                            | 2024-06-03,23:40,00:25            | 45
            start_time,end_time                                 | 11:40 PM,12:25 AM                 | 45
            start_date,end_date                                 | 45446.25,45446.5                  | 360
            ward_start,ward_end                                 | 45446.25,45446.5                  | 360
            start_time,end_time                                 | 1717400000,1717400600             | 10
            start_time,end_time                                 | 945,1005                          | 60
            start,end                                           | 2024-03-31T00:30Z,2024-03-31T02:30+01:00 | 60
            """)
    void aStayHasItsTrueLength(String headings, String cells, double minutes) {
        Stay stay = read("id," + headings + "\n1," + cells + "\n").stays().get(0);
        assertThat(stay.end().orElseThrow() - stay.start()).isEqualTo(minutes);
    }

    @Test
    void optionsOverrideEachGuessAboutTimes() {
        assertThat(stays("id,start_time,end_time\n1,0950,1010\n", "date-format", "number"))
                .containsExactly("1 at stay from 950 to 1010");
        assertThat(stays("id,d1,d2,a,b\n1,2024-06-04,2024-06-03,09:00,10:00\n", "start-col", "d2+a", "end-col", "d1+b"))
                .containsExactly("1 at stay from 0 to 1500");
    }

    @Test
    void anEndThatIsALittleEarlyIsASlipAndNotTheNextDay() {
        EventLog log = read("id,date,start,end\n1,2024-06-03,10:00,09:50\n2,2024-06-03,23:00,00:10\n");
        assertThat(stays(log)).containsExactly("2 at stay from 0 to 70");
        assertThat(said(log))
                .contains(
                        "In 1 row a later time is earlier in the day",
                        "line 2, column \"end\": it ends before it starts");
    }

    @Test
    void eventsUnderOneDatePassMidnightOnlyIfTheFileIsInOrder() {
        String csv = "patient,date,time,activity\n1,2024-06-03,23:50,a\n1,2024-06-03,00:20,b\n";
        assertThat(Logs.moves(read(csv))).containsExactly("1 0 a", "1 30 b");
        assertThat(Logs.moves(read(csv + "2,2024-06-03,10:00,b\n2,2024-06-03,09:00,a\n")))
                .contains("1 1410 a", "1 0 b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "NaT", "NULL", "NA", "9999-12-31 00:00", "1900-01-01", "2099-12-31 23:59", "1899-12-30 00:00"
            })
    void aPlaceholderIsNoTime(String none) {
        EventLog log = read("id,start,end\n1," + at(0) + "," + at(30) + "\n2," + at(5) + "," + none + "\n3," + none
                + "," + at(9) + "\n");
        assertThat(stays(log)).containsExactly("1 at stay from 0 to 30", "2 at stay from 5");
        assertThat(log.leftOut()).singleElement().asString().contains("line 4, column \"start\"");
    }

    @Test
    void theFirstDayOf1970IsRealAmongItsNeighbours() {
        assertThat(stays("id,start,end\n1,1970-01-01 23:00,1970-01-02 01:00\n"))
                .containsExactly("1 at stay from 0 to 120");
    }

    @Test
    void aDateWithNoTimeAmongDateTimesIsNotMidnightUnlessThatIsAsked() {
        String csv = table("id,start,end", 3, i -> i + "," + at(i) + "," + (i == 1 ? "2024-06-04" : at(60)));
        assertThat(read(csv).leftOut()).singleElement().asString().contains("line 3", "has no time of day");
        assertThat(stays(csv, "date-only", "midnight")).contains("1 at stay from 1 to 960");
    }

    @Test
    void aWholeColumnOfDatesMakesLengthsWholeDays() {
        EventLog log = read("id,admitted,discharged\n1,2024-06-03 14:00,2024-06-03\n2,2024-06-03 15:00,2024-06-05\n");
        assertThat(stays(log)).containsExactly("1 at stay from 0 to 0", "2 at stay from 0 to 2880");
        assertThat(warnings(log)).singleElement().asString().contains("lengths are whole days");
    }

    @Test
    void aRowThatIsLeftOutDoesNotSetTimeZeroAndAFarDateIsReported() {
        EventLog log = read("id,start,end\n1," + at(0) + "," + at(30) + "\n2," + at(5) + ",2014-06-03 09:00\n");
        assertThat(log.start()).contains(LocalDateTime.of(2024, 6, 3, 8, 0));
        assertThat(warnings(read(table("case,activity,time", 20, i -> i + ",a," + at(i == 7 ? -525_600 : i)))))
                .singleElement()
                .asString()
                .contains("1 row has a date far from all the others (line 9)");
    }
}
