package io.flowreel.cli.internal.starting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortRunsTest {
    @TempDir
    Path folder;

    private ShortRuns command(String words) {
        return new ShortRuns(folder.resolve("notes/short-runs"), ("run " + words).split(" "));
    }

    @Test
    void asManyRunsAsFitIn25SecondsAreShort() {
        assertThat(command("A.java --runs 100 --out a").isShort()).isFalse();
        command("A.java --runs 100 --out a").took(2_000);

        assertThat(command("A.java --runs 1250 --out b").isShort()).isTrue();
        assertThat(command("A.java --runs 1251 --out a").isShort()).isFalse();
        assertThat(command("A.java --runs 99999999999 --out a").isShort()).isFalse();
    }

    @Test
    void anyOtherChangeMakesAnotherCommand() {
        command("A.java --runs 100 --out a").took(2_000);

        assertThat(command("B.java --runs 100 --out a").isShort()).isFalse();
        assertThat(command("A.java --out a").isShort()).isFalse();
        assertThat(command("A.java --runs 100 --out a --duration 9e9").isShort())
                .isFalse();
    }

    @Test
    void theLatestTimeCountsAndOtherCommandsKeepTheirs() {
        command("A.java").took(1_000);
        command("B.java").took(1_000);
        command("A.java").took(25_001);

        assertThat(command("A.java").isShort()).isFalse();
        assertThat(command("B.java").isShort()).isTrue();
    }

    @Test
    void aDamagedOrBlockedFileOnlyMakesCommandsLong() throws IOException {
        Files.writeString(folder.resolve("notes"), "in the way");
        command("A.java").took(1_000);
        assertThat(command("A.java").isShort()).isFalse();

        Files.delete(folder.resolve("notes"));
        Files.write(Files.createDirectory(folder.resolve("notes")).resolve("short-runs"), new byte[] {-1, -2, 10});
        assertThat(command("A.java").isShort()).isFalse();
        command("A.java").took(1_000);
        assertThat(command("A.java").isShort()).isTrue();
    }
}
