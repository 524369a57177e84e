package io.flowreel.logging.extracts;

import static io.flowreel.logging.extracts.Extracts.read;
import static io.flowreel.logging.extracts.Extracts.said;
import static io.flowreel.logging.extracts.Extracts.stays;
import static io.flowreel.logging.extracts.Extracts.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.ReadOptions;
import io.flowreel.logging.testing.Logs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeing, overriding and saving how a file is read. */
class ControlTest {
    private static final String SITES = """
            spell_id,nhs_number,site,age,ward,start,end
            s9,4857773456,North,81,Elm,13/06/2024 09:00,13/06/2024 10:00
            s2,9434765919,South,40,Elm,13/06/2024 08:00,13/06/2024 08:30
            s5,4857773456,East,81,Oak,13/06/2024 11:00,13/06/2024 11:10
            """;

    @TempDir
    Path folder;

    @Test
    void theReadingIsStated() {
        assertThat(said(read(SITES)))
                .contains(
                        "Each row is a stay at one step.",
                        "Ids from \"spell_id\"; steps from \"ward\"; starts from \"start\"; ends from \"end\".",
                        "Dates have the day first.");
    }

    @Test
    void oneRefusalHasEveryQuestionAndOptionsThatWork() {
        String csv = "id,start,duration\n1,01/02/2024 09:00,15\n";
        assertThatThrownBy(() -> read(csv))
                .hasMessageContainingAll("what unit \"duration\" is in", "01/02/2024")
                .hasMessageEndingWith("\n  --length-unit minutes --date-format dmy");
        assertThat(stays(csv, "length-unit", "minutes", "date-format", "dmy"))
                .containsExactly("1 at stay from 0 to 15");
    }

    @Test
    void aColumnIsOfferedAsTheTimeOnlyIfItRises() {
        assertThatThrownBy(() -> read("case,activity,tick\n1,a,1\n1,b,4\n2,a,6\n"))
                .hasMessageEndingWith("--time-col tick");
        assertThatThrownBy(() -> read("event,x,y\na,300,90\nb,100,70\nc,200,20\n"))
                .hasMessageContaining("None holds times");
    }

    @Test
    void aFileWithNoRowsIsNotAskedAbout() {
        assertThatThrownBy(() -> read("spell_id,ward,came,went\n")).hasMessage("log.csv has headings, but no rows.");
    }

    @Test
    void noneSaysThatThereIsNoSuchColumn() {
        assertThat(stays(SITES, "event-col", "none", "entity-col", "none")).contains("1 at stay from 60 to 120");
    }

    @Test
    void whereKeepsAnyOfOneColumnsValuesInAllOfTheColumns() {
        assertThat(stays(SITES, "where", "site=North", "where", "site=East"))
                .containsExactly("s9 at Elm from 0 to 60", "s5 at Oak from 120 to 130");
        EventLog both = read(SITES, "where", "age=81", "where", "ward=Oak");
        assertThat(stays(both)).containsExactly("s5 at Oak from 0 to 10");
        assertThat(said(both)).contains("Only the 1 row with age=81, ward=Oak", "not the other 2");
        assertThatThrownBy(() -> read(SITES, "where", "site=Nort")).hasMessageContaining("Did you mean \"North\"?");
        assertThatThrownBy(() -> read(SITES, "where", "site=South", "where", "ward=Oak"))
                .hasMessageContaining("no row has all of");
    }

    @Test
    void anonymisingNumbersIdsByTheirTimesAndLeavesNoOtherId() {
        EventLog log = read(SITES, "anonymise", "true");
        assertThat(stays(log))
                .containsExactly("1 at Elm from 0 to 30", "2 at Elm from 60 to 120", "3 at Oak from 180 to 190");
        assertThat(log.stays()).extracting(stay -> stay.row().get("nhs_number")).containsExactly("1", "2", "2");
        assertThat(log.toCsv() + said(log)).doesNotContain("s9", "4857773456");
    }

    @Test
    void aSavedReadingSettlesWhatNextMonthsFileLeavesInDoubt() {
        Path saved = folder.resolve("reading.json");
        read(SITES, "where", "site=North").readOptions().write(saved);
        String next = SITES.replace("13/06", "01/07");
        assertThatThrownBy(() -> read(next)).hasMessageContaining("--date-format");
        EventLog log = Logs.csv(next, ReadOptions.defaults().load(saved));
        assertThat(log.start()).contains(LocalDateTime.of(2024, 7, 1, 9, 0));
        assertThat(stays(log)).containsExactly("s9 at Elm from 0 to 60");
    }

    /** Files that users have stored must open in every later release, so this one never changes. */
    @Test
    void aReadingOfTheFirstFormatIsUsedWhole() {
        ReadOptions options = ReadOptions.defaults().load(Path.of("src/test/resources/format-2/reading.json"));
        EventLog log = Logs.csv("""
                who,site,t3,t2,t1
                x,North,01/07/2024 12:00,01/07/2024 10:00,01/07/2024 09:00
                y,South,01/07/2024 12:00,01/07/2024 10:00,01/07/2024 08:00
                """, options);
        assertThat(log.start()).contains(LocalDateTime.of(2024, 1, 7, 9, 0));
        assertThat(stays(log)).containsExactly("1 at t_2_wait_begins from 0 to 1", "1 at gap_before_t_3 from 1 to 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"strat-col": "a"}          | Did you mean "start-col"?
            {"flowreel-reading": 2}     | from a later Flowreel
            {"stores": "some"}           | --stores must be shared or by-step
            {"max-left-out": 101}       | from 0 to 100
            {"split-after": -1}         | from 0 up, or never
            {"where": ["site"]}         | COLUMN=VALUE
            {"rename": ["a="]}          | OLD=NEW
            {"encoding": "klingon"}     | an encoding such as
            {"strict": "perhaps"}       | true or false
            {"sheet": ["a", "b"]}       | must be text
            """)
    void aBadReadingIsRefusedAtItsLine(String json, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("reading.json"), "\n" + json);
        assertThatThrownBy(() -> ReadOptions.defaults().load(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("reading.json, line 2", cause);
    }

    @Test
    void anEncodingCanBeGiven() {
        byte[] bytes = "case,activity,time\n1,Łóżko,0\n".getBytes(Charset.forName("ISO-8859-2"));
        assertThat(Logs.moves(EventLog.read(
                        new ByteArrayInputStream(bytes),
                        "log.csv",
                        ReadOptions.defaults().set("encoding", "iso-8859-2"))))
                .containsExactly("1 0 Łóżko");
    }

    @Test
    void progressRisesToTheWholeFile() {
        var shares = new ArrayList<Double>();
        Logs.csv(
                table("id,start,end", 50_000, i -> i + "," + i + "," + (i + 1)),
                ReadOptions.defaults().onProgress(shares::add));
        assertThat(shares).hasSizeGreaterThan(5).isSorted();
        assertThat(shares.get(shares.size() - 1)).isBetween(0.99, 1.0);
    }
}
