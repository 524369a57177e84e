package io.flowreel.logging.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Logs from other tools and their right answers, which a user's clone does not have. */
public final class SharedData {
    private SharedData() {}

    /** A file of the data folder. The calling test is skipped if it is absent. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("flowreel.data", "data"), name);
        assumeTrue(Files.exists(file), "Skipped: needs the reference data; name its folder with -Dflowreel.data");
        return file;
    }

    /** The rows of a CSV file of the data folder, by heading. */
    public static List<Map<String, String>> rows(String name) {
        try {
            return Logs.records(Files.readString(file(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
