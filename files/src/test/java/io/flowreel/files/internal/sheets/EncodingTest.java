package io.flowreel.files.internal.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EncodingTest {
    private static SheetOptions in(String encoding) {
        return new SheetOptions(
                List.of(), Optional.empty(), Optional.of(Charset.forName(encoding)), (char) 0, List.of());
    }

    @Test
    void aGivenEncodingIsUsedWithNoWarning() {
        var source = Read.source("ward,n\n\u00a3\u00f3d\u00bc,1\n".getBytes(ISO_8859_1));
        assertThat(Read.rows(source, in("ISO-8859-2"))).containsExactly("ward|n", "Łódź|1");
        assertThat(Sheets.<List<String>>read(source, in("ISO-8859-2"), Sheet::notes))
                .isEmpty();
    }

    @Test
    void utf16WithNoMarkMayBeLittleEndian() {
        assertThat(Read.rows(Read.source("a,b\n1,2".getBytes(UTF_16LE)), in("UTF-16")))
                .containsExactly("a|b", "1|2");
    }

    @Test
    void invalidBytesAreRefusedWithTheirLine() {
        var source = Read.source(("a,b\r\n" + "1,2\r\n".repeat(5000) + "caf\u00e9,3\r\n4,5").getBytes(ISO_8859_1));
        assertThatThrownBy(() -> Read.rows(source, in("UTF-8")))
                .hasMessageStartingWith("visits, line 5002: there are bytes that are not valid in UTF-8.");
    }
}
