package io.flowreel.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.testing.Logs;
import io.flowreel.logging.testing.SharedData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ProcessMapTest {
    @TempDir
    Path folder;

    @Test
    void edgesHaveTheirTimesAndNeverJoinRuns() {
        ProcessMap map = ProcessMap.discoverDfg(
                Logs.csv("run,patient,activity,time\n1,1,a,0\n1,1,b,2\n2,1,a,40\n2,1,b,46\n2,2,a,1\n2,2,a,2\n"));
        map.write(folder, MapOptions.defaults());
        assertThat(folder.resolve("nodes.csv")).hasContent("activity,count\na,4\nb,2\n");
        assertThat(folder.resolve("edges.csv")).hasContent("""
                source,target,frequency,mean_time,median_time,max_time,min_time,standard_deviation_time,probability
                a,b,2,4,4,6,2,2.8284271247461903,0.6666666666666666
                a,a,1,1,1,1,1,,0.3333333333333333
                """);
        assertThat(map.toDot(MapOptions.defaults()
                        .minFrequency(2)
                        .time(MapOptions.Time.MAX)
                        .leftToRight(true)))
                .contains("rankdir=LR", "2 · 67%\\n6 min", "Filtered to 1 of 2")
                .doesNotContain("33%");
        assertThat(map.toSvg(MapOptions.defaults())).contains("4 (1 go no further)");
    }

    @Test
    void aTableWithDateTimesIsMappedInAnyUnit() {
        Table table = Table.create(
                StringColumn.create("who", "x", "x"),
                StringColumn.create("what", "a", "b"),
                DoubleColumn.create("day", 0.5, 2));
        Table stamped = ProcessMap.addSimTimestamp(table, "day", ChronoUnit.DAYS, LocalDateTime.of(2024, 2, 28, 0, 0));
        assertThat(stamped.dateTimeColumn("timestamp").get(1)).isEqualTo(LocalDateTime.of(2024, 3, 1, 0, 0));
        ReadOptions options =
                ReadOptions.defaults().entityColumn("who").eventColumn("what").timeUnit(ChronoUnit.HOURS);
        assertThat(ProcessMap.discoverDfg(stamped, options)
                        .edges()
                        .doubleColumn("mean_time")
                        .get(0))
                .isEqualTo(36);
        assertThat(ProcessMap.addSimTimestamp(Logs.of("1 90 arrive"))
                        .dateTimeColumn("timestamp")
                        .get(0))
                .isEqualTo(LocalDateTime.of(2000, 1, 1, 1, 30));
        assertThatThrownBy(() -> options.timeUnit(ChronoUnit.MONTHS))
                .hasMessageContaining("seconds, minutes, hours, days or weeks");
    }

    @Test
    void namesStayTextInSvgAndDot() throws Exception {
        ProcessMap map = ProcessMap.discoverDfg(Logs.csv("patient,activity,time\n1,<script>&,0\n1,\"a\"\"\\N\",1\n"));
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(map.toSvg(MapOptions.defaults()).getBytes(UTF_8)));
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>&", "a\"\\N");
        assertThat(map.toDot(MapOptions.defaults())).contains("a\\\"\\\\N");
    }

    @Test
    void aDenseMapIsThinnedInOnePieceAndSaysSo() {
        var random = new Random(1);
        ProcessMap map = ProcessMap.discoverDfg(Logs.of(IntStream.range(0, 3000)
                .mapToObj(i -> "1 " + i + " q:a" + random.nextInt(15))
                .toArray(String[]::new)));
        String dot = map.toDot(MapOptions.defaults());
        assertThat(map.edges().rowCount()).isEqualTo(225);
        assertThat(dot).containsPattern("Thinned to \\d\\d of 225 paths");
        var reached = new HashSet<>(Set.of("n0"));
        for (int round = 0; round < 15; round++) {
            Pattern.compile("(n\\d+) -> (n\\d+)")
                    .matcher(dot)
                    .results()
                    .map(edge -> List.of(edge.group(1), edge.group(2)))
                    .filter(ends -> !Collections.disjoint(ends, reached))
                    .forEach(reached::addAll);
        }
        assertThat(reached).hasSize(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"carwash", "treatment-centre", "sepsis"})
    void referenceMapsAreReproduced(String name) throws IOException {
        ProcessMap.discoverDfg(EventLog.read(SharedData.file("logs/" + name + ".csv")))
                .write(folder, MapOptions.defaults());
        for (String table : List.of("nodes", "edges")) {
            SharedData.assertSameRows(
                    Files.readString(folder.resolve(table + ".csv")), "expected/" + name + "-" + table + ".csv");
        }
    }
}
