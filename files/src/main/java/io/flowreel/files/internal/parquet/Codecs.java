package io.flowreel.files.internal.parquet;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;

/** Unpacks pages. No native code is used. */
final class Codecs {
    private static final int NONE = 0;
    private static final int SNAPPY = 1;
    private static final int GZIP = 2;
    private static final int LZO = 3;
    private static final int BROTLI = 4;
    private static final int HADOOP_LZ4 = 5;
    private static final int ZSTD = 6;
    private static final int LZ4 = 7;

    private Codecs() {}

    /** The bytes of a page, which must unpack to a size. */
    static Bytes unpack(int codec, Bytes packed, int size) {
        if (codec == NONE || size == 0) {
            return packed.take(size);
        }
        try {
            return switch (codec) {
                // Snappy may copy from anywhere earlier in the page, so all of it must stay within reach.
                case SNAPPY -> all(new SnappyCompressorInputStream(packed.toStream(), Math.min(size, 1 << 24)), size);
                case GZIP -> all(new GZIPInputStream(packed.toStream(), 1 << 13), size);
                case LZ4 -> all(new BlockLZ4CompressorInputStream(packed.toStream()), size);
                case ZSTD -> zstd(packed.toArray(), size);
                case LZO -> throw notRead("LZO");
                case BROTLI -> throw notRead("Brotli");
                case HADOOP_LZ4 -> throw notRead("Hadoop's LZ4");
                default -> throw notRead("codec number " + codec);
            };
        } catch (Unreadable e) {
            throw e;
        } catch (IOException | RuntimeException e) { // the libraries report damage with whatever they run into
            throw Unreadable.damaged();
        }
    }

    private static Bytes all(InputStream in, int size) throws IOException {
        try (in) {
            byte[] page = in.readNBytes(size);
            Unreadable.unless(page.length == size);
            return new Bytes(page);
        }
    }

    /** This library is kept to the one codec that needs it, since newer JDKs print a notice when it is first used. */
    private static Bytes zstd(byte[] packed, int size) {
        byte[] page = new byte[size];
        Unreadable.unless(new ZstdDecompressor().decompress(packed, 0, packed.length, page, 0, size) == size);
        return new Bytes(page);
    }

    private static Unreadable notRead(String codec) {
        return Unreadable.because("it is compressed with " + codec
                + ", which is not read. Save the Parquet file with snappy, gzip or zstd.");
    }
}
