package io.flowreel.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.files.internal.disk.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
    private static Arbitrary<String> text() {
        return Arbitraries.oneOf(
                Arbitraries.of(
                        "NA",
                        "007",
                        "0_7",
                        "1.0",
                        "-3",
                        "=1+1",
                        "'=x",
                        "@a",
                        " padded ",
                        "a,b",
                        "a;b",
                        "\"q\"",
                        "é😀",
                        "1e3",
                        "true"),
                Arbitraries.strings()
                        .withChars("ab01.,;'\"=+- \n\t")
                        .ofMinLength(1)
                        .ofMaxLength(6));
    }

    @Provide
    Arbitrary<EventLog> logs() {
        Arbitrary<Double> times = Arbitraries.longs()
                .map(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .map(time -> time % 1e6);
        record Row(String id, String event, double time, String extra, int shape) {}
        Arbitrary<Row> rows = Combinators.combine(
                        text(), text(), times, text(), Arbitraries.integers().between(0, 4))
                .as(Row::new);
        return rows.list().ofMaxSize(8).map(list -> {
            double[] now = {0};
            var logger = new EventLogger(() -> now[0]).runNumber(list.size());
            if (list.size() % 3 == 1) {
                logger.timeUnit(ChronoUnit.DAYS).startsAt(LocalDateTime.of(2024, 3, 1, 8, 0));
            }
            for (Row row : list) {
                now[0] = row.time;
                switch (row.shape) {
                    case 0 -> logger.logArrival(row.id).pathway(row.extra);
                    case 1 ->
                        logger.logQueue(row.id, row.event).priority(row.time).with("note", row.extra);
                    case 2 ->
                        logger.logResourceUseStart(row.id, row.event, row.extra).resource(row.event);
                    case 3 -> logger.logCustomEvent(row.id, "remark", row.event).outcome(row.extra);
                    default -> logger.logRunEnd();
                }
            }
            return logger.toLog();
        });
    }

    @Property(tries = 150, seed = "1")
    void whatIsWrittenReadsBackEqual(@ForAll("logs") EventLog log) throws IOException {
        for (String suffix : List.of(".csv", ".json", ".jsonl", ".xes", ".csv.gz", ".xes.gz")) {
            Path file = Files.createTempFile("log", suffix);
            try {
                log.write(file);
                assertThat((Object) EventLog.read(file))
                        .as(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .isEqualTo(log);
            } finally {
                Files.delete(file);
            }
        }
    }

    @Test
    void textThatStartsLikeAFormulaIsSafeInASpreadsheet() {
        var logger = new EventLogger(() -> -2.5);
        logger.logQueue("=cmd()", "+x");
        assertThat(logger.toLog().toCsv()).endsWith("'=cmd(),queue,'+x,-2.5\n");
    }

    @Test
    void aFailedWriteKeepsTheOldFileAndLeavesNoOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), "old");
        assertThatThrownBy(() -> AtomicFiles.writeText(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("log.csv cannot be written: No space left on device.");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("log.csv");
    }
}
