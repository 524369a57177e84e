package io.flowreel.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** For tests that write their own input files. */
abstract class Inputs {
    @TempDir
    Path folder;

    final Parameters<Hospital> parameters = Parameters.of(new Hospital());

    /** A ~ stands for the end of a line. */
    Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
