package io.flowreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.terminal.internal.output.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartingTest {
    @TempDir
    Path folder;

    private String log = "";

    @BeforeEach
    void writeALog() throws IOException {
        log = Files.writeString(folder.resolve("log.csv"), "entity_id,event,time\n1,arrival,0\n1,desk,1\n1,depart,5\n")
                .toString();
    }

    @Test
    void theHelpGroupsCommandsByTheJob() {
        assertThat(Commands.run("--help").done().out())
                .containsSubsequence(
                        "Look at data:",
                        "  report ",
                        "Build a model:",
                        "  new ",
                        "  run ",
                        "Decide:",
                        "  search ",
                        "Show:",
                        "  animate ");
    }

    @ParameterizedTest
    @CsvSource({
        "run clinic --runs 2 --no-animations --out OUT, index.html",
        "report LOG --no-animations --out OUT, index.html",
        "animate LOG -o OUT/a.html, a.html",
        "dfg LOG --out OUT, map.svg"
    })
    void aResultIsOpenedOnlyWhenAskedForAndIsTheSame(String line, String result) throws IOException {
        List<Object> words = Stream.of(line.split(" "))
                .map(word -> word.replace("OUT", folder.toString()).replace("LOG", log))
                .collect(Collectors.toCollection(ArrayList::new));
        var opened = new ArrayList<Path>();
        Terminal.Viewer viewer = address -> opened.add(Path.of(address));
        Commands.with("", viewer, words.toArray()).done();
        String page = Files.readString(folder.resolve(result));
        assertThat(opened).isEmpty();

        words.add("--open");
        Commands.with("", viewer, words.toArray()).done();
        assertThat(opened).containsExactly(folder.resolve(result));
        assertThat(Files.readString(folder.resolve(result))).isEqualTo(page);
    }

    @Test
    void aResultThatCannotBeOpenedIsStillDone() {
        Terminal.Viewer none = address -> {
            throw new IOException("no browser");
        };
        assertThat(Commands.with("", none, "animate", log, "-o", folder.resolve("a.html"), "--open")
                        .done()
                        .err())
                .contains("Warning: It could not be opened: no browser.");
    }

    @Test
    void aNameThatNoFileCanHaveIsBadInput() {
        Commands.run("check", "logs/*\0.csv").refused("matches no file");
        Commands.run("run", "A\0.java", "--out", folder).refused("cannot be the name of a file");
    }

    @ParameterizedTest
    @CsvSource({
        "flowreel se, search sensitivity serve",
        "flowreel animate --op, --open --open-at --options",
        "flowreel check --op, ''",
        "flowreel new --f, --from"
    })
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletesCommandsAndOptions(String typed, String offered) throws Exception {
        Path script = Files.writeString(
                folder.resolve("script"), Commands.run("completion").done().out() + """
                COMP_LINE=$1 COMP_WORDS=($1) COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_flowreel
                echo $(printf '%s\\n' "${COMPREPLY[@]}" | sort)
                """);
        Process bash = new ProcessBuilder("bash", script.toString(), typed).start();
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo(offered);
    }

    @Test
    void powerShellIsGivenEachCommandsOptions() {
        assertThat(Commands.run("completion", "powershell").done().out())
                .contains("'' = 'check report ", "'new' = '--")
                .containsPattern("'animate' = '.*--layout ");
    }

    @Test
    void zshIsNotToldThatItHasABuiltinThatItLacks() {
        assertThat(Commands.run("completion", "zsh").done().out())
                .contains("bashcompinit")
                .doesNotContain("alias compopt");
    }
}
