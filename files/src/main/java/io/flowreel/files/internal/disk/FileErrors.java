package io.flowreel.files.internal.disk;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Failures of the file system, in words. */
public final class FileErrors {
    private FileErrors() {}

    public static FileException reading(String name, IOException cause) {
        return new FileException(
                cause instanceof NoSuchFileException
                        ? name + ": there is no such file."
                        : name + " cannot be read: " + reason(cause) + ".",
                cause);
    }

    public static FileException writing(Path file, IOException cause) {
        return new FileException(file + " cannot be written: " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no file can be made in that folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return cause instanceof EOFException ? "it is cut short" : String.valueOf(cause.getMessage());
    }
}
