package io.flowreel.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What other tools find in our files. Reading a file back cannot show this, since our reader goes by our own columns. */
class WrittenFilesTest {
    private double time;
    private final EventLogger logger = new EventLogger(() -> time);

    @TempDir
    Path folder;

    /** A visit in hours from late on a leap day, which passes midnight. */
    private EventLog visit() {
        logger.timeUnit(ChronoUnit.HOURS)
                .startsAt(LocalDateTime.of(2024, 2, 29, 22, 0))
                .runNumber(3);
        logger.logArrival(7).with("note", "a \"b\", <c>");
        time = 0.5;
        logger.logResourceUseStart(7, "scan", 2);
        time = 2.2505;
        logger.logResourceUseEnd(7, "scanned", 2).with("note", "007");
        logger.logRunEnd();
        return logger.toLog();
    }

    private String written(EventLog log, String name) throws IOException {
        log.write(folder.resolve(name));
        return Files.readString(folder.resolve(name));
    }

    @Test
    void csvHasTheUnitAndTheStartAsItsFirstRowsAndMayBeGzipped() throws IOException {
        String csv = """
                entity_id,event_type,event,time,resource_id,run_number,note,value
                ,run,time_unit,0,,3,,hours
                ,run,start,0,,3,,2024-02-29T22:00
                7,arrival_departure,arrival,0,,3,"a ""b"", <c>",
                7,resource_use,scan,0.5,2,3,,
                7,resource_use_end,scanned,2.2505,2,3,007,
                ,run,run_end,2.2505,,3,,
                """;
        EventLog log = visit();
        assertThat(written(log, "log.csv")).isEqualTo(csv);
        log.write(folder.resolve("LOG.CSV.GZ"));
        try (var in = new GZIPInputStream(Files.newInputStream(folder.resolve("LOG.CSV.GZ")))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(csv);
        }
    }

    @Test
    void jsonHasNumbersAsNumbersAndIdsAsTextAndItsFirstRowNamesEveryColumn() throws IOException {
        String lines = """
                {"entity_id":null,"event_type":"run","event":"time_unit","time":0,"resource_id":null,"run_number":3,"note":null,"value":"hours"}
                {"event_type":"run","event":"start","time":0,"run_number":3,"value":"2024-02-29T22:00"}
                {"entity_id":"7","event_type":"arrival_departure","event":"arrival","time":0,"run_number":3,"note":"a \\"b\\", <c>"}
                {"entity_id":"7","event_type":"resource_use","event":"scan","time":0.5,"resource_id":2,"run_number":3}
                {"entity_id":"7","event_type":"resource_use_end","event":"scanned","time":2.2505,"resource_id":2,"run_number":3,"note":"007"}
                {"event_type":"run","event":"run_end","time":2.2505,"run_number":3}
                """;
        EventLog log = visit();
        assertThat(written(log, "log.jsonl")).isEqualTo(lines);
        assertThat(written(log, "log.json")).isEqualTo(lines.lines().collect(joining(",\n", "[\n", "\n]\n")));
    }

    private Element xes(EventLog log) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(written(log, "log.xes"))))
                .getDocumentElement();
    }

    private static Stream<Element> children(Element parent, String tags) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> node.getNodeName().matches(tags))
                .map(Element.class::cast);
    }

    /** An element's attributes whose keys match, each as "type value". */
    private static String attributes(Element parent, String keys) {
        return children(parent, "string|date|float|int")
                .filter(child -> child.getAttribute("key").matches(keys))
                .map(child -> child.getTagName() + " " + child.getAttribute("value"))
                .collect(joining(", "));
    }

    @Test
    void xesHasEachEventsNameMomentAndTransition() throws Exception {
        Element log = xes(visit());
        assertThat(children(log, "extension").map(each -> each.getAttribute("prefix")))
                .containsExactly("concept", "time", "lifecycle", "org");
        assertThat(children(log, "trace").map(trace -> attributes(trace, "concept:name")))
                .containsExactly("string 7");
        List<Element> events = children(log, "trace")
                .flatMap(trace -> children(trace, "event"))
                .toList();
        // 2.2505 hours is 2 hours, 15 minutes and 1.8 seconds.
        assertThat(events)
                .map(event -> attributes(event, "concept:name|time:timestamp|lifecycle:transition"))
                .containsExactly(
                        "string arrival, date 2024-02-29T22:00:00.000+00:00, string complete",
                        "string scan, date 2024-02-29T22:30:00.000+00:00, string start",
                        "string scan, date 2024-03-01T00:15:01.800+00:00, string complete");
        assertThat(events)
                .map(event -> attributes(event, "flowreel:row|time|resource_id|note"))
                .containsExactly(
                        "int 2, float 0, string a \"b\", <c>",
                        "int 3, float 0.5, string 2",
                        "int 4, float 2.2505, string 2, string 007");
        assertThat(children(log, "string").map(fact -> attributes(fact, "flowreel:row|event|value")))
                .containsExactly(
                        "int 0, string time_unit, string hours",
                        "int 1, string start, string 2024-02-29T22:00",
                        "int 5, string run_end");
    }

    @Test
    void xesHasATraceForEachEntityOfEachRunInTimeOrderFromTheYear2000() throws Exception {
        Element log = xes(Logs.csv("run,patient,activity,time\n1,p,b,90\n2,p,a,5\n1,p,a,1\n"));
        assertThat(children(log, "trace")
                        .map(trace -> attributes(trace, "concept:name")
                                + children(trace, "event")
                                        .map(event -> "; " + attributes(event, "time:timestamp"))
                                        .collect(joining())))
                .containsExactly(
                        "string 1/p; date 2000-01-01T00:01:00.000+00:00; date 2000-01-01T01:30:00.000+00:00",
                        "string 2/p; date 2000-01-01T00:05:00.000+00:00");
    }

    @Test
    void anExtraColumnNeverStandsInForAStandardAttribute() throws Exception {
        logger.logQueue(1, "wait").with("concept:name", "other");
        Element event = children(xes(logger.toLog()), "trace")
                .flatMap(trace -> children(trace, "event"))
                .findFirst()
                .orElseThrow();
        assertThat(attributes(event, "concept:name")).isEqualTo("string wait");
        assertThat(EventLog.read(folder.resolve("log.xes")).row(0).get("concept:name"))
                .isEqualTo("other");
    }

    @Test
    void aChangeOfTheClockIsARowWithItsShiftInSeconds() {
        EventLog autumn = Logs.csv(
                "patient,activity,time\n1,b,2024-10-27T02:10+01:00\n1,a,2024-10-27T02:30+02:00\n1,c,2024-10-27T03:00+01:00\n");
        assertThat(autumn.toCsv()).isEqualTo("""
                entity_id,event_type,event,time,value
                ,run,start,0,2024-10-27T02:30
                ,run,utc_offset,0,7200
                ,run,clock_change,40,-3600
                1,queue,b,40,
                1,queue,a,0,
                1,queue,c,90,
                """);
    }

    @Test
    void whatAFormatCannotHoldIsRefused() {
        assertThatThrownBy(() -> written(logger.toLog(), "log.txt"))
                .hasMessageContaining("must end in .csv, .json, .jsonl or .xes");
        assertThatThrownBy(() -> written(Logs.of("1 1e12 arrive"), "log.xes"))
                .hasMessageContaining("too far off to be a date");
        logger.logQueue(1, "bell\007");
        assertThatThrownBy(() -> written(logger.toLog(), "log.xes"))
                .hasMessageContaining("\"bell?\" has a control character");
    }
}
