package io.flowreel.files.internal.disk;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Carries the POSIX mode and group of a file or folder over to the one that takes its place. */
final class FileAccess {
    /**
     * What was cleared and is not yet made again, by real path. It is shared, since one job clears files that another
     * writes, and writers are handed nothing but a path.
     */
    private static final Map<Path, PosixFileAttributes> CLEARED = new ConcurrentHashMap<>();

    private FileAccess() {}

    /** Deletes a file or an empty folder, given by its real path, and keeps its access for the next of that name. */
    static void clear(Path path) throws IOException {
        accessOf(path).ifPresent(access -> CLEARED.put(path, access));
        WindowsFiles.whenFree(path, () -> Files.deleteIfExists(path));
    }

    /** Makes a folder and those above it, if need be, and gives its real path. */
    static Path folder(Path folder) throws IOException {
        Path above = folder.getParent();
        if (above == null || Files.isDirectory(folder)) {
            return folder.toRealPath();
        }
        Path real = folder(above).resolve(folder.getFileName());
        PosixFileAttributes access = CLEARED.get(real);
        try {
            if (access == null) {
                Files.createDirectory(real);
            } else {
                Files.createDirectory(real, ownerOnly(access));
                grant(real, access);
                CLEARED.remove(real);
            }
        } catch (FileAlreadyExistsException e) {
            if (!Files.isDirectory(real)) { // otherwise another thread has just made it
                throw e;
            }
        }
        return real.toRealPath();
    }

    /** Makes a file that is to replace a target, and is at no moment open to anyone that the target is closed to. */
    static OutputStream create(Path file, Path target) throws IOException {
        PosixFileAttributes access = accessOf(target).orElse(CLEARED.get(target));
        if (access == null) {
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        }
        var channel = Files.newByteChannel(
                file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), ownerOnly(access));
        try {
            grant(file, access);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        return Channels.newOutputStream(channel);
    }

    /** Forgets what a cleared file was like, now that there is a new one. */
    static void replaced(Path target) {
        CLEARED.remove(target);
    }

    private static Optional<PosixFileAttributes> accessOf(Path path) throws IOException {
        var view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        return view == null || !Files.exists(path) ? Optional.empty() : Optional.of(view.readAttributes());
    }

    private static FileAttribute<Set<PosixFilePermission>> ownerOnly(PosixFileAttributes access) {
        var mode = new HashSet<>(access.permissions());
        mode.retainAll(List.of(OWNER_READ, OWNER_WRITE, OWNER_EXECUTE));
        return PosixFilePermissions.asFileAttribute(mode);
    }

    private static void grant(Path path, PosixFileAttributes access) throws IOException {
        var view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        var mode = new HashSet<>(access.permissions());
        try {
            if (!view.readAttributes().group().equals(access.group())) {
                view.setGroup(access.group());
            }
        } catch (FileSystemException notAMember) {
            mode.removeAll(List.of(GROUP_READ, GROUP_WRITE, GROUP_EXECUTE)); // they were meant for other people
        }
        try {
            view.setPermissions(mode);
        } catch (FileSystemException noModes) {
            // Memory sticks and some network shares have one mode for all their files.
        }
    }
}
