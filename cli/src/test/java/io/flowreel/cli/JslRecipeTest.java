package io.flowreel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.analysis.Statistics;
import io.flowreel.report.Report;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's recipe in a model element that has JSL's hooks and its own clock. JSL itself is no dependency. */
class JslRecipeTest {
    private static final String ELEMENT = """
            import io.flowreel.analysis.*;
            import io.flowreel.logging.*;

            class ModelElement {
              double time;
              int replication;
              double getTime() { return time; }
              int getCurrentReplicationNumber() { return replication; }
              protected void initialize() { time = 0; }
              protected void replicationEnded() {}
            }

            public class Pharmacy extends ModelElement implements java.util.function.Supplier<Statistics> {
              %s
              // One comes every 10, and is served for 6 after a wait of the replication's number.
              public Statistics get() {
                for (replication = 1; replication <= 3; replication++) {
                  initialize();
                  for (long id = 0; id < 600; id++) {
                    time = 10 * id;
                    logger.logArrival(id);
                    logger.logQueue(id, "service_wait_begins");
                    time += replication;
                    logger.logResourceUseStart(id, "service_begins");
                    time += 6;
                    logger.logResourceUseEnd(id, "service_ends");
                    logger.logDeparture(id);
                  }
                  time = 6000;
                  replicationEnded();
                }
                return runs.result();
              }
            }
            """;

    @Test
    void theRecipeGivesTheFiguresAfterTheWarmUp(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of(System.getProperty("flowreel.root"), "docs/coming-from.md"));
        String recipe = page.split("```java jsl\n")[1].split("```")[0];
        Path source = Files.writeString(folder.resolve("Pharmacy.java"), ELEMENT.formatted(recipe));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();

        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            var figures = (Statistics)
                    ((Supplier<?>) loader.loadClass("Pharmacy").getConstructor().newInstance()).get();
            assertThat(figures.estimate("arrivals", "").mean()).isEqualTo(100);
            assertThat(figures.estimate("mean_wait", "service_wait_begins").mean())
                    .isEqualTo(2);
            assertThat(figures.estimate("utilisation", "service").mean()).isCloseTo(0.3, within(1e-12));
            Report.of(figures).write(folder.resolve("out"));
            assertThat(folder.resolve("out/index.html")).isNotEmptyFile();
        }
    }
}
