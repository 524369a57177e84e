package io.flowreel.files.internal.disk;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What a file system of Windows does differently. On any other, these do nothing more than they are given. */
final class WindowsFiles {
    private static final int TRIES = 10;
    private static final long PAUSE_MILLIS = 100;

    /** Replaces or deletes a file. */
    interface Change {
        void make() throws IOException;
    }

    private WindowsFiles() {}

    private static boolean holds(Path path) {
        return path.getFileSystem().getSeparator().equals("\\");
    }

    /** Refuses a path that leads to a device, or to a file that other programs cannot open or delete. */
    static void requireOrdinary(Path path) {
        if (!holds(path)) {
            return;
        }
        for (Path part : path) {
            String name = part.toString();
            if (FileNames.isDevice(name)) {
                throw new FileException(
                        path + " cannot be written: Windows keeps the name " + name + " for a device. Choose another.");
            }
            if (name.endsWith(".") && !name.matches("\\.\\.?")) {
                throw new FileException(path + " cannot be written: Windows drops the dot at the end of " + name
                        + " Choose another name.");
            }
        }
    }

    /** Refuses a file that a spreadsheet has open, and changes nothing. */
    static void requireFree(Path file) throws IOException {
        if (holds(file) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            whenFree(
                    file,
                    () -> Files.newByteChannel(file, StandardOpenOption.WRITE).close());
        }
    }

    /** Windows lets nobody change a file that is open. A virus scanner soon lets go of it, but a spreadsheet does not. */
    static void whenFree(Path file, Change change) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                change.make();
                return;
            } catch (FileSystemException refused) {
                if (!holds(file) || !Files.isRegularFile(file)) {
                    throw refused;
                }
                if (tries == TRIES) {
                    throw new FileException(
                            file
                                    + " cannot be replaced: it is open in another program, or is read-only. Close it, and try again.",
                            refused);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            }
        }
    }
}
