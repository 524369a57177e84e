package io.flowreel.logging.internal.io;

import io.flowreel.logging.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes with a name, which can be read more than once. */
public final class Source {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;

    private Source(String name, Opener opener) {
        this.name = name;
        this.opener = opener;
    }

    public static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a file.");
        }
        if (Files.isRegularFile(file)) {
            return new Source(file.toString(), () -> Files.newInputStream(file));
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return of(pipe, file.toString());
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    public static Source of(InputStream in, String name) {
        try {
            byte[] bytes = in.readAllBytes();
            return new Source(name, () -> new ByteArrayInputStream(bytes));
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
}
