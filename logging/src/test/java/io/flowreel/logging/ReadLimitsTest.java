package io.flowreel.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.testing.FileForms;
import io.flowreel.logging.testing.Logs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadLimitsTest {
    private static final String HEADER = "patient,activity,time\n";

    @Test
    void whatIsPastALimitIsRefusedByName() {
        assertThatThrownBy(() -> Logs.csv(HEADER + "1," + "a".repeat(1_000_001) + ",0\n"))
                .hasMessageContainingAll("line 2, column 2", "length of a field");
        assertThatThrownBy(() -> Logs.csv(HEADER + "1,a,0" + ",".repeat(20_000) + "\n"))
                .hasMessageContaining("number of columns");
        assertThatThrownBy(() -> Logs.csv("[{\"a\":" + "[".repeat(100_000))).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> Logs.csv("<log>\r\n\n<a b='" + "a\n".repeat(4_500_000)))
                .hasMessageContainingAll(", line 3:", "length of a value");
        assertThatThrownBy(() -> Logs.csv("<log>" + "<a>".repeat(100_000))).hasMessageContaining("depth of the XML");
        assertThatThrownBy(() -> LogCheck.of(Logs.csv(IntStream.range(0, 2001)
                        .mapToObj(i -> "1,a" + i + ",0\n")
                        .collect(joining("", HEADER, "")))))
                .hasMessageContaining("limit is 2,000");
    }

    @Test
    void aSmallFileThatUnpacksToAHugeOneIsRefused() throws IOException {
        var packed = new ByteArrayOutputStream();
        packed.write(FileForms.gzip(HEADER.getBytes(UTF_8)));
        byte[] megabyte = FileForms.gzip("\n".repeat(1 << 20).getBytes(UTF_8));
        for (int i = 0; i < 70; i++) {
            packed.write(megabyte);
        }
        assertThatThrownBy(() ->
                        EventLog.read(new ByteArrayInputStream(packed.toByteArray()), "log.gz", ReadOptions.defaults()))
                .hasMessageContaining("unpacks to over 64 MB");
    }

    @Test
    void xmlEntitiesAreNeverExpanded(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        String xml = "<!DOCTYPE log [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><log><trace>&x;</trace></log>";
        assertThatThrownBy(() -> Logs.csv(xml)).hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> Logs.csv("<!--" + " ".repeat(70_000) + "-->" + xml))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("hidden");
    }

    @Test
    void anOpenQuoteDoesNotSwallowLaterRows() {
        assertThatThrownBy(() -> Logs.csv("patient,activity,time,note\n1,a,0,\"oops\n2,a,1,\n"))
                .hasMessageContainingAll("line 2", "never closed");
    }
}
