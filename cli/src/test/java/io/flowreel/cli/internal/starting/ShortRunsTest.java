package io.flowreel.cli.internal.starting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ShortRunsTest {
    private static final String QUICK = "-XX:TieredStopAtLevel=1";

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
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "flowreel.cmd asks the class itself")
    void theShellScriptReadsWhatIsNoted() throws IOException {
        Path file = folder.resolve("flowreel/short-runs");
        String odd = "title=It's  \"all\" \\ * $HOME";
        new ShortRuns(file, "run", "My ward.java", "--runs", "100", "--set", odd, "--out", "a").took(2_000);
        new ShortRuns(file, "run", "B.java").took(25_001);

        assertThat(launched("run", "My ward.java", "--runs", "1250", "--set", odd, "--out", "b"))
                .contains(QUICK);
        assertThat(launched("run", "My ward.java", "--runs", "1251", "--set", odd, "--out", "a"))
                .doesNotContain(QUICK);
        assertThat(launched("run", "My ward.java", "--runs", "many", "--set", odd, "--out", "a"))
                .doesNotContain(QUICK);
        assertThat(launched("run", "My ward.java", "--runs", "1", "--out", "a")).doesNotContain(QUICK);
        assertThat(launched("run", "B.java")).doesNotContain(QUICK);
        Files.delete(file);
        assertThat(launched("run", "B.java")).doesNotContain(QUICK);
    }

    /** What the script gives to a stand-in for Java, when it is in a bundle. */
    private String launched(String... args) throws IOException {
        Path tools = Files.createDirectories(folder.resolve("runtime/bin"));
        Files.writeString(folder.resolve("runtime/release"), "JAVA_VERSION=\"25\"\n");
        for (String tool : List.of("java", "javac")) {
            Files.writeString(tools.resolve(tool), "#!/bin/sh\necho \"$@\"\n")
                    .toFile()
                    .setExecutable(true);
        }
        Path script = Files.copy(Path.of("../flowreel"), folder.resolve("launcher"), REPLACE_EXISTING);
        var builder = new ProcessBuilder("sh", script.toString()).redirectErrorStream(true);
        builder.command().addAll(List.of(args));
        builder.environment().keySet().removeIf(name -> name.startsWith("FLOWREEL_"));
        builder.environment().put("XDG_CACHE_HOME", folder.toString());
        String said = new String(builder.start().getInputStream().readAllBytes(), UTF_8);
        assertThat(said).startsWith("-XX:").contains("flowreel.jar run ");
        return said;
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
