package io.flowreel.files.internal.disk;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A source as text, in the encoding that is given or that its bytes show. */
public final class TextSource {
    private static final int SAMPLE = 1 << 16;

    private final Source source;
    private final Charset charset;
    private final boolean given;
    private final String sample;

    private TextSource(Source source, Charset charset, boolean given) throws IOException {
        this.given = given;
        this.source = source;
        this.charset = charset;
        try (Reader in = open(0, 0)) {
            char[] head = new char[SAMPLE];
            int length = 0;
            for (int read = 0; read >= 0 && length < SAMPLE; read = in.read(head, length, SAMPLE - length)) {
                length += read;
            }
            sample = new String(head, 0, length);
        }
        if (sample.indexOf('\0') >= 0) {
            throw new FileException(
                    source.name() + " has NUL characters, so it is not text in a format that can be read.");
        }
    }

    public static TextSource of(Source source) throws IOException {
        return of(source, Optional.empty());
    }

    /** All the text of a file, such as a model's source. */
    public static String read(Path file) {
        try (Reader in = of(Source.of(file)).open()) {
            var text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    /** The text in an encoding that is given, in which all of it must be valid; or else in the one that it shows. */
    public static TextSource of(Source source, Optional<Charset> encoding) throws IOException {
        return encoding.isPresent()
                ? new TextSource(source, Encodings.checked(source, encoding.get()), true)
                : new TextSource(source, Encodings.shownBy(source), false);
    }

    /** Text that its format says is UTF-8 or UTF-16, which saves a pass over it. */
    public static TextSource ofUnicode(Source source) throws IOException {
        return new TextSource(source, Encodings.unicode(source), true);
    }

    public String name() {
        return source.name();
    }

    public String encoding() {
        return charset.name();
    }

    /** The start of the text. */
    public String sample() {
        return sample;
    }

    /** What had to be assumed about the encoding. */
    public List<String> notes() {
        return given || charset.name().startsWith("UTF")
                ? List.of()
                : List.of(
                        name()
                                + " is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8, or give its --encoding.");
    }

    /** The text, without a byte-order mark. */
    public Reader open() throws IOException {
        return open(0, 1);
    }

    /** As {@link #open()}, for a pass over the text that takes the work of reading from one share to another. */
    public Reader open(double from, double to) throws IOException {
        var in = new BufferedReader(new InputStreamReader(source.open(from, to), charset), SAMPLE);
        in.mark(1);
        if (in.read() != 0xfeff) {
            in.reset();
        }
        return in;
    }
}
