package io.flowreel.files.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class FileAccessTest {
    @TempDir
    Path folder;

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    private static void setMode(Path file, String mode) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    }

    private static void write(Path file) {
        AtomicFiles.writeText(file, out -> out.write("new"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw----", "r--r-----", "rwxrwxrwx"})
    void aModeIsKeptFromTheFirstByte(String mode) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), "old");
        setMode(file, mode);
        AtomicFiles.writeText(file, out -> {
            try (Stream<Path> files = Files.list(folder)) {
                assertThat(files)
                        .hasSize(2)
                        .allSatisfy(each -> assertThat(mode(each)).isEqualTo(mode));
            }
            out.write("new");
        });
        assertThat(file).hasContent("new");
        assertThat(mode(file)).isEqualTo(mode);
    }

    @Test
    void aGroupIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), "old");
        GroupPrincipal other =
                file.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByGroupName("4242");
        try {
            Files.setAttribute(file, "posix:group", other);
        } catch (FileSystemException e) {
            abort("Only root may give a file to any group.");
        }
        write(file);
        assertThat(Files.getAttribute(file, "posix:group")).isEqualTo(other);
    }

    @Test
    void aNewFileHasTheUsualMode() throws IOException {
        write(folder.resolve("new.csv"));
        assertThat(mode(folder.resolve("new.csv"))).isEqualTo(mode(Files.createFile(folder.resolve("usual"))));
    }

    @Test
    void whatARerunClearsComesBackAsPrivateAsItWas() throws IOException {
        write(new OutputFolder(folder, "run").file("logs/1.csv"));
        write(new OutputFolder(folder, "report").file("index.html"));
        setMode(folder.resolve("logs/1.csv"), "rw-r-----");
        setMode(folder.resolve("logs"), "rwx--x---");
        setMode(folder.resolve("index.html"), "rw-------");

        Path log = new OutputFolder(folder, "run", "report").file("logs/1.csv");
        assertThat(folder.resolve("logs")).doesNotExist();
        write(log);
        write(new OutputFolder(folder, "report").file("index.html"));

        assertThat(mode(log)).isEqualTo("rw-r-----");
        assertThat(mode(folder.resolve("logs"))).isEqualTo("rwx--x---");
        assertThat(mode(folder.resolve("index.html"))).isEqualTo("rw-------");
    }
}
