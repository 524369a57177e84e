package io.flowreel.files.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class Utf8WriterTest {
    /** The cuts fall anywhere, which may be between the two halves of an emoji. */
    @Property(seed = "1", tries = 40)
    void longAndShortPiecesComeOutInOrder(@ForAll long seed) throws IOException {
        String text = "aé😷".repeat(20_000);
        var random = new Random(seed);
        var bytes = new ByteArrayOutputStream();
        try (var writer = new Utf8Writer(bytes)) {
            for (int from = 0, length; from < text.length(); from += length) {
                length = Math.min(text.length() - from, random.nextInt(random.nextBoolean() ? 9 : 20_000));
                writer.write(text, from, length);
            }
        }

        assertThat(bytes.toString(UTF_8)).isEqualTo(text);
    }
}
