package io.flowreel.files.internal.disk;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files that appear whole or not at all, with the permissions of any that they replace. */
public final class AtomicFiles {
    /** Writes a file's bytes. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a file's text. */
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** What the name of a file that is still being written ends in. */
    public static final String PARTIAL = ".flowreel-partial";

    private AtomicFiles() {}

    public static void writeText(Path file, Text text) {
        write(file, utf8(text));
    }

    public static Bytes utf8(Text text) {
        return out -> {
            var writer = new Utf8Writer(out);
            text.writeTo(writer);
            writer.flush();
        };
    }

    public static void write(Path file, Bytes bytes) {
        WindowsFiles.requireOrdinary(file);
        if (Files.isDirectory(file)) {
            throw new FileException(file + " is a folder. Give the name of a file to write.");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) { // a pipe or a device must not be replaced
                writeAndClose(Files.newOutputStream(file), bytes);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), bytes);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.writing(file, requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path file, Bytes bytes) throws IOException {
        Path folder = FileAccess.folder(requireNonNull(file.getParent()));
        Path target = folder.resolve(file.getFileName());
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path partial = folder.resolve("." + unique + PARTIAL);
        try {
            writeAndClose(FileAccess.create(partial, target), bytes);
            WindowsFiles.whenFree(
                    target,
                    () -> Files.move(
                            partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
            FileAccess.replaced(target);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void writeAndClose(OutputStream file, Bytes bytes) throws IOException {
        try (OutputStream out = new BufferedOutputStream(file)) {
            bytes.writeTo(out);
        }
    }
}
