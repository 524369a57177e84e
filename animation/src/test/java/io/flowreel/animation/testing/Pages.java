package io.flowreel.animation.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;

/** Reads an animation's page with no browser. */
public final class Pages {
    private Pages() {}

    /** A page's text, and that of all the data that is packed in it. */
    public static String unpacked(Path page) throws IOException {
        var text = new StringBuilder(Files.readString(page));
        for (MatchResult packed : Pattern.compile("(?<=[\">])e[AFJN][\\w+/=]{40,}")
                .matcher(text.toString())
                .results()
                .toList()) {
            try (var in = new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getDecoder().decode(packed.group())))) {
                text.append(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return text.toString();
    }
}
