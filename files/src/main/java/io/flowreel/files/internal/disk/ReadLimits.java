package io.flowreel.files.internal.disk;

import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Locale;

/** The sizes past which input is refused. All are far above real use. */
public final class ReadLimits {
    public static final int ROWS = 100_000_000;
    public static final int COLUMNS = 16_384;
    public static final int FIELD = 1_000_000;
    public static final int DEPTH = 64;
    private static final long UNPACKED = 16L << 30;
    /** Anything may unpack to this size. Beyond it, real logs are never packed as tightly as the ratio. */
    private static final long UNPACKED_FREELY = 64L << 20;

    private static final int PACKING_RATIO = 250;

    private ReadLimits() {}

    public static FileException exceeded(String place, String what, long limit) {
        return new FileException(
                place + ": " + what + " is over the limit of " + String.format(Locale.ROOT, "%,d", limit) + ".");
    }

    /** The most bytes that a packed file of a size may unpack to. */
    public static long mostUnpacked(long packedSize) {
        return Math.min(UNPACKED, Math.max(UNPACKED_FREELY, packedSize * PACKING_RATIO));
    }

    /** The stream, which refuses to give far more than a packed file of a size can honestly hold. */
    public static InputStream unpacking(InputStream in, String name, long packedSize) {
        long most = mostUnpacked(packedSize);
        return new FilterInputStream(in) {
            private long given;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                given += Math.max(0, count);
                if (given > most) {
                    throw new FileException(name + " unpacks to over " + (most >> 20)
                            + " MB, the limit for a file of its size." + " If it really is a log, unpack it first.");
                }
                return count;
            }
        };
    }

    /** XML text that refuses a huge tag. The parser would hold all of it in memory before anyone could look at its size. */
    public static Reader shortTags(Reader xml, String name) {
        return new FilterReader(xml) {
            private int sinceTag;
            private int line = 1;
            private int lineOfTag = 1;

            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                for (int i = 0; i < count; i++) {
                    char next = into[offset + i];
                    line += next == '\n' ? 1 : 0;
                    lineOfTag = next == '<' ? line : lineOfTag;
                    sinceTag = next == '<' ? 0 : sinceTag + 1;
                }
                if (sinceTag > 8 * FIELD) { // a character may be written as several
                    throw exceeded(name + ", line " + lineOfTag, "the length of a value", FIELD);
                }
                return count;
            }
        };
    }
}
