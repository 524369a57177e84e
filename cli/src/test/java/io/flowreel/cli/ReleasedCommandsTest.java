package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs command lines that together use every released command, example and flag. */
class ReleasedCommandsTest {
    private static final Path RELEASED = Path.of("src/test/resources/release-1");

    static List<String> lines() throws IOException {
        var groups = new HashMap<String, String>();
        var commands = new ArrayList<String>();
        for (String line : Files.readAllLines(RELEASED.resolve("commands.txt"))) {
            String[] words = line.split(" ", 2);
            if (words[0].equals("flowreel")) {
                commands.add(String.join(
                        " ",
                        Arrays.stream(words[1].split(" "))
                                .map(word -> groups.getOrDefault(word, word))
                                .toList()));
            } else if (words[0].startsWith("$")) {
                groups.merge(words[0], words[1], (before, more) -> before + " " + more);
            }
        }
        return commands;
    }

    @ParameterizedTest
    @MethodSource("lines")
    void isStillAccepted(String line, @TempDir Path folder) {
        Commands command = Commands.run(Arrays.stream(line.split(" "))
                .map(word -> word.replace("IN/", RELEASED + "/").replace("OUT/", folder + "/"))
                .toArray());

        assertThat(command.done().out()).isNotBlank();
    }
}
