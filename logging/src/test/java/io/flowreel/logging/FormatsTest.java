package io.flowreel.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import io.flowreel.logging.testing.FileForms;
import io.flowreel.logging.testing.Logs;
import java.io.ByteArrayInputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FormatsTest {
    private static final String CLEAN = """
            entity_id,event_type,event,time,pathway,resource_id
            Zoë,arrival_departure,arrival,0.5,minor,
            Zoë,queue,café_wait_begins,0.5,minor,
            Zoë,resource_use,café_begins,12.25,,2
            Zoë,resource_use_end,café_complete,1040.75,,2
            Zoë,arrival_departure,depart,1041,,
            """;

    private static EventLog read(byte[] bytes, ReadOptions options) {
        return EventLog.read(new ByteArrayInputStream(bytes), "log", options);
    }

    @TestFactory
    Stream<DynamicTest> everyFormGivesTheSameLog() {
        return FileForms.of(CLEAN).entrySet().stream()
                .map(form -> DynamicTest.dynamicTest(
                        form.getKey(),
                        () -> assertThat(read(form.getValue(), ReadOptions.defaults())
                                        .toCsv())
                                .isEqualTo(CLEAN)));
    }

    @Test
    void eventTypesAreRecognisedInAnyCaseAndSpacing() {
        assertThat(Logs.csv(CLEAN.replace("arrival_departure,arrival", " Arrival Departure ,Arrival")
                                .replace("resource_use,", "RESOURCE-USE,"))
                        .toCsv())
                .isEqualTo(CLEAN);
    }

    @Test
    void aNumberThatCouldBeReadInTwoWaysIsSettledByOthersOrAskedAbout() {
        String text = "patient;activity;time\n1;a;1,234\n";
        assertThatThrownBy(() -> Logs.csv(text)).hasMessageContainingAll("line 2", "1.234 or 1234", "--decimal");
        assertThat(Logs.csv(text, ReadOptions.defaults().decimalMark('.'))
                        .row(0)
                        .time())
                .isEqualTo(1234);
        assertThat(Logs.csv(text + "1;b;2,5\n").row(0).time()).isEqualTo(1.234);
        assertThat(Logs.csv(text + "1;b;2,000.5\n").row(0).time()).isEqualTo(1234);
    }

    @Test
    void aWorkbooksSheetIsChosenAndItsDateCellsAreDates() {
        byte[] bytes = FileForms.workbook(book -> {
            FileForms.fill(book.newWorksheet("April"), "patient,activity,time\n1,x,0");
            var may = book.newWorksheet("May");
            FileForms.fill(may, "patient,activity,time\n1,a\n1,b");
            for (int row = 1; row <= 2; row++) {
                may.value(row, 2, LocalDateTime.of(2024, 5, 2, 9, 0).plusMinutes(95L * row));
                may.style(row, 2).format("dd/mm/yyyy hh:mm").set();
            }
        });
        assertThatThrownBy(() -> read(bytes, ReadOptions.defaults())).hasMessageContainingAll("April, May", "--sheet");
        EventLog log = read(bytes, ReadOptions.defaults().sheet("may"));
        assertThat(Logs.moves(log)).containsExactly("1 0 a", "1 95 b");
        assertThat(log.start()).contains(LocalDateTime.of(2024, 5, 2, 10, 35));
    }

    @Test
    void anotherToolsXesHasUsesWhereItHasStarts() {
        String event =
                "<event><string key='concept:name' value='%s'/><string key='lifecycle:transition' value='%s'/><date key='time:timestamp' value='2024-03-01T%s:00.000+01:00'/></event>";
        String xes =
                "<?xml version='1.0'?><log xmlns='http://www.xes-standard.org/'><global scope='event'><string key='concept:name' value='none'/></global><trace><string key='concept:name' value='A&amp;B'/>"
                        + Stream.of("desk complete 08:00", "scan start 08:10", "scan complete 08:40")
                                .map(row -> event.formatted((Object[]) row.split(" ")))
                                .collect(joining())
                        + "</trace></log>";
        assertThat(read(FileForms.gzip(xes.getBytes(UTF_8)), ReadOptions.defaults())
                        .stays())
                .extracting(Stay::toString, Stay::isUse)
                .containsExactly(tuple("A&B at desk from 0 to 10", false), tuple("A&B at scan from 10 to 40", true));
    }

    @Test
    void rowsWithAStartAndAnEndAreUses() {
        EventLog log = Logs.csv("""
                Patient,Activity,Start,End
                1,scan,2024-03-01 09:30,2024-03-01 10:00
                1,triage,2024-03-01 09:00,2024-03-01 09:30
                2,triage,2024-03-01 09:45,
                3,triage,2024-03-01 09:50,2024-03-01 09:40
                """);
        assertThat(log.stays())
                .extracting(Stay::toString)
                .containsExactly("1 at triage from 0 to 30", "1 at scan from 30 to 60", "2 at triage from 45");
        assertThat(LogCheck.of(log).problems())
                .singleElement()
                .asString()
                .contains("1 of 4 rows cannot be used", "line 5, column \"End\": it ends before it starts.");
    }

    @Test
    void ciwsRecordsBecomeWaitsUsesAndGivingUp() {
        EventLog log = Logs.csv("""
                id_number,node,arrival_date,service_start_date,exit_date,destination,server_id,record_type
                1,1,0,1,4,2,1.0,service
                2,1,2,,3,False,,renege
                """, ReadOptions.defaults().nodeNames("desk", "doctor"));
        assertThat(Logs.moves(log))
                .containsExactly(
                        "1 0 arrival",
                        "1 0 desk_wait_begins",
                        "1 1 desk_begins 1",
                        "2 2 arrival",
                        "2 2 desk_wait_begins",
                        "2 3 desk_reneged",
                        "2 3 depart",
                        "1 4 desk_complete 1",
                        "1 4 doctor_wait_begins");
    }

    @Property(tries = 600, seed = "7")
    void damagedInputGivesALogOrOurOwnError(@ForAll long seed) {
        var random = new Random(seed);
        byte[] bytes = SAMPLES.get(random.nextInt(SAMPLES.size())).clone();
        for (int harm = random.nextInt(4); harm >= 0; harm--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : (byte) "\",;\n{[<&-e9".charAt(random.nextInt(11));
        }
        byte[] damaged = random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
        Throwable thrown = catchThrowable(() -> LogCheck.of(read(damaged, ReadOptions.defaults())));
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(InputException.class).hasMessageStartingWith("log");
        }
    }

    private static final List<byte[]> SAMPLES = Stream.concat(
                    FileForms.of(CLEAN).values().stream(),
                    Stream.of(
                                    "<log><trace><event><string key='concept:name' value='a'/><date key='time:timestamp' value='2024-03-01T08:00:00Z'/></event></trace></log>",
                                    "patient,activity,start,end\n1,a,13/03/2024 9:00 pm,14 Mar 2024 10:00\n",
                                    "id_number,node,arrival_date,service_start_date,exit_date,destination\n1,1,0,1,4,2\n")
                            .flatMap(text -> Collections.nCopies(4, text.getBytes(UTF_8)).stream()))
            .toList();
}
