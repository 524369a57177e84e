package io.flowreel.terminal.internal.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCacheTest {
    @TempDir
    Path folder;

    private int compilations;

    /** Gives the number of the compilation whose classes come back. */
    private int load(String text) {
        var cache = new ModelCache(folder.resolve("cache"));
        return cache.get(
                        folder.resolve("Desk.java"),
                        text,
                        () -> new Compiled(
                                Map.of("Desk", new byte[] {(byte) ++compilations}), Map.of("Times", "Times.java")))
                .classes()
                .get("Desk")[0];
    }

    private void save(String name, String text) throws IOException {
        Files.setLastModifiedTime(
                Files.writeString(folder.resolve(name), text), java.nio.file.attribute.FileTime.fromMillis(0));
    }

    @Test
    void aModelIsCompiledAgainOnlyWhenSomethingThatItIsMadeFromChanges() throws IOException {
        save("Times.java", "1");
        assertThat(List.of(load("a"), load("a"), load("b"), load("b"))).containsExactly(1, 1, 2, 2);

        save("Times.java", "2"); // of the same size and date
        assertThat(List.of(load("b"), load("b"))).containsExactly(3, 3);

        save("Model.java", ""); // which would hide the imported one
        assertThat(List.of(load("b"), load("b"))).containsExactly(4, 4);
    }

    @Test
    void aDamagedEntryIsReplaced() throws IOException {
        save("Times.java", "1");
        load("a");
        Path entry = folder.resolve("cache").toFile().listFiles()[0].toPath();
        byte[] bytes = Files.readAllBytes(entry);
        bytes[bytes.length / 2] ^= 1;
        Files.write(entry, bytes);

        assertThat(List.of(load("a"), load("a"))).containsExactly(2, 2);
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout() throws IOException {
        save("Times.java", "1");
        save("cache", "a file in the way");

        assertThat(List.of(load("a"), load("a"))).containsExactly(1, 2);
    }
}
