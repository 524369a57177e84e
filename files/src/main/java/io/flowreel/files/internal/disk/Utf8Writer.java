package io.flowreel.files.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;

/** A buffered writer that encodes a long text all at once, and so spares copying it to an array of characters. */
final class Utf8Writer extends BufferedWriter {
    private static final int LONG = 1 << 13;

    private final OutputStream bytes;

    Utf8Writer(OutputStream bytes) {
        super(new OutputStreamWriter(bytes, UTF_8), 1 << 15);
        this.bytes = bytes;
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        // Half of a pair has to meet its other half in the encoder.
        if (length < LONG
                || Character.isLowSurrogate(text.charAt(from))
                || Character.isHighSurrogate(text.charAt(from + length - 1))) {
            super.write(text, from, length);
        } else {
            flush();
            bytes.write(text.substring(from, from + length).getBytes(UTF_8));
        }
    }
}
