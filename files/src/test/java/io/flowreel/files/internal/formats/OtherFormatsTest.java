package io.flowreel.files.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.files.internal.sheets.Read;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherFormatsTest {
    @ParameterizedTest
    @CsvSource({
        "255044462d312e37, a PDF",
        "000100005374616e6461726420414345204442, an Access database",
        "53514c69746520666f726d61742033, an SQLite database",
        "000000000000000000000000c2ea8160, a SAS data set",
        "24464c3240282329, an SPSS data file",
        "3c73746174615f6474613e, a Stata data set",
        "72020100, a Stata data set",
        "580a00000003, an R data file",
        "524458330a580a, an R data file",
        "4152524f5731, a Feather or Arrow file",
        "377abcaf271c, a 7z archive",
        "526172211a07, a rar archive",
        "425a6839314159265359, a bzip2",
        "fd377a585a, an xz file",
        "28b52ffd, a Zstandard",
        "d0cf11e0a1b11ae1, an old .xls workbook"
    })
    void aFormatIsNamedByItsFirstBytesEvenIfGzipped(String start, String name) {
        byte[] bytes = Arrays.copyOf(HexFormat.of().parseHex(start), 600);
        assertThat(Read.refusal(bytes)).hasMessageStartingWith("visits is " + name);
        assertThat(Read.refusal(Read.gzipped(bytes))).hasMessageStartingWith("visits is " + name);
    }

    @Test
    void tarAndPasswordsShowFurtherIn() {
        var tar = ByteBuffer.allocate(1024).put(0, "a.csv".getBytes(UTF_8)).put(257, "ustar".getBytes(UTF_8));
        assertThat(Read.refusal(tar.array())).hasMessageContaining("a tar archive");
        var locked = ByteBuffer.allocate(2048).putInt(0xd0cf11e0).put(1152, "EncryptedPackage".getBytes(UTF_16LE));
        assertThat(Read.refusal(locked.array())).hasMessageContainingAll("a password", "save a copy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <html xmlns:x='urn:schemas-microsoft-com:office:excel'>                            | a web page
            <!-- saved --> <!DOCTYPE HTML PUBLIC>                                              | a web page
            <TABLE border=1><tr><td>a,b                                                        | a web page
            MIME-Version: 1.0~X-Document-Type: Workbook~Content-Type: multipart/related;       | a web archive
            <?xml version='1.0'?>~<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'> | an Excel 2003 XML
            """)
    void markupSavedAsAWorkbookIsNamed(String text, String name) {
        String markup = "\n" + text.replace('~', '\n');
        for (byte[] bytes : new byte[][] {markup.getBytes(UTF_8), markup.getBytes(UTF_16)}) {
            assertThat(Read.refusal(bytes)).hasMessageContainingAll("visits is " + name, "save it as .xlsx or CSV");
        }
    }

    @ParameterizedTest
    @CsvSource({"xl/workbook.bin, .xlsb", "word/document.xml, .docx", "content.xml, .ods"})
    void aZippedDocumentIsNamed(String part, String name) {
        byte[] type = "application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8);
        assertThat(Read.refusal(Read.zipped(Map.of(part, new byte[1], "mimetype", type))))
                .hasMessageContainingAll(name, "as .xlsx or CSV");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PARENT", "BZh1", "FEA1", "X", "<id>", "Date: in", "RDX2"})
    void aHeadingIsNotTakenForAFormat(String heading) {
        assertThat(Read.rows((heading + ",b\n1,2").getBytes(ISO_8859_1))).containsExactly(heading + "|b", "1|2");
    }
}
