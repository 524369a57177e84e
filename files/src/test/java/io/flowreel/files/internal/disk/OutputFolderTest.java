package io.flowreel.files.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path root;

    private static void write(OutputFolder folder, String... names) {
        Arrays.stream(names).forEach(name -> AtomicFiles.writeText(folder.file(name), out -> out.write("ours")));
    }

    @Test
    void aRerunClearsItsOwnFilesAndNoOthers() throws IOException {
        write(new OutputFolder(root, "run"), "logs/run-1.csv", "logs/run-2.csv", "old/run-1.csv");
        write(new OutputFolder(root, "dfg"), "map.svg");
        Files.writeString(root.resolve("logs/mine.csv"), "mine");
        Files.writeString(root.resolve("logs/.1" + AtomicFiles.PARTIAL), "left by a killed run");
        write(new OutputFolder(root, "run"), "logs/run-1.csv");
        assertThat(root.resolve("logs").toFile().list()).containsExactlyInAnyOrder("run-1.csv", "mine.csv");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("logs", "map.svg", ".flowreel-files");
    }

    @Test
    void someoneElsesFileIsNeverReplaced() throws IOException {
        Path theirs = Files.writeString(root.resolve("index.html"), "mine");
        assertThatThrownBy(() -> write(new OutputFolder(root, "report"), "index.html"))
                .hasMessageContaining("did not write it");
        assertThat(theirs).hasContent("mine");
    }

    @Test
    void aListThatNamesAFileOutsideTheFolderDeletesNothing() throws IOException {
        Path outside = Files.writeString(root.resolve("outside.txt"), "mine");
        Path folder = Files.createDirectory(root.resolve("out"));
        Files.writeString(folder.resolve(".flowreel-files"), "run\t../outside.txt\nrun\t" + outside + "\n");
        write(new OutputFolder(folder, "run"), "a.csv");
        assertThat(outside).hasContent("mine");
    }

    @Test
    void namesBecomeDifferentSafeFileNames() {
        assertThat(FileNames.of(List.of("a=1, b=2", "../x", "A=1, b=2", "..")).values())
                .containsExactly("a-1_b-2", "-.-x", "A-1_b-2_2", "--");
    }

    @Test
    void aStemHasNoFolderOrExtensionInAnyLetterCase() {
        assertThat(Stream.of("a/week.csv", "C:\\logs\\WEEK.XES.GZ", "v1.2.json", ".week", "")
                        .map(FileNames::stem))
                .containsExactly("week", "WEEK", "v1.2", ".week", "");
    }
}
