package io.flowreel.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.cli.internal.commands.Root;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.core.Trial;
import io.flowreel.examples.Clinic;
import io.flowreel.logging.InputException;
import io.flowreel.terminal.internal.output.Terminal;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to executors that are processes of their own. */
class ClusterTest {
    private static final String FLAKY = """
            import io.flowreel.core.*;
            import io.flowreel.examples.EmergencyDepartment;
            import java.nio.file.*;

            public record Flaky(int clerks, String marks) implements Model {
              public Flaky() { this(2, ""); }

              public void build(Simulation sim) {
                new EmergencyDepartment(2, clerks, 4, 3, 4, 5, 3, 0.1).build(sim);
                sim.schedule(500, () -> {
                  if (clerks == 9 && sim.runNumber() == 2) throw new IllegalStateException("no desk");
                  if (sim.runNumber() == 5 && Path.of(marks, "threw").toFile().mkdir()) throw new IllegalStateException("once");
                  if (sim.runNumber() == 11 && Path.of(marks, "died").toFile().mkdir()) Runtime.getRuntime().halt(1);
                });
              }
            }
            """;

    private record Submitted(int status, String output) {}

    @TempDir
    Path folder;

    private Submitted submit(Object... args) throws Exception {
        List<String> command = Stream.concat(
                        Stream.of("./submit"), Arrays.stream(args).map(Object::toString))
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Submitted(process.waitFor(), output);
    }

    @Test
    void theClusterMatchesThisMachineThoughATaskThrowsAndAnExecutorDies() throws Exception {
        Path model = Files.writeString(folder.resolve("Flaky.java"), FLAKY);
        List<String> options = List.of(
                model.toString(),
                "--set",
                "marks=" + folder,
                "--vary",
                "clerks=1,2",
                "--runs",
                "12",
                "--duration",
                "900",
                "--warm-up",
                "100",
                "--target",
                "60",
                "--no-animations",
                "--out");
        Submitted submitted = submit(Stream.of(
                        List.of("target/flowreel-spark.jar"),
                        options,
                        List.of(folder.resolve("cluster"), "--logs", folder.resolve("logs")))
                .flatMap(List::stream)
                .toArray());
        assertThat(submitted.status).as(submitted.output).isZero();
        assertThat(folder.toFile().list()).contains("threw", "died");

        var terminal = new Terminal(
                InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        assertThat(Root.execute(
                        terminal,
                        Stream.of(
                                        List.of("run"),
                                        options,
                                        List.of(folder.resolve("local").toString()))
                                .flatMap(List::stream)
                                .toArray(String[]::new)))
                .isZero();
        for (String file : List.of("runs.csv", "summary.csv", "differences.csv", "over-time.csv", "index.html")) {
            assertThat(folder.resolve("cluster").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("local").resolve(file));
        }
        assertThat(folder.resolve("logs").toFile().list()).containsExactlyInAnyOrder("clerks-1", "clerks-2");
        for (String scenario : List.of("clerks-1", "clerks-2")) {
            assertThat(folder.resolve("logs/" + scenario).toFile().listFiles())
                    .hasSize(12)
                    .allSatisfy(log -> assertThat(log)
                            .hasSameBinaryContentAs(folder.resolve("local/" + scenario + "/logs/" + log.getName())
                                    .toFile()));
        }
    }

    @Test
    void nestedParametersFromFilesGiveTheLocalResults() throws Exception {
        List<String> options = List.of(
                "critical-care",
                "--params",
                Files.writeString(
                                folder.resolve("p.yaml"), "beds: &n 3\ncleaningHours: *n\nelective.stay: gamma(2, 9)\n")
                        .toString(),
                "--scenarios",
                Files.writeString(folder.resolve("s.csv"), "scenario,unplanned.Wards.gap.mean\nnow,\nbusy,9\n")
                        .toString(),
                "--runs",
                "2",
                "--duration",
                "300",
                "--no-logs",
                "--no-animations",
                "--out");
        Submitted submitted = submit(line("target/flowreel-spark.jar", options, folder.resolve("spark"))
                .toArray());
        assertThat(submitted.status).as(submitted.output).isZero();
        assertThat(Root.execute(
                        Terminal.ofProcess(),
                        line("run", options, folder.resolve("local")).toArray(String[]::new)))
                .isZero();
        for (String file : List.of("index.html", "parameters.yaml", "scenarios.yaml")) {
            assertThat(folder.resolve("spark").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("local").resolve(file));
        }
    }

    @Test
    void aSearchGivesTheLocalAnswer() throws Exception {
        List<String> options = List.of(
                "clinic",
                "--choose",
                "nCubicles=9..11",
                "--require",
                "mean_wait<=3",
                "--max-runs",
                "32",
                "--no-animations",
                "--out");
        Submitted submitted = submit(
                Stream.concat(Stream.of("target/flowreel-spark.jar"), line("search", options, folder.resolve("spark")))
                        .toArray());
        assertThat(submitted.status).as(submitted.output).isZero();
        assertThat(Root.execute(
                        Terminal.ofProcess(),
                        line("search", options, folder.resolve("local")).toArray(String[]::new)))
                .isZero();

        for (String file : List.of("answer.csv", "candidates.csv", "index.html")) {
            assertThat(folder.resolve("spark").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("local").resolve(file));
        }
    }

    private static Stream<String> line(String first, List<String> options, Path last) {
        return Stream.of(List.of(first), options, List.of(last.toString())).flatMap(List::stream);
    }

    @Test
    void aModelThatAlwaysThrowsIsNamedWithItsScenarioAndRun() throws Exception {
        Submitted submitted = submit(
                "target/flowreel-spark.jar",
                Files.writeString(folder.resolve("Flaky.java"), FLAKY),
                "--vary",
                "clerks=1,9",
                "--runs",
                2,
                "--out",
                folder.resolve("out"));
        assertThat(submitted.status).isEqualTo(1);
        assertThat(submitted.output)
                .containsPattern("(?m)^Scenario clerks=9. Run 2, time 500: .*no desk\n\tat Flaky.*Flaky.java:11");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theManualsProgramRuns() throws Exception {
        String code = Files.readString(Path.of("../docs/spark.md"))
                .split("```java spark\n")[1]
                .split("```")[0];
        Path source = Files.writeString(
                folder.resolve("Page.java"),
                "import io.flowreel.analysis.*; import io.flowreel.core.*; import io.flowreel.examples.Clinic; import io.flowreel.report.*;"
                        + " import io.flowreel.spark.*; import org.apache.spark.api.java.*; public class Page { public static void main(String[] args) {"
                        + code + "}}");
        assertThat(tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()))
                .isZero();
        assertThat(submitClass("Page", folder).output).contains("2 scenarios, 100 runs each");
    }

    private static int tool(String name, String... args) {
        return java.util.spi.ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args);
    }

