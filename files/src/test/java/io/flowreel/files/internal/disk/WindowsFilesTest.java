package io.flowreel.files.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a file system in memory that has the names of Windows. It locks no file, so a stand-in refuses the change. */
class WindowsFilesTest {
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
    private final Path out = windows.getPath("C:\\My studies\\out");

    @AfterEach
    void close() throws IOException {
        windows.close();
    }

    private static void write(Path file, String text) {
        AtomicFiles.writeText(file, writer -> writer.write(text));
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void aFileIsReplacedWholeAtTheEndOfALongPath() throws IOException {
        Path file = out.resolve("a long name\\".repeat(30) + "log.csv");
        write(file, "old");
        write(file, "new");
        try (InputStream in = Source.of(file).open()) {
            assertThat(in).hasContent("new");
        }
        assertThat(names(file.getParent())).containsExactly("log.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CON", "nul.csv", "Aux.tar.gz", "com1\\log.csv", "LPT9.html", "prn .csv"})
    void aDeviceIsNotWrittenTo(String name) {
        assertThatThrownBy(() -> write(out.resolve(name), "lost")).hasMessageContaining("for a device");
        assertThatThrownBy(() -> new OutputFolder(out.resolve(name), "run")).hasMessageContaining("for a device");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"console.csv", "com10.csv", "a.nul", ".\\null", "..\\here.csv"})
    void namesThatOnlyLookLikeOneAre(String name) throws IOException {
        write(Files.createDirectories(out).resolve(name), "kept");
        assertThat(Files.readString(out.resolve(name))).isEqualTo("kept");
    }

    @Test
    void aDotAtTheEndIsRefused() {
        assertThatThrownBy(() -> write(out.resolve("etc.\\log.csv"), "")).hasMessageContaining("drops the dot");
    }

    @Test
    void elsewhereThoseNamesAreOrdinary() throws IOException {
        try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
            write(unix.getPath("/con./nul.csv"), "kept");
            assertThat(Files.readString(unix.getPath("/con./nul.csv"))).isEqualTo("kept");
        }
    }

    @Test
    void aScenarioOfAnyNameGetsAFolder() throws IOException {
        String cutAtADot = "x".repeat(99) + ".5";
        Map<String, String> folders = FileNames.of(List.of("CON", "aux.1", "_con", "wait<=4: a|b?", cutAtADot));
        assertThat(folders.values()).containsExactly("_CON", "_aux.1", "_con_2", "wait--4--a-b-", "x".repeat(99) + "-");
        var folder = new OutputFolder(out, "run");
        folders.values().forEach(name -> write(folder.file(name + "/logs/run-1.csv"), name));
        assertThat(names(out)).hasSize(6);
    }

    @Test
    void aRerunKnowsItsOwnFilesInAnotherLetterCase() throws IOException {
        write(new OutputFolder(out, "run").file("Winter/run-1.csv"), "old");
        write(new OutputFolder(out, "run").file("winter/run-1.csv"), "new");
        assertThat(names(out)).containsExactlyInAnyOrder(".flowreel-files", "winter");

        Files.writeString(out.resolve("INDEX.HTML"), "mine");
        assertThatThrownBy(() -> new OutputFolder(out, "run").file("index.html"))
                .hasMessageContaining("did not write it");
    }

    @Test
    void whereLetterCaseCountsThatFileIsSomeoneElses() throws IOException {
        try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
            Path folder = unix.getPath("/out");
            write(new OutputFolder(folder, "run").file("A.csv"), "ours");
            Files.writeString(folder.resolve("a.csv"), "mine");
            assertThatThrownBy(() -> new OutputFolder(folder, "run").file("a.csv"))
                    .hasMessageContaining("did not write it");
        }
    }

    @Test
    void aFileThatIsOpenForAMomentIsWaitedFor() throws IOException {
        Path file = out.resolve("summary.csv");
        write(file, "old");
        var tries = new AtomicInteger();
        WindowsFiles.whenFree(file, () -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException(file.toString());
            }
            Files.delete(file);
        });
        assertThat(file).doesNotExist();
    }

    @Test
    void oneThatStaysOpenIsNamed() {
        Path file = out.resolve("summary.csv");
        write(file, "old");
        assertThatThrownBy(() -> WindowsFiles.whenFree(file, () -> {
                    throw new FileSystemException(file.toString());
                }))
                .hasMessageStartingWith(
                        "C:\\My studies\\out\\summary.csv cannot be replaced: it is open in another program");
    }
}
