package io.flowreel.files.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.flowreel.files.internal.disk.FileException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a;b~x;1,250|comma", "a;b~x;1.250|comma", "a,b~x,\"1,250\"|point"})
    void aDoubtOffersTheLikelierMark(String text, String mark) {
        var source = Read.source(text.replace('~', '\n').getBytes(UTF_8));
        FileException doubt = assertThrows(
                FileException.class,
                () -> Sheets.read(source, Read.USUAL, sheet -> sheet.next() ? sheet.number(1) : 0));
        assertThat(doubt).hasMessageContaining("could be 1.250 or 1250");
        assertThat(doubt.remedy()).containsExactly("--decimal", mark);
    }
}
