package io.flowreel.files.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Which encoding a source's bytes are in. */
final class Encodings {
    private Encodings() {}

    /** UTF-16 or UTF-8 if the bytes show it; otherwise Windows-1252. */
    static Charset shownBy(Source source) throws IOException {
        Charset unicode = unicode(source);
        return !unicode.equals(UTF_8) || isValid(source, UTF_8) ? unicode : Charset.forName("windows-1252");
    }

    /** UTF-16 if the first bytes show it; otherwise UTF-8. */
    static Charset unicode(Source source) throws IOException {
        byte[] head = source.head(2);
        if (head.length == 2) {
            int pair = (head[0] & 0xff) << 8 | (head[1] & 0xff);
            if (pair == 0xfffe || (head[0] != 0 && head[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if (pair == 0xfeff || (head[0] == 0 && head[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return UTF_8;
    }

    /** The encoding that the user gave, once all the bytes are known to be valid in it. */
    static Charset checked(Source source, Charset given) throws IOException {
        // With no byte-order mark Java takes UTF-16 as big-endian, which files from Windows never are.
        Charset charset =
                given.equals(StandardCharsets.UTF_16) && unicode(source).equals(StandardCharsets.UTF_16LE)
                        ? StandardCharsets.UTF_16LE
                        : given;
        if (!isValid(source, charset)) {
            throw new FileException(source.name() + ", line " + firstInvalidLine(source, charset)
                    + ": there are bytes that are not valid in " + given.name()
                    + ". Give another --encoding, or leave it out to have the encoding recognised.");
        }
        return charset;
    }

    private static boolean isValid(Source source, Charset charset) throws IOException {
        try (Reader in = new InputStreamReader(source.open(), charset.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    /** A reader would not do: it drops the good characters that it decoded together with the bad. */
    private static long firstInvalidLine(Source source, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 13);
        CharBuffer text = CharBuffer.allocate(1 << 15);
        long line = 1;
        char last = 0;
        try (InputStream in = source.open()) {
            while (true) {
                byte[] more = in.readNBytes(bytes.remaining());
                CoderResult result = decoder.decode(bytes.put(more).flip(), text.clear(), more.length == 0);
                bytes.compact();
                for (text.flip(); text.hasRemaining(); ) {
                    char next = text.get();
                    line += next == '\r' || (next == '\n' && last != '\r') ? 1 : 0;
                    last = next;
                }
                if (result.isError() || more.length == 0) {
                    return line;
                }
            }
        }
    }
}
