package io.flowreel.logging.extracts;

import static io.flowreel.logging.extracts.Extracts.read;
import static io.flowreel.logging.extracts.Extracts.stays;
import static io.flowreel.logging.extracts.Extracts.table;
import static io.flowreel.logging.extracts.Extracts.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.EventLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with one row for each transition of an activity. */
class LifecyclesTest {
    private static String csv(String rows) {
        return "case,activity,time,lifecycle\n" + rows.replace("; ", "\n").replace(' ', ',') + "\n";
    }

    @ParameterizedTest
    @CsvSource({
        "status, Started, Completed",
        "phase, BEGIN, END",
        "event_type, start, complete",
        "event, start, finish",
        "state, In progress, Done"
    })
    void transitionsAreFoundUnderAnyHeadingAndSpelling(String heading, String start, String complete) {
        assertThat(stays("case,activity,time," + heading + "\n1,scan,3," + start + "\n1,scan,8," + complete + "\n"))
                .containsExactly("1 at scan from 3 to 8");
    }

    @Test
    void aScheduleBeginsAWaitWhichMayBeGivenUpOrStillGoingOn() {
        assertThat(
                        stays(
                                csv(
                                        "1 scan 0 schedule; 1 scan 6 start; 1 scan 9 complete; 2 scan 1 schedule; 3 scan 2 schedule; 3 scan 4 withdraw")))
                .containsExactlyInAnyOrder(
                        "1 at scan_wait_begins from 0 to 6", "1 at scan from 6 to 9",
                        "2 at scan_wait_begins from 1", "3 at scan_wait_begins from 2 to 4");
    }

    @Test
    void timeSuspendedIsNotTimeInUseAndAnAbortEndsAUse() {
        EventLog log = read(csv("1 scan 0 start; 1 scan 5 suspend; 1 scan 25 resume; 1 scan 28 ate_abort"));
        assertThat(stays(log))
                .containsExactly(
                        "1 at scan from 0 to 5", "1 at scan_suspended from 5 to 25", "1 at scan from 25 to 28");
        assertThat(log)
                .extracting(row -> row.get("outcome"))
                .containsExactly("", "suspended", "", "resumed", "aborted");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 a 0 start; 1 a 4 complete; 1 a 4 start; 1 a 9 complete; 1 b 9 start; 1 b 9 complete",
                "1 b 9 complete; 1 b 9 start; 1 a 9 complete; 1 a 4 start; 1 a 4 complete; 1 a 0 start"
            })
    void theOrderOfRowsInOneInstantDoesNotMatter(String rows) {
        assertThat(stays(csv(rows))).containsExactly("1 at a from 0 to 4", "1 at a from 4 to 9", "1 at b from 9 to 9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"activity_instance", "org:resource"})
    void anInstanceOrElseAResourcePairsAStartWithItsComplete(String heading) {
        assertThat(stays("case,activity,time,lifecycle," + heading
                        + "\n1,a,0,start,x\n1,a,2,start,y\n1,a,3,complete,y\n1,a,20,complete,x\n"))
                .containsExactly("1 at a from 0 to 20", "1 at a from 2 to 3");
    }

    @Test
    void whoeverCompletesEndsTheUseOfWhoeverStarted() {
        assertThat(
                        stays(
                                "case,activity,time,lifecycle,org:resource\n1,a,0,start,x\n1,a,3,complete,y\n2,a,50,start,x\n2,a,51,complete,x\n"))
                .containsExactly("1 at a from 0 to 3", "2 at a from 50 to 51");
    }

    @Test
    void aCompleteWithNoStartAndAnUnknownWordAreReported() {
        String csv = csv("1 a 0 start; 1 a 2 complete; 2 a 3 underway; 2 a 7 complete");
        assertThat(stays(csv)).containsExactly("1 at a from 0 to 2");
        assertThat(String.join("\n", warnings(read(csv))))
                .contains("1 activity completes with no start (line 5)", "move nobody: \"underway\"");
        assertThat(stays(csv, "rename", "underway=start")).containsExactly("1 at a from 0 to 2", "2 at a from 3 to 7");
    }

    @Test
    void anActivityGoesWithItsUnusableRow() {
        EventLog log = read(csv("1 a 0 start; 1 a 2 complete; 2 a 3 start; 2 a soon complete"));
        assertThat(stays(log)).containsExactly("1 at a from 0 to 2");
        assertThat(log.leftOut()).hasSize(2).first().asString().endsWith("line 4: it has no meaning without line 5.");
    }

    @Test
    void whatWasScheduledLongAgoAndNeverBegunIsNoWait() {
        String csv = table(
                        "case,activity,time,lifecycle",
                        40,
                        i -> i / 2 + ",a," + 10 * i + (i % 2 == 0 ? ",start" : ",complete"))
                + "x,a,1,schedule\n";
        assertThat(stays(csv)).hasSize(20);
        assertThat(warnings(read(csv))).singleElement().asString().contains("never taken up (line 42)");
        assertThat(stays(csv, "blank-end", "ongoing")).contains("x at a_wait_begins from 1");
    }
}
