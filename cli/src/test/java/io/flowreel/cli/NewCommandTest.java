package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.terminal.internal.models.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code .ci/bundle} also runs the test and the POM of a new study, with Maven. */
class NewCommandTest {
    @TempDir
    Path folder;

    /** The first run's log of a model. */
    private Path log(String out, Object... model) {
        Stream<Object> rest = Stream.of(
                "--runs",
                1,
                "--duration",
                100,
                "--no-animations",
                "--figure",
                "arrivals",
                "--out",
                folder.resolve(out));
        Commands.run(Stream.of(Stream.<Object>of("run"), Stream.of(model), rest)
                        .flatMap(words -> words)
                        .toArray())
                .done();
        return folder.resolve(out).resolve("logs/run-1.csv");
    }

    private Path study(String name, Object from) {
        Commands.run("new", folder.resolve(name), "--from", from).done();
        return folder.resolve(name);
    }

    static String[] examples() {
        return Models.NAMES.split(", ");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aStudyOfAnExampleMakesThatExamplesLog(String example) {
        Path study = study("winter beds", example);
        assertThat(log("new", study.resolve("WinterBeds.java"), "--params", study.resolve("parameters.yaml")))
                .hasSameTextualContentAs(log("old", example));
    }

    @Test
    void itStartsFromTheClinicWithItsFloorPlan() {
        Path study = folder.resolve("surgery");
        assertThat(Commands.run("new", study).done().out())
                .contains("flowreel run Surgery.java --params parameters.yaml");
        assertThat(study.toFile().list())
                .containsExactlyInAnyOrder(
                        "Surgery.java", "parameters.yaml", "clinic-floor-plan.svg", "pom.xml", "test");
        assertThat(study.resolve("parameters.yaml")).content().contains("of Surgery", "nCubicles: 3");
        assertThat(study.resolve("test/SurgeryTest.java")).content().contains("new Surgery()");
    }

    @Test
    void aStudyOfAModelFileMakesItsLogAndVariesItsUnits() throws IOException {
        Path file = Files.writeString(folder.resolve("desk.yaml"), """
                demand: 1.5
                units: {'the "front" \\u desk': 1}
                arrivals:
                  all: {gap: 6, first: serve}
                steps:
                  serve: {store: 'the "front" \\u desk', time: 10}
                """);
        Path model = study("what-if", file).resolve("WhatIf.java");
        assertThat(log("new", model)).hasSameTextualContentAs(log("old", file));
        String more = "units.the \"front\" \\u desk=2";
        assertThat(log("new 2", model, "--set", more)).hasSameTextualContentAs(log("old 2", file, "--set", more));
        assertThat(Files.mismatch(folder.resolve("new/logs/run-1.csv"), folder.resolve("new 2/logs/run-1.csv")))
                .isPositive();
    }

    @Test
    void aStudyOfAJavaFileTakesWhatItUsesAndKeepsItsText() throws IOException {
        Files.writeString(
                folder.resolve("Gaps.java"), "class Gaps { static double of(Desk desk) { return desk.gap(); } }");
        Files.writeString(folder.resolve("notes.txt"), "named");
        Files.writeString(folder.resolve("patients.csv"), "not named");
        Path file = Files.writeString(folder.resolve("Desk.java"), """
                public record Desk(double gap) implements io.flowreel.core.Model {
                  public Desk() { this(7); } // it's "patients.csv" no more
                  static final char QUOTE = '"';
                  static final String NOTES = "notes.txt";
                  public void build(io.flowreel.core.Simulation sim) {
                    sim.arrivals(sim.random("Desk").exponential(Gaps.of(this)), person -> person.pathway("Desk").hold(1));
                  }
                }
                """);
        Path study = study("office", file);
        assertThat(study.toFile().list()).contains("Gaps.java", "notes.txt").doesNotContain("patients.csv");
        assertThat(log("new", study.resolve("Office.java"))).hasSameTextualContentAs(log("old", file));
    }

    @ParameterizedTest
    @CsvSource({"model, ModelStudy", "test, TestStudy", "2025_plan, Study2025Plan", "a/.., B", "_con, ConStudy"})
    void aFolderNamesAClassThatHidesNoOther(String name, String type) throws IOException {
        Files.createDirectories(folder.resolve("b/a"));
        assertThat(study("b/" + name, "clinic").resolve(type + ".java"))
                .content()
                .contains("public record " + type + "(");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "test"})
    void nothingIsWrittenIfAFileIsInTheWay(String name) throws IOException {
        Path mine = Files.writeString(folder.resolve(name), "mine");
        Commands.run("new", folder).refused(mine + " is in the way");
        assertThat(folder.toFile().list()).containsExactly(name);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void anUnknownExampleIsRefusedWithTheNearest() {
        Commands.run("new", folder.resolve("a"), "--from", "wrad").refused("There is no model", "ward");
        assertThat(folder).isEmptyDirectory();
    }
}
