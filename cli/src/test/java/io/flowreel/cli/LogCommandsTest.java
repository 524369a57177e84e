package io.flowreel.cli;

import static io.flowreel.cli.Commands.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogCommandsTest {
    private static final String LOG =
            "Who;What;When\n1;desk;13/03/2024 09:00\n1;doctor;13/03/2024 10:30\n1;home;13/03/2024 11:00\n";

    @TempDir
    Path folder;

    private static Commands piped(Object... args) {
        return Commands.withInput(
                LOG,
                Stream.concat(
                                Arrays.stream(args),
                                Stream.of(
                                        "--entity-col",
                                        "who",
                                        "--event-col=what",
                                        "--time-col",
                                        "when",
                                        "--time-unit",
                                        "hours"))
                        .toArray());
    }

    @Test
    void everyCommandReadsStandardInputWithTheSameOptions() {
        assertThat(piped("check", "-").done().out()).contains("0 to 2 hours", "Nothing looks wrong");
        assertThat(piped("convert", "-", "-").done().out()).contains("1,queue,doctor,1.5,\n");
        piped(
                        "animate",
                        "-",
                        "-o",
                        folder.resolve("a.html"),
                        "--save-layout",
                        folder.resolve("layout.json"),
                        "--no-play-button",
                        "--icons",
                        "A,B")
                .done();
        assertThat(folder.resolve("a.html")).content(UTF_8).contains("\"playButton\":false", "\"icons\":[\"A\",\"B\"]");
        assertThat(piped(
                                "snapshots",
                                "-",
                                "--layout",
                                folder.resolve("layout.json"),
                                "--every",
                                0.5,
                                "--from",
                                1.5,
                                "--until",
                                1.5)
                        .done()
                        .out())
                .containsPattern("\n1.5,1,doctor,[\\d,]+\n$");
        piped("dfg", "-", "--out", folder).done();
        assertThat(folder.resolve("edges.csv")).content().contains("desk,doctor,1,1.5,");
        assertThat(piped("report", "-", "--out", folder).done().out()).contains("2 h");
        assertThat(folder.resolve("report-animations/log.html")).isNotEmptyFile();
    }

    @Test
    void logsAreScenariosUnlessTheyAreNamedAsRuns() throws IOException {
        for (String name : List.of("run-1", "run-2", "ward3", "ward7")) {
            Files.writeString(
                    folder.resolve(name + ".csv"), "patient,activity,time\n1,a,0\n1,b," + name.charAt(4) + "\n");
        }
        assertThat(run("report", folder.resolve("run-2.csv"), folder.resolve("run-1.csv"), "--out", folder.resolve("a"))
                        .done()
                        .out())
                .contains("2 runs", "1.5 min");
        assertThat(run("report", folder.resolve("ward3.csv"), folder.resolve("ward7.csv"), "--out", folder.resolve("b"))
                        .done()
                        .out())
                .contains("2 scenarios", "ward3", "ward7");
        run("animate", folder.resolve("ward3.csv"), folder.resolve("ward7.csv"), "-o", folder.resolve("both.html"))
                .done();
        assertThat(folder.resolve("both.html")).content(UTF_8).contains("<h1>ward3 | ward7</h1>");
    }

    @Test
    void aReportKnowsCapacitiesByTheLayoutsNames() throws IOException {
        Path layout = Files.writeString(folder.resolve("layout.csv"), "event,x,y,resource\ncare,0,0,n_beds\n");
        Commands.withInput(
                        "entity_id,event_type,event,time\n1,resource_use,care,0\n1,resource_use_end,care,8\n",
                        "report",
                        "-",
                        "--layout",
                        layout,
                        "--capacity",
                        "n_beds=4",
                        "--out",
                        folder)
                .done();
        assertThat(folder.resolve("runs.csv")).content().contains("utilisation,care,0.25");
    }

    @Test
    void badInputIsNamedAndNothingIsReplaced() throws IOException {
        Path log =
                Files.writeString(folder.resolve("log.json"), "[{\"patient\": 1, \"activity\": \"a\", \"time\": 0}]");
        run("animate", log, "-o", log).refused("also being read");
        run("convert", log, folder.resolve("log.pdf")).refused("must end in .csv");
        run("check", folder.resolve("gone.csv")).refused("gone.csv: there is no such file");
        run("check", log, "--time-col", "when").refused("no \"when\" column");
        run("dfg", log, "--out", folder, "--time-unit", "years").refused("seconds, minutes, hours, days or weeks");
        run("animat").refused("animate");
        run("animate", log, "-o", folder.resolve("a.avi")).refused(".mp4, .gif or .png");
        run("animate", log, "-o", folder.resolve("a.html"), "--film-size", "big")
                .refused("such as 1280x720");
        run("run", "clinic", "--film", "avi", "--out", folder).refused("--film must be mp4, gif or png");
        run("run", "clinic", "--film", "gif", "--no-animations", "--out", folder)
                .refused("cannot go with");
        assertThat(folder.toFile().list()).containsExactly("log.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "run", "animate", "snapshots", "dfg", "report", "check", "convert"})
    void helpHasExamples(String command) {
        assertThat(run(command, "--help").done().out()).contains("Examples:", "  flowreel " + command);
    }

    @Test
    void aRealHospitalsLogNeedsNoOption() {
        Path sepsis = SharedData.file("logs/sepsis.csv");
        run("animate", sepsis, "-o", folder.resolve("a.html")).done();
        run("dfg", sepsis, "--out", folder).done();
        assertThat(folder.resolve("map.svg")).content(UTF_8).contains("of 115 paths");
    }
}
