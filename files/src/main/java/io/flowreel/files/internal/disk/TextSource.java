package io.flowreel.files.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A source as text, in the encoding that its bytes show. */
public final class TextSource {
    private static final int SAMPLE = 1 << 16;

    private final Source source;
    private final Charset charset;
    private final String sample;

    private TextSource(Source source, Charset charset) throws IOException {
        this.source = source;
        this.charset = charset;
        try (Reader in = open()) {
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
        byte[] head;
        try (InputStream in = source.open()) {
            head = in.readNBytes(4);
        }
        if (head.length >= 2) {
            int pair = (head[0] & 0xff) << 8 | (head[1] & 0xff);
            if (pair == 0xfffe || (head[0] != 0 && head[1] == 0)) {
                return new TextSource(source, StandardCharsets.UTF_16LE);
            }
            if (pair == 0xfeff || (head[0] == 0 && head[1] != 0)) {
                return new TextSource(source, StandardCharsets.UTF_16BE);
            }
        }
        return new TextSource(source, isUtf8(source) ? UTF_8 : Charset.forName("windows-1252"));
    }

    private static boolean isUtf8(Source source) throws IOException {
        try (Reader in = new InputStreamReader(source.open(), UTF_8.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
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
        return charset.name().startsWith("UTF")
                ? List.of()
                : List.of(
                        name() + " is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.");
    }

    /** The text, without a byte-order mark. */
    public Reader open() throws IOException {
        var in = new BufferedReader(new InputStreamReader(source.open(), charset), SAMPLE);
        in.mark(1);
        if (in.read() != 0xfeff) {
            in.reset();
        }
        return in;
    }
}
