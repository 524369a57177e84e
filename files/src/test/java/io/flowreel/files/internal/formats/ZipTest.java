package io.flowreel.files.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.files.internal.sheets.Read;
import io.flowreel.files.internal.sheets.Sheet;
import io.flowreel.files.internal.sheets.Sheets;
import io.flowreel.files.internal.workbooks.Book;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ZipTest {
    private static final String TEXT = "patient,event\n1,seen\n";
    private static final byte[] CSV = TEXT.getBytes(UTF_8);

    @Test
    void theOneFileIsFoundAmongFoldersAndClutter() {
        byte[] zip = Read.zipped(Map.of(
                "may/",
                new byte[0],
                "may/a.csv",
                CSV,
                "may/.DS_Store",
                CSV,
                "__MACOSX/may/._a.csv",
                CSV,
                "Thumbs.db",
                CSV));
        assertThat(Read.rows(zip)).containsExactly("patient|event", "1|seen");
        assertThat(Sheets.<String>read(Read.source(zip), Read.USUAL, Sheet::format))
                .endsWith(", zipped as \"may/a.csv\"");
    }

    @Test
    void itMayBeInAnyFormatThatIsRead() {
        for (byte[] inside : new byte[][] {
            Read.gzipped(CSV),
            "{\"patient\":1,\"event\":\"seen\"}".getBytes(UTF_8),
            new Book().sheet("Data", Book.rows(TEXT)).bytes()
        }) {
            assertThat(Read.rows(Read.zipped("a", inside))).containsExactly("patient|event", "1|seen");
        }
    }

    @Test
    void severalFilesAreNamed() {
        assertThat(Read.refusal(Read.zipped(Map.of("a.csv", CSV, "b.csv", CSV))))
                .hasMessage("visits is a zip of 2 files: \"a.csv\", \"b.csv\". Unpack it, and give the one to read.");
        assertThat(Read.refusal(Read.zipped(Map.of()))).hasMessage("visits is a zip with no file in it.");
        assertThat(Read.refusal(Read.zipped("a.zip", Read.zipped("a.csv", CSV))))
                .hasMessageContaining("another zip");
    }

    @Test
    void packingTwiceDoesNotRaiseTheLimit() {
        byte[] lines = new byte[65 << 20];
        Arrays.fill(lines, (byte) '\n');
        assertThat(Read.refusal(Read.zipped("a.gz", Read.gzipped(lines))))
                .hasMessageContaining("unpacks to over 64 MB");
    }

    @Test
    void damageAndPasswordsAreNamed() {
        byte[] zip = Read.zipped("a.csv", CSV);
        assertThat(Read.refusal(Arrays.copyOf(zip, 50))).hasMessageContaining("damaged or cut short");

        int listing = zip.length - 22 - 46 - "a.csv".length(); // the entry in the directory, before the closing record
        zip[listing + 16] ^= 1; // its checksum
        assertThat(Read.refusal(zip)).hasMessageContaining("damaged or cut short");
        zip[listing + 8] |= 1; // its flag for encryption
        assertThat(Read.refusal(zip)).hasMessageContaining("a zip with a password");
    }
}
