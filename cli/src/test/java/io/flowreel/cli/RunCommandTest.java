package io.flowreel.cli;

import static io.flowreel.cli.Commands.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    private Path model(String body) throws IOException {
        return Files.writeString(
                folder.resolve("Desk.java"),
                "\ufeffimport io.flowreel.core.*;\npublic record Desk(int size) implements Model {\n  public Desk() { this(1); }\n  public void build(Simulation sim) {\n"
                        + body + "\n  }\n}\n");
    }

    private Path deskBeside() throws IOException {
        Path desk = model("");
        return Files.writeString(desk, Files.readString(desk).replace("\ufeff", ""));
    }

    @Test
    void theDemoWritesEverythingAndSaysWhatToOpen() {
        assertThat(run("demo", "--out", folder).done().out())
                .contains(
                        folder.resolve("index.html").toString(), "nCubicles=3", "nCubicles=7", "Emergency department");
        assertThat(Stream.of(
                        "nCubicles-3/logs", "nCubicles-7/logs", "nCubicles-3/animations", "nCubicles-7/animations"))
                .allSatisfy(
                        each -> assertThat(folder.resolve(each).toFile().list()).hasSize(100));
        assertThat(Stream.of("side-by-side.html", "emergency/index.html", "summary.csv"))
                .allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clinic",
                "emergency",
                "ward",
                "appointments",
                "callback-clinic",
                "critical-care",
                "ssj-clinic",
                "stroke",
                "waiting-list"
            })
    void everyExampleRunsByName(String name) {
        run("run", name, "--runs", 2, "--duration", 60, "--out", folder).done();
        assertThat(folder.resolve("animations/run-2.html")).isNotEmptyFile();
    }

    @Test
    void threadsChangeNothingAndOneRunCanBeMadeAlone() {
        for (String threads : List.of("1", "3")) {
            run(
                            "run",
                            "clinic",
                            "--set",
                            "n_cubicles=8",
                            "--runs",
                            6,
                            "--threads",
                            threads,
                            "--no-animations",
                            "--out",
                            folder.resolve(threads))
                    .done();
        }
        run("run", "clinic", "--set", "nCubicles=8", "--only-run", 5, "--out", folder.resolve("5"))
                .done();
        assertThat(folder.resolve("1/index.html")).hasSameBinaryContentAs(folder.resolve("3/index.html"));
        assertThat(folder.resolve("5/logs/run-5.csv")).hasSameBinaryContentAs(folder.resolve("3/logs/run-5.csv"));
    }

    @Test
    void aReportOfTheLogsEqualsTheRunsOwn() throws IOException {
        run(
                        "run",
                        "emergency",
                        "--vary",
                        "clerks=1,2",
                        "--runs",
                        3,
                        "--duration",
                        900,
                        "--warm-up",
                        300,
                        "--target",
                        90,
                        "--out",
                        folder)
                .done();
        Path again = folder.resolve("again");
        run(
                        "report",
                        folder.resolve("clerks-1"),
                        folder.resolve("clerks-2/logs"),
                        "--warm-up",
                        300,
                        "--target",
                        90,
                        "--out",
                        again)
                .done();
        for (String table : List.of("runs.csv", "summary.csv", "differences.csv")) {
            assertThat(again.resolve(table))
                    .hasContent(Files.readString(folder.resolve(table)).replace("clerks=", "clerks-"));
        }
        assertThat(again.resolve("index.html")).content(UTF_8).contains("href=\"../clerks-2/animations/run-3.html\"");
    }

    @Test
    void aRerunMixesNothingAndDeletesNothingOfTheUsers() throws IOException {
        run("run", "clinic", "--runs", 4, "--out", folder).done();
        Files.writeString(folder.resolve("logs/notes.txt"), "mine");
        run("run", "clinic", "--runs", 2, "--no-animations", "--out", folder).done();
        assertThat(folder.resolve("logs").toFile().list())
                .containsExactlyInAnyOrder("run-1.csv", "run-2.csv", "notes.txt");
        assertThat(folder.resolve("animations")).doesNotExist();
    }

    @Test
    void aModelThatThrowsIsPlacedAndEarlierRunsStay() throws IOException {
        Path model = model(
                "sim.arrivals(() -> 4, patient -> {\n  if (sim.runNumber() == 3 && patient.id() == 2) throw new IllegalStateException(\"no chart\");\n});");
        Commands failed = run("run", model, "--threads", 1, "--out", folder.resolve("out"));
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err())
                .startsWith("Run 3, time 4, entity 2: java.lang.IllegalStateException: no chart")
                .contains("(Desk.java:6)")
                .doesNotContain("io.flowreel");
        assertThat(folder.resolve("out/logs").toFile().list()).containsExactlyInAnyOrder("run-1.csv", "run-2.csv");
        assertThat(folder.resolve("out/index.html")).doesNotExist();
    }

    @Test
    void badInputIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path out = folder.resolve("out");
        run("run", model("int x = \"a\";"), "--out", out)
                .refused("does not compile", "Desk.java:5", "incompatible types");
        run("run", folder.resolve("Gone.java"), "--out", out).refused("Gone.java: there is no such file");
        run("run", "clinc", "--out", out).refused("Did you mean \"clinic\"?");
        run("run", "clinic", "--set", "cubicles=2", "--out", out).refused("nCubicles, arrivalMean, treatMean, treatSd");
        run("run", "clinic", "--vary", "nCubicles=2,x", "--out", out).refused("whole number");
        run("run", "clinic", "--warm-up", 600, "--out", out).refused("not before the end");
        run("run", "clinic", "--runs", 0, "--out", out).refused("at least 1");
        run("run", "clinic", "--duration", "NaN", "--out", out).refused("not a number");
        run("run", "clinic", "--wrap", "wide", "--out", out).refused("Option wrap must be");
        run("run", "clinic").refused("--out");
        assertThat(out).doesNotExist();
    }

    @Test
    void aFileThatIsNoModelDoesNotRunOneThatItUses() throws IOException {
        Path desk = deskBeside();
        Path study =
                Files.writeString(folder.resolve("Study.java"), "public class Study { Object desk = new Desk(9); }");
        run("run", study, "--out", folder.resolve("out"))
                .refused("Study.java has no class that implements", "To run Desk, which it uses, give " + desk + ".");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aModelInsideAClassThatIsNoneIsRunWithAWarning() throws IOException {
        deskBeside();
        Path study = Files.writeString(folder.resolve("Study.java"), """
                import io.flowreel.core.*;
                public class Study {
                  Object desk = new Desk(9);
                  record Lobby() implements Model { public void build(Simulation sim) { sim.arrivals(() -> 50, p -> {}); } }
                }
                """);
        Commands ran = run("run", study, "--runs", 1, "--no-animations", "--out", folder.resolve("out"))
                .done();
        assertThat(ran.err()).contains("Study is not a model, so this runs Lobby");
        assertThat(ran.out()).startsWith("Lobby");
    }
}
