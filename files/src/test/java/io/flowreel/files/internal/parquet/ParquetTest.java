package io.flowreel.files.internal.parquet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.sheets.Read;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.Sheets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files come from other programs, by way of {@code make.py} beside them. */
class ParquetTest {
    private static byte[] file(String name) throws IOException {
        try (InputStream in = ParquetTest.class.getResourceAsStream("/parquet/" + name + ".parquet")) {
            return requireNonNull(in).readAllBytes();
        }
    }

    @Test
    void everyTypeIsTextAndNullIsEmpty() throws IOException {
        assertThat(Read.rows(file("types")))
                .containsExactly(
                        "text|int8|uint32|int64|float|double|flag|decimal|date|time|fine_time|ms|us_utc|ns",
                        "Zoë|-5|4000000000|9007199254740993|0.1|1234567890123456|true|-12.5|2031-05-06|7:08:00"
                                + "|23:00:01.000005|2031-05-06T07:08:09.123|1969-12-31T23:00:00Z"
                                + "|1970-01-01T00:00:01.000000001",
                        "NA||||||false|||||||");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "snappy", "gzip", "zstd", "lz4", "v2", "delta", "lengths"})
    void everyCodecAndEncodingGivesTheSameRows(String name) throws IOException {
        var expected = new ArrayList<>(List.of("n|ward|half|even"));
        for (int i = 0; i < 300; i++) {
            expected.add((i * i - 500) + "|" + (i % 7 == 0 ? "" : "ward " + i / 20) + "|" + i / 2
                    + (i % 2 == 0 ? "|true" : ".5|false"));
        }
        assertThat(Read.rows(file(name))).isEqualTo(expected);
    }

    @Test
    void int96IsADateTimeAndABlankRowIsSkipped() throws IOException {
        assertThat(Read.rows(file("int96"))).containsExactly("at", "2031-05-06T07:08:09.123");
    }

    @Test
    void pandasGivesItsIndexAndItsLengthsOfTime() throws IOException {
        assertThat(Read.rows(file("pandas")))
                .containsExactly("ward|stay|", "Oak|26:00:00|3", "Elm|1:30:00|7", "Oak|26:00:00|3");
    }

    @Test
    void duckDbsOwnTypesAreRead() throws IOException {
        assertThat(Read.rows(file("duckdb")))
                .endsWith(
                        "1.25|2031-05-06T07:00:00Z|2031-05-06T08:00:00|24:30:00|00112233-4455-6677-8899-aabbccddeeff");
    }

    @Test
    void recordsAreFlattenedAndListsAreLeftOutByName() throws IOException {
        assertThat(Read.rows(file("nested"))).containsExactly("ward.name|ward.beds|id", "Elm|4|1", "||2");
        assertThat(Sheets.<List<String>>read(Read.source(file("nested")), Read.USUAL, Sheet::notes))
                .containsExactly("visits has columns of lists or maps, which were left out: \"codes\".");
    }

    @Test
    void aFileOnDiskReportsItsRowsAsProgress(@TempDir Path folder) throws IOException {
        var shares = new ArrayList<Double>();
        var source = Source.of(Files.write(folder.resolve("a"), file("zstd"))).watched(shares::add);
        Sheets.read(source, Read.USUAL, sheet -> {
            while (sheet.next() && sheet.line() < 150) {
                assertThat(shares).allMatch(share -> share < 0.5);
            }
            return assertThat(shares).endsWith(0.5);
        });
    }

    @Test
    void aCodecThatIsNotReadIsNamed() {
        assertThatThrownBy(() -> Read.rows(file("brotli")))
                .hasMessageContainingAll("visits, row 1, column \"id\"", "Brotli", "snappy, gzip or zstd");
    }

    @Test
    void aFileThatIsCutShortSaysSo() {
        assertThatThrownBy(() -> Read.rows(Arrays.copyOf(file("snappy"), 500)))
                .hasMessageStartingWith("visits: this Parquet file is damaged or cut short.");
    }

    @Test
    void aHeadingMayStartLikeParquet() {
        assertThat(Read.rows("PAR1,PAR2\n1,2\n")).containsExactly("PAR1|PAR2", "1|2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"types", "nested", "duckdb"})
    void anyByteMayBeWrongWithNothingWorseThanARefusal(String name) throws IOException {
        byte[] bytes = file(name);
        for (int at = 4; at < bytes.length; at++) {
            byte[] damaged = bytes.clone();
            damaged[at] = (byte) ~damaged[at];
            Throwable thrown = catchThrowable(() -> Read.rows(damaged));
            assertThat(thrown == null || thrown instanceof FileException)
                    .as("byte %d gives %s", at, thrown)
                    .isTrue();
        }
    }
}
