package io.flowreel.files.internal.disk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Bytes with a name, which can be read more than once. */
public final class Source {
    private interface Opener {
        /** Opens the bytes. Those that are stored, whose number is the source's size, pass through the meter. */
        InputStream open(UnaryOperator<InputStream> meter) throws IOException;
    }

    private final String name;
    private final long size;
    private final Opener opener;
    private final Progress progress;

    private Source(String name, long size, Opener opener, Progress progress) {
        this.name = name;
        this.size = size;
        this.opener = opener;
        this.progress = progress;
    }

    private Source(String name, long size, Opener opener) {
        this(name, size, opener, new Progress(share -> {}));
    }

    public static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new FileException(file + " is a folder, not a file.");
        }
        try {
            if (Files.isRegularFile(file)) {
                return new Source(file.toString(), Files.size(file), meter -> meter.apply(Files.newInputStream(file)));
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
            return new Source(name, bytes.length, meter -> meter.apply(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    /**
     * This source, reporting the share of the work of reading it that is done. The shares rise to 1, and there are at
     * most 200 of them, however often it is read.
     */
    public Source watched(DoubleConsumer share) {
        return new Source(name, size, opener, new Progress(share));
    }

    /** Tells whoever watches that a share of the work is done. */
    public void reach(double share) {
        progress.reach(share);
    }

    public String name() {
        return name;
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
        Opener inside = meter -> ReadLimits.unpacking(new GZIPInputStream(opener.open(meter), 1 << 16), name, size);
        return startsWith(0x1f, 0x8b) ? new Source(name, size, inside, progress) : this;
    }
}
