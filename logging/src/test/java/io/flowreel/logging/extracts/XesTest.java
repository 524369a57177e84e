package io.flowreel.logging.extracts;

import static io.flowreel.logging.extracts.Extracts.read;
import static io.flowreel.logging.extracts.Extracts.stays;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogRow;
import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** XES, read and written by its standard extensions. */
class XesTest {
    @TempDir
    Path folder;

    private static String attribute(String type, String key, String value) {
        return "<" + type + " key='" + key + "' value='" + value + "'/>";
    }

    private static String event(String name, String time, String transition, String more) {
        return "<event>" + attribute("string", "concept:name", name)
                + attribute("date", "time:timestamp", "2024-06-03T" + time + ":00+02:00")
                + attribute("string", "lifecycle:transition", transition) + more + "</event>";
    }

    private static String trace(String name, String... events) {
        return "<trace>" + attribute("string", "concept:name", name) + String.join("", events) + "</trace>";
    }

    /** Each event that a log is written as, by the standard's attributes alone. */
    private List<String> standard(EventLog log) throws IOException {
        Path file = folder.resolve("log.xes");
        log.write(file);
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("<event>"))
                .map(line -> String.join(
                        " ",
                        Pattern.compile("key=\"(?:concept|time|lifecycle|org):\\w+\" value=\"(.*?)\"")
                                .matcher(line)
                                .results()
                                .map(match -> match.group(1).replaceAll(".*T|:00\\.000", ""))
                                .toList()))
                .toList();
    }

    @Test
    void theStandardsAttributesBeatAnyThatAreNamedLikeOurColumns() {
        String custom = attribute("string", "time", "99")
                + attribute("string", "event", "x")
                + attribute("string", "patient", "z")
                + attribute("string", "activity", "y");
        assertThat(Logs.moves(read("<log>"
                        + trace("p", event("a", "09:00", "complete", custom), event("b", "09:45", "complete", custom))
                        + "</log>")))
                .containsExactly("p 0 a", "p 45 b");
    }

    @Test
    void twoTracesOfOneNameAreTwoEntities() {
        String trace = trace("p", event("a", "09:00", "complete", ""));
        assertThat(read("<log>" + trace + trace + "</log>"))
                .extracting(LogRow::entityId)
                .doesNotHaveDuplicates()
                .hasSize(2);
    }

    @Test
    void convertingKeepsInstantsTransitionsAndInstances() throws IOException {
        String one = attribute("string", "concept:instance", "i") + attribute("string", "org:resource", "Ann");
        EventLog log = read("<log>"
                + trace(
                        "p",
                        event("a", "09:00", "schedule", one),
                        event("a", "09:10", "start", one),
                        event("a", "09:15", "suspend", one),
                        event("a", "09:40", "resume", one),
                        event("a", "09:50", "complete", one))
                + "</log>");
        assertThat(standard(log))
                .containsExactly(
                        "a 09:00+02:00 schedule i",
                        "a 09:10+02:00 start i Ann",
                        "a 09:15+02:00 suspend i Ann",
                        "a 09:40+02:00 resume i Ann",
                        "a 09:50+02:00 complete i Ann");
        assertThat(stays(EventLog.read(folder.resolve("log.xes"))))
                .containsExactly(
                        "p at a_wait_begins from 0 to 10",
                        "p at a from 10 to 15",
                        "p at a_suspended from 15 to 40",
                        "p at a from 40 to 50");
    }

    @Test
    void aUseHasOneNameAndInstanceAndIsCompletedEvenIfOnlyADepartureEndsIt() throws IOException {
        EventLog log = Logs.of(
                "1 0 arrive",
                "1 0 q:bed_wait_begins",
                "1 5 u:bed_begins 2 beds",
                "1 6 u:scan_begins 1",
                "1 8 e:scan_complete 1",
                "1 9 depart");
        assertThat(standard(log))
                .containsExactly(
                        "arrival 00:00+00:00 complete",
                        "bed 00:00+00:00 schedule 3",
                        "bed 00:05+00:00 start 3 beds 2",
                        "scan 00:06+00:00 start 4 scan 1",
                        "scan 00:08+00:00 complete 4 scan 1",
                        "bed 00:09+00:00 complete 3 beds 2",
                        "depart 00:09+00:00 complete");
        assertThat(EventLog.read(folder.resolve("log.xes")).toCsv()).isEqualTo(log.toCsv());
    }

    @Test
    void aGapIsNoEventAndGivingUpIsAWithdrawal() throws IOException {
        assertThat(standard(read("case,activity,enable_time,start,end\n1,a,0,1,2\n1,b,5,,7\n")))
                .containsExactly(
                        "a 00:00+00:00 schedule 2",
                        "a 00:01+00:00 start 2",
                        "a 00:02+00:00 complete 2",
                        "b 00:05+00:00 schedule",
                        "b 00:07+00:00 withdraw");
    }

    /** Files that users have stored must open in every later release, so those in format-2 never change. */
    @ParameterizedTest
    @ValueSource(strings = {"steps.xes", "steps.csv"})
    void aLogOfTheSecondFormatOpensWhole(String name) throws IOException {
        EventLog log = EventLog.read(Path.of("src/test/resources/format-2", name));
        assertThat(stays(log))
                .containsExactly("p at a from 0 to 10", "p at gap_before_b from 10 to 25", "p at b from 25 to 30");
        assertThat(standard(log))
                .containsExactly(
                        "a 09:00+02:00 start 1 8",
                        "a 09:10+02:00 complete 1 8",
                        "b 09:25+02:00 start 4 8",
                        "b 09:30+02:00 complete 4 8");
    }
}
