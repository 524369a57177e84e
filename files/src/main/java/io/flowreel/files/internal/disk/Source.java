package io.flowreel.files.internal.disk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Bytes with a name, which can be read more than once. */
public final class Source {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final long size;
    private final Opener opener;

    private Source(String name, long size, Opener opener) {
        this.name = name;
        this.size = size;
        this.opener = opener;
    }

    public static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new FileException(file + " is a folder, not a file.");
        }
        try {
            if (Files.isRegularFile(file)) {
                return new Source(file.toString(), Files.size(file), () -> Files.newInputStream(file));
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
            return new Source(name, bytes.length, () -> new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    public String name() {
        return name;
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    public boolean startsWith(int... bytes) throws IOException {
        try (InputStream in = open()) {
            byte[] head = in.readNBytes(bytes.length);
            return head.length == bytes.length
                    && IntStream.range(0, head.length).allMatch(i -> head[i] == (byte) bytes[i]);
        }
    }

    /** What is inside, if this is gzipped; otherwise this. */
    public Source unpacked() throws IOException {
        return startsWith(0x1f, 0x8b)
                ? new Source(name, size, () -> ReadLimits.unpacking(new GZIPInputStream(open(), 1 << 16), name, size))
                : this;
    }
}
