package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.lines;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.rows;
import static io.flowreel.analysis.Tiny.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.testing.Logs;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** What a picture of a process map says, read from its DOT. */
class MapContentTest {
    private static final MapOptions PLAIN = MapOptions.defaults();

    /** The map of some cases, each given as "how many: its activities", which are a minute apart. */
    static ProcessMap cases(String... variants) {
        var csv = new StringBuilder("patient,activity,time\n");
        for (int variant = 0; variant < variants.length; variant++) {
            String[] words = variants[variant].split(":? ");
            for (int each = 0; each < Integer.parseInt(words[0]); each++) {
                for (int step = 1; step < words.length; step++) {
                    csv.append(variant + "/" + each + "," + words[step] + "," + step + "\n");
                }
            }
        }
        return ProcessMap.discoverDfg(Logs.csv(csv.toString()));
    }

    private static List<String> found(String pattern, String dot) {
        return Pattern.compile(pattern)
                .matcher(dot)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> boxes(String dot) {
        return found("\\n  n\\d+ \\[label=\"(.*?)\\\\n", dot);
    }

    private static List<String> arrows(String dot) {
        List<String> boxes = boxes(dot);
        return found("n(\\d+ -> n\\d+)", dot).stream()
                .map(ends -> Stream.of(ends.split(" -> n"))
                        .map(end -> boxes.get(Integer.parseInt(end)))
                        .collect(joining(">")))
                .toList();
    }

    @Test
    void theDotFileHasBoxesInOrderOfFlowAndArrowsInOrderOfWeight(@TempDir Path folder) {
        ProcessMap map = cases("1: scan out", "24: in out", "1: in scan out", "1: in");
        map.write(folder, PLAIN);
        // A pen is 1 + 4√(frequency / 24) wide.
        assertThat(folder.resolve("map.dot")).content(UTF_8).isEqualTo("""
                digraph process_map {
                  graph [rankdir=TB, fontname=Helvetica, fontsize=11, label="On each arrow: how often, its share of those \
                who go on from that box, and the mean time between the two.\\nDashed arrows have a share under 5%."];
                  node [shape=box, style="rounded,filled", fillcolor="#e8f0fc", fontname=Helvetica];
                  edge [color="#66758c", fontname=Helvetica, fontsize=10];
                  n0 [label="in\\n26 (1 go no further)"];
                  n1 [label="scan\\n2"];
                  n2 [label="out\\n26"];
                  n0 -> n2 [label="24 · 96%\\n1 min", penwidth=5.00];
                  n1 -> n2 [label="2 · 100%\\n1 min", penwidth=2.15];
                  n0 -> n1 [label="1 · 4%\\n1 min", penwidth=1.82, style=dashed];
                }
                """);
        assertThat(folder.resolve("map.svg")).content(UTF_8).isEqualTo(map.toSvg(PLAIN));
        assertThat(rows(map.nodes(), "")).containsExactlyInAnyOrder("scan,2", "out,26", "in,26");
    }

    // The times are 9, 1 and 2, whose variance is 19.
    @ParameterizedTest
    @CsvSource({
        "MEAN, 4, mean",
        "MEDIAN, 2, median",
        "MIN, 1, min",
        "MAX, 9, max",
        "STANDARD_DEVIATION, 4.36, standard deviation"
    })
    void anArrowHasTheTimeThatIsAskedFor(MapOptions.Time statistic, String time, String words) {
        ProcessMap map = ProcessMap.discoverDfg(log("1 0 q:a; 1 9 q:b; 2 10 q:a; 2 11 q:b; 3 20 q:a; 3 22 q:b"));
        assertThat(map.toDot(PLAIN.time(statistic)))
                .contains("3 · 100%\\n" + time + " min\"", "the " + words + " time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SECONDS | 300    | 300 s
            SECONDS | 330    | 5.5 min
            SECONDS | 0.0123 | 0.012 s
            MINUTES | 0      | 0 min
            MINUTES | 0.0005 | 0.03 s
            MINUTES | 0.001  | 0.001 min
            MINUTES | 12.345 | 12.3 min
            MINUTES | 123.45 | 123 min
            MINUTES | 600    | 600 min
            MINUTES | 630    | 10.5 h
            MINUTES | 7200   | 5 days
            HOURS   | 0.05   | 3 min
            HOURS   | 0.1    | 0.1 h
            DAYS    | 1      | 1 day
            DAYS    | 1234.6 | 1,235 days
            WEEKS   | 0.05   | 0.35 days
            """)
    void aTimeIsInTheLogsUnitUnlessThatWouldBeAwkward(ChronoUnit unit, String time, String said) {
        EventLog log = Logs.csv(
                "patient,activity,time\n1,a,0\n1,b," + time + "\n",
                ReadOptions.defaults().timeUnit(unit));
        assertThat(ProcessMap.discoverDfg(log).toDot(PLAIN)).contains("%\\n" + said + "\"");
    }

    @Test
    void aShareIsNeverRoundedToNoneOrAllAndIsDashedOnlyUnderFivePerCent() {
        assertThat(cases("200: a b", "1: a c").toDot(PLAIN)).contains("200 · >99%", "1 · <1%");
        assertThat(cases("19: a b", "1: a c").toDot(PLAIN)).contains("1 · 5%").doesNotContain("ashed");
    }

    @Test
    void aLongNameIsBrokenAtTwentyFourLetters() {
        assertThat(ProcessMap.discoverDfg(Logs.csv(
                                "patient,activity,time\n1,Waiting for the operator to_fetch_the_next_set_of_notes,0\n"))
                        .toDot(PLAIN))
                .contains("\"Waiting for the operator\\nto_fetch_the_next_set_\\nof_notes\\n1\"");
    }

    @Test
    void filtersKeepWhatReachesTheirLimit() {
        ProcessMap map = cases("5: a b", "3: a c", "2: a d", "1: e d");
        assertThat(arrows(map.toDot(PLAIN.minFrequency(3)))).containsExactly("a>b", "a>c");
        assertThat(arrows(map.toDot(PLAIN.minFrequency(1).minProbability(0)))).hasSize(4);
        assertThat(arrows(map.toDot(PLAIN.minProbability(1)))).containsExactly("e>d");
        String dot = map.toDot(PLAIN.minProbability(0.3));
        assertThat(arrows(dot)).containsExactly("a>b", "a>c", "e>d");
        assertThat(dot).contains("Filtered to 3 of 4 paths, which carry 82% of all moves.");
        assertThatThrownBy(() -> PLAIN.minFrequency(0)).hasMessageContaining("1 or more");
        assertThatThrownBy(() -> PLAIN.minProbability(1.5)).hasMessageContaining("from 0 to 1");
    }

    @Test
    void thinningKeepsEachBoxsMainWaysAndWhatJoinsTheMapBeforeHeavierArrows() {
        // Five busy boxes have 25 arrows, which are more than the 24 that a small map has room for.
        var variants = new ArrayList<String>();
        IntStream.range(0, 25).forEach(i -> variants.add("10: c" + i / 5 + " c" + i % 5));
        variants.addAll(List.of(
                "4: c0 side",
                "3: side c1",
                "2: side c2",
                "4: door c0",
                "3: c1 door",
                "2: c2 door",
                "60: x y",
                "2: y c3",
                "1: c4 x"));
        String dot = cases(variants.toArray(String[]::new)).toDot(PLAIN);
        // The last is x's only way in, but under 5% of those who are there.
        assertThat(arrows(dot))
                .hasSize(24)
                .filteredOn(arrow -> !arrow.matches("c.>c."))
                .containsExactlyInAnyOrder("c0>side", "side>c1", "door>c0", "c1>door", "x>y", "y>c3");
        // 18 arrows of 10 and those six carry 256 of 331.
        assertThat(dot).contains("Thinned to 24 of 34 paths, which carry 77% of all moves.");
    }

    @Test
    void ofOverSixtyActivitiesThoseAreKeptThatTheCommonestLeadsTo() {
        String chain = IntStream.range(0, 58).mapToObj(i -> " s" + i).collect(joining());
        String dot = cases("1: alone", "3:" + chain, "2: s5 often", "1: s5 seldom", "2: before s5")
                .toDot(PLAIN);
        assertThat(boxes(dot)).hasSize(60).contains("often", "before").doesNotContain("alone", "seldom");
        assertThat(dot).contains("Thinned to 59 of 60 paths and 60 of 62 activities");
    }

    @Test
    void factsAndTheEndsThatTheReaderAddedAreNotActivities() {
        EventLog uses = Logs.csv("patient,activity,start,end\n1,a,0,2\n1,b,5,6\n");
        assertThat(rows(ProcessMap.discoverDfg(uses).edges(), "")).containsExactly("a,b,1,5,5,5,5,,1");
        assertThat(ProcessMap.discoverDfg(run(-1, 9)).toDot(PLAIN))
                .contains("there is nothing to draw")
                .doesNotContain("n0");
        assertThatThrownBy(() -> ProcessMap.discoverDfg(log("1 0 arrive; 1 1 depart; 1 2 arrive")))
                .hasMessageContaining("arrives twice, on line 2 and line 4");
    }

    @Test
    void timestampsFollowTheClockOnTheWallAndLeaveGapsAlone() {
        EventLog spring = Logs.csv("patient,activity,time\n1,a,2024-03-31T00:30Z\n1,b,2024-03-31T02:30+01:00\n");
        assertThat(rows(ProcessMap.addSimTimestamp(spring).selectColumns("time", "timestamp"), ""))
                .containsExactly("0,2024-03-31T00:30", "60,2024-03-31T02:30");
        Table table = Table.create(
                StringColumn.create("timestamp", "old", "old"), DoubleColumn.create("hour", Double.NaN, 2));
        LocalDateTime start = LocalDateTime.of(2024, 1, 1, 0, 0);
        assertThat(lines(ProcessMap.addSimTimestamp(table, "hour", ChronoUnit.HOURS, start), ""))
                .containsExactly("timestamp,hour", ",", "2024-01-01T02:00,2");
        assertThatThrownBy(() -> ProcessMap.addSimTimestamp(table, "hours", ChronoUnit.HOURS, start))
                .hasMessageEndingWith("Did you mean \"hour\"?");
    }

    @Test
    void aLargerMapHasRoomForTwoArrowsABox() {
        String[] pairs = IntStream.range(0, 400)
                .mapToObj(i -> "1: c" + i / 20 + " c" + i % 20)
                .toArray(String[]::new);
        String[] heavyRing = IntStream.range(0, 20)
                .mapToObj(i -> "2: c" + i + " c" + (i + 1) % 20)
                .toArray(String[]::new);
        assertThat(arrows(cases(Stream.of(pairs, heavyRing).flatMap(Stream::of).toArray(String[]::new))
                        .toDot(PLAIN)))
                .hasSize(40);
    }
}
