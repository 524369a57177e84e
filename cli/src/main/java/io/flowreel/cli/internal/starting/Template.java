package io.flowreel.cli.internal.starting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.disk.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a file that we write for a user, with gaps such as {@code @name@}. */
final class Template {
    private Template() {}

    /** Fills the gaps in one pass, so that a value is never taken for a gap. The values must be fit for the file's language. */
    static String filled(String file, Map<String, String> values) {
        String text = new String(resource(Template.class, file + ".txt").orElseThrow(), UTF_8);
        return Pattern.compile("@(\\w+)@")
                .matcher(text)
                .replaceAll(gap -> Matcher.quoteReplacement(requireNonNull(values.get(gap.group(1)))));
    }

    static Optional<byte[]> resource(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }
}
