package io.flowreel.cli;

import static io.flowreel.cli.Commands.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParameterFlagsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Commands care(String out, Object... flags) {
        Stream<Object> usual = Stream.of(
                "run",
                "critical-care",
                "--runs",
                2,
                "--duration",
                500,
                "--no-animations",
                "--out",
                folder.resolve(out));
        return run(Stream.concat(usual, Stream.of(flags)).toArray());
    }

    @Test
    void aRunsFolderMakesTheSameRunsAgain() throws IOException {
        care(
                        "first",
                        "--params",
                        file("a=b.yaml", "cleaningHours: 2\nelective.stay.mean: 1\n"),
                        "--params",
                        "unplanned=" + file("sources.csv", "name,gap,stay\nED,exponential(9),\"gamma(2, 20)\"\n"),
                        "--set",
                        "elective.stay.mean=30",
                        "--scenarios",
                        file("options.csv", "scenario,unplanned.ED.gap.mean\nusual,\nindex.html,6\n"),
                        "--vary",
                        "beds=4..5")
                .done();
        Path first = folder.resolve("first");
        assertThat(first.resolve("index.html"))
                .content(UTF_8)
                .contains("index.html, beds=5", "unplanned.1.gap", "exponential(mean=6)", "exponential(mean=30)");

        care("all", "--params", first.resolve("parameters.yaml"), "--scenarios", first.resolve("scenarios.yaml"))
                .done();
        assertThat(Files.readString(folder.resolve("all/index.html")).replaceFirst("<code>.*</code>", ""))
                .isEqualTo(Files.readString(first.resolve("index.html")).replaceFirst("<code>.*</code>", ""));
        assertThat(folder.resolve("all/runs.csv")).hasSameBinaryContentAs(first.resolve("runs.csv"));

        care("one", "--params", first.resolve("usual_beds-5/parameters.yaml")).done();
        assertThat(folder.resolve("one/logs/run-2.csv"))
                .hasSameBinaryContentAs(first.resolve("usual_beds-5/logs/run-2.csv"));
    }

    @Test
    void aFolderCanBeWrittenAgainFromItsOwnParameters() {
        care("out", "--set", "beds=3").done();
        care("out", "--params", folder.resolve("out/parameters.yaml"), "--vary", "cleaningHours=1,2")
                .done();
        assertThat(folder.resolve("out/parameters.yaml")).content(UTF_8).contains("beds: 3", "cleaningHours: 5");

        care("out").done();
        assertThat(folder.resolve("out").toFile().list()).doesNotContain("scenarios.yaml", "cleaningHours-1");
    }

    @Test
    void aScenariosNameCannotLeaveTheFolderOrTakeAFilesPlace() throws IOException {
        care("out", "--scenarios", file("s.csv", "scenario,beds\n../up,1\nIndex.html,2\n"))
                .done();
        assertThat(folder.resolve("out").toFile().list()).contains("-.-up", "Index.html_2", "index.html");
    }

    @Test
    void aUsersOwnFileIsNeverReplaced() throws IOException {
        Path own = file("parameters.yaml", "beds: 3 # agreed\n");
        care(".", "--params", own).refused("parameters.yaml is in the way");
        assertThat(own).hasContent("beds: 3 # agreed\n");
    }

    @Test
    void badParametersAreRefusedBeforeAnythingIsWritten() throws IOException {
        care("out", "--params", file("p.csv", "parameter,value\nbed,3\n"))
                .refused("p.csv, line 2", "Did you mean \"beds\"?");
        care("out", "--params", file("p.csv", "parameter;value\ncleaningHours;1,500\n"))
                .refused("could be 1.500 or 1500");
        care("out", "--params", folder.resolve("gone.yaml")).refused("no such file");
        care("out", "--vary", "elective.stay.mean=1,0").refused("elective.stay is refused", "above 0");
        care("out", "--set", "beds=3", "--vary", "beds=4,5").refused("given twice");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
