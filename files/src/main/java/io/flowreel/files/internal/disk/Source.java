package io.flowreel.files.internal.disk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Bytes with a name, which can be read more than once. */
public final class Source {
    private interface Opener {
        /** Opens the bytes. Those that are stored, whose number is the source's size, pass through the meter. */
        InputStream open(UnaryOperator<InputStream> meter) throws IOException;
    }

    /** Opens the bytes of a file inside another. */
    public interface Part {
        InputStream open() throws IOException;
    }

    private final String name;
    private final long size;
    private final long packedSize;
    private final Opener opener;
    private final Progress progress;

    /** The file that has just these bytes, if there is one. */
    private final @Nullable Path file;

    private Source(String name, long size, long packedSize, Opener opener, Progress progress, @Nullable Path file) {
        this.name = name;
        this.size = size;
        this.packedSize = packedSize;
        this.opener = opener;
        this.progress = progress;
        this.file = file;
    }

    private Source(String name, long size, Opener opener, @Nullable Path file) {
        this(name, size, size, opener, new Progress(share -> {}), file);
    }

    public static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new FileException(file + " is a folder, not a file."
                    + (Files.exists(file.resolve("_SUCCESS"))
                            ? " Have Spark write one part, with coalesce(1), and give that file."
                            : ""));
        }
        try {
            if (Files.isRegularFile(file)) {
                return new Source(
                        file.toString(), Files.size(file), meter -> meter.apply(Files.newInputStream(file)), file);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return of(pipe, file.toString());
            }
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    public static Source of(InputStream in, String name) {
        try {
            byte[] bytes = in.readAllBytes();
            return new Source(name, bytes.length, meter -> meter.apply(new ByteArrayInputStream(bytes)), null);
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    /**
     * This source, reporting the share of the work of reading it that is done. The shares rise to 1, and there are at
     * most 200 of them, however often it is read.
     */
    public Source watched(DoubleConsumer share) {
        return new Source(name, size, packedSize, opener, new Progress(share), file);
    }

    /** Tells whoever watches that a share of the work is done. */
    public void reach(double share) {
        progress.reach(share);
    }

    public String name() {
        return name;
    }

    /** The number of bytes, before any gzip is undone. */
    public long size() {
        return size;
    }

    /** The number of bytes on disk that these come from, by which the limit on unpacking is set. */
    public long packedSize() {
        return packedSize;
    }

    /** The bytes in any order. Unless they are a plain file, they are all taken into memory. */
    public SeekableByteChannel channel() throws IOException {
        if (file != null) {
            return Files.newByteChannel(file);
        }
        try (InputStream in = open()) {
            return new SeekableInMemoryByteChannel(in.readAllBytes());
        }
    }

    /** The bytes, for a look that is no great part of the work. */
    public InputStream open() throws IOException {
        return opener.open(UnaryOperator.identity());
    }

    /** The bytes, for a pass over them that takes the work from one share to another. */
    public InputStream open(double from, double to) throws IOException {
        return opener.open(stored -> progress.following(stored, size, from, to));
    }

    /** The first bytes, or all if there are fewer. */
    public byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    public boolean startsWith(int... bytes) throws IOException {
        byte[] head = head(bytes.length);
        return head.length == bytes.length && IntStream.range(0, head.length).allMatch(i -> head[i] == (byte) bytes[i]);
    }

    /** What is inside, if this is gzipped; otherwise this. */
    public Source unpacked() throws IOException {
        Opener inside =
                meter -> ReadLimits.unpacking(new GZIPInputStream(opener.open(meter), 1 << 16), name, packedSize);
        return startsWith(0x1f, 0x8b) ? new Source(name, size, packedSize, inside, progress, null) : this;
    }

    /** A file of a size that is packed in this one. However deep it lies, its limit follows from the bytes on disk. */
    public Source part(long partSize, long packedPartSize, Part part) {
        long packed = Math.min(packedSize, packedPartSize);
        Opener inside = meter -> meter.apply(ReadLimits.unpacking(part.open(), name, packed));
        return new Source(name, partSize, packed, inside, progress, null);
    }
}