    private Submitted submitClass(String name, Path classes) throws Exception {
        Path jar = folder.resolve("program.jar");
        assertThat(tool("jar", "cf", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
        return submit(
                "--conf",
                "spark.driver.maxResultSize=100m",
                "--class",
                name,
                "--jars",
                "target/flowreel-spark.jar",
                jar,
                folder);
    }

    /** A program that uses the Java API. */
    public static final class Program {
        record Holding(int size, Object thing) implements Model {
            @Override
            public void build(Simulation sim) {}
        }

        private Program() {}

        public static void main(String[] args) {
            try (var spark = new org.apache.spark.api.java.JavaSparkContext()) {
                Trial trial = Trial.of(new Clinic()).runs(20);
                StatisticsOptions options = StatisticsOptions.defaults();
                Comparison local = Comparison.of(trial.vary("nCubicles", 3, 7)
                        .map(each -> Statistics.of(each.run().log(), options)));
                Comparison remote = SparkTrials.on(spark).run(trial.vary("nCubicles", 3, 7), options);
                System.out.println("equal: "
                        + remote.difference("nCubicles=7", "departures", "")
                                .equals(local.difference("nCubicles=7", "departures", "")));
                var bytes = new AtomicLong();
                new Cluster(spark)
                        .run(200, number -> new byte[(1 << 20) + number], result -> bytes.addAndGet(result.length));
                System.out.println("sent back: " + bytes);
                List<Runnable> refused = List.of(
                        () -> SparkTrials.on(spark)
                                .run(
                                        Trial.of(new Holding(1, Thread.currentThread()))
                                                .vary("size", 1, 2),
                                        options),
                        () -> SparkTrials.on(spark).logsTo(args[0]).run(trial, options));
                for (Runnable each : refused) {
                    try {
                        each.run();
                    } catch (InputException e) {
                        System.out.println(e.getMessage());
                    }
                }
            }
        }
    }

    @Test
    void theJavaApiGivesTheLocalResultsAndRefusesWhatCannotWork() throws Exception {
        Submitted submitted = submitClass(Program.class.getName(), Path.of("target/test-classes"));
        assertThat(submitted.output)
                .contains(
                        "equal: true",
                        "sent back: " + (200 * (1 << 20) + 200 * 201 / 2),
                        "In scenario size=1, the model cannot be sent",
                        "java.lang.Thread",
                        "already has files in it");
    }
}
