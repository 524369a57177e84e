package io.flowreel.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.testing.Logs;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that users have stored must open in every later release, so those in format-1 never change. */
class StoredLogsTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"log.csv", "log.json", "log.jsonl", "log.xes", "log.csv.gz"})
    void aLogOfTheFirstFormatOpensWhole(String name) {
        EventLog log = EventLog.read(FOLDER.resolve(name));
        assertThat(log.timeUnit()).isEqualTo(ChronoUnit.HOURS);
        assertThat(log.start()).contains(LocalDateTime.of(2024, 3, 4, 8, 0));
        assertThat(log.runs()).containsExactly("3");
        assertThat(Logs.moves(log))
                .containsExactly(
                        "007 0 arrival",
                        "007 0 care_wait_begins",
                        "007 0.25 care_begins 1",
                        "NA 1 arrival",
                        "NA 1 care_balked",
                        "NA 1 depart",
                        "007 2.5 care_complete 1");
        assertThat(log.stream()
                        .map(row -> Stream.of("pathway", "resource", "queue_priority", "outcome", "remark", "value")
                                .map(row::get)
                                .collect(joining("|"))))
                .containsExactly(
                        "|beds||||",
                        "minor||||=1+1, é|",
                        "minor|beds|2|||",
                        "minor|beds||||",
                        "|||||",
                        "|beds||balked||",
                        "|||||",
                        "|||||1.5",
                        "minor|beds||preempted||",
                        "|||||42",
                        "|||||");
        assertThat(log.stays())
                .extracting(Stay::toString)
                .containsExactly("007 at care_wait_begins from 0 to 0.25", "007 at care_begins from 0.25 to 2.5");
    }
}
