package io.flowreel.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.Logs;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ciw's records and other tools' XES, as the rows that they stand for. */
class OtherToolsTest {
    private static final String CIW = "id_number,node,arrival_date,service_start_date,exit_date,destination";

    @Test
    void aCiwCustomersVisitsAreOneJourneyInEachRun() {
        EventLog log = Logs.csv(
                "run,customer_class,server_id," + CIW + "\n" + """
                1,adult,2,7,2,4,5,9,-1
                1,adult,1,7,1,0,1,4,2
                2,child,False,7,1,10,10,11,-1
                """,
                ReadOptions.defaults().timeUnit(ChronoUnit.HOURS));
        assertThat(log.timeUnit()).isEqualTo(ChronoUnit.HOURS);
        assertThat(log)
                .map(row -> Stream.of("run_number", "pathway", "time", "event_type", "event", "resource", "resource_id")
                        .map(row::get)
                        .collect(joining(" "))
                        .strip())
                .containsExactly(
                        "1 adult 0 arrival_departure arrival",
                        "1 adult 0 queue node_1_wait_begins",
                        "1 adult 1 resource_use node_1_begins node_1 1",
                        "1 adult 4 resource_use_end node_1_complete node_1 1",
                        "1 adult 4 queue node_2_wait_begins",
                        "1 adult 5 resource_use node_2_begins node_2 2",
                        "1 adult 9 resource_use_end node_2_complete node_2 2",
                        "1 adult 9 arrival_departure depart",
                        "2 child 10 arrival_departure arrival",
                        "2 child 10 queue node_1_wait_begins",
                        "2 child 10 resource_use node_1_begins node_1",
                        "2 child 11 resource_use_end node_1_complete node_1",
                        "2 child 11 arrival_departure depart");
        assertThat(LogCheck.of(log).problems()).isEmpty();
    }

    // Each record is the node, the arrival, the start, the exit, the destination and the type. A ! marks pre-emption.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,0,None,0,None,baulk                              | 0 a_balked, 0 depart
            1,0,1,2,,interrupted service                       | 0 a_wait_begins, 1 a_begins, 2 a_complete!, 2 a_wait_begins!
            1,0,3,5,-1,service; 1,0,1,2,,interrupted service   | 0 a_wait_begins, 1 a_begins, 2 a_complete!, 2 a_wait_begins!, 3 a_begins, 5 a_complete, 5 depart
            1,0,1,2,1,interrupted service; 1,2,,4,0,renege     | 0 a_wait_begins, 1 a_begins, 2 a_complete!, 2 a_wait_begins, 4 a_reneged, 4 depart
            """)
    void ciwsInterruptionsAndBalksKeepTheirMeaning(String records, String rows) {
        EventLog log = Logs.csv(
                CIW + ",record_type\n7," + records.replace("; ", "\n7,"),
                ReadOptions.defaults().nodeNames("a"));
        assertThat(log.stream()
                        .map(row -> row.get("time") + " " + row.event()
                                + row.get("outcome").replace("preempted", "!"))
                        .collect(joining(", ")))
                .isEqualTo("0 arrival, " + rows);
    }

    @Test
    void whatCiwsRecordsLackIsSaid() {
        assertThat(LogCheck.of(Logs.csv(CIW + "\n1,1,0,0,1,2\n2,1,1,1,2,2\n3,1,2,2,3,-1\n"))
                        .problems())
                .singleElement()
                .asString()
                .contains("waiting at their next node (2)");
        assertThatThrownBy(() -> Logs.csv(CIW + "\n1,1,0,,1,-1\n"))
                .hasMessageEndingWith("line 2, column \"service_start_date\": the number is missing.");
        assertThatThrownBy(() ->
                        Logs.csv(CIW + "\n1,1,0,0,1,2\n", ReadOptions.defaults().nodeNames("desk")))
                .hasMessage("log.csv, line 2: there is a node 2, but --node-names gives 1 name.");
    }

    @Test
    void aTracesAttributesAreColumnsAndOneWithNoNameIsNumbered() {
        EventLog log = Logs.csv("""
                <log><string key="source" value="ward"/>
                <trace><string key="concept:name" value="A"/><event><string key="concept:name" value="in"/><int key="time" value="1"/></event></trace>
                <trace>
                  <event><string key="concept:name" value="out"><string key="concept:name" value="nested"/></string><int key="time" value="2"/></event>
                  <int key="age" value="81"/>
                </trace></log>""");
        assertThat(log)
                .map(LogRow::toString)
                .containsExactly(
                        "{entity_id=A, event_type=queue, event=in, time=1}",
                        "{entity_id=trace 2, event_type=queue, event=out, time=2, case:age=81}");
    }

    @Test
    void xmlThatIsNotXesIsNamed() {
        assertThatThrownBy(() -> Logs.csv("<?xml version='1.0'?><rss/>"))
                .hasMessage("log.csv is XML, but not an XES log.");
        assertThatThrownBy(() -> Logs.csv("<log>\n<trace></log>"))
                .hasMessageMatching("log.csv, line 2, column \\d+: this is not valid XML: .*trace.*");
    }
}
