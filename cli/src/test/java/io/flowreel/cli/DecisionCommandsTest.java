package io.flowreel.cli;

import static io.flowreel.cli.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecisionCommandsTest {
    /** One comes each minute and takes 10, so ten desks leave no wait, and with nine the queue grows. */
    private static final String DESKS = """
            import io.flowreel.core.*;
            import io.flowreel.resources.*;
            public record Desks(int desks, double length) implements Model {
              public Desks() { this(8, 10); }
              public void build(Simulation sim) {
                var store = new ResourceStore(sim, "<b>desks").populateStore(desks);
                sim.callbackArrivals(Arrivals.withGaps(() -> 1), p -> store.request(p, "<b>help").then(desk -> p.after(length, () -> { desk.close(); p.depart(); })));
              }
            }
            """;

    @TempDir
    Path folder;

    private Path desks() throws IOException {
        return Files.writeString(folder.resolve("Desks.java"), DESKS);
    }

    @Test
    void aSearchWritesItsAnswerItsCandidatesAndAPage() throws IOException {
        Path out = folder.resolve("out");
        String said = run(
                        "search",
                        desks(),
                        "--choose",
                        "desks=7..14",
                        "--cost",
                        "desks=2.5",
                        "--require",
                        "mean_wait<=1",
                        "--duration",
                        200,
                        "--out",
                        out)
                .done()
                .out();

        assertThat(said).startsWith("The cheapest choice that meets the target is 10 desks, at a cost of 25.");
        assertThat(out.resolve("answer.csv")).hasContent("parameter,value\ndesks,10");
        assertThat(out.resolve("candidates.csv")).content().contains("\n9,22.5,misses,", "\n10,25,meets,32,16,0,0,0,");
        assertThat(out.resolve("parameters.yaml")).content().contains("desks: 10");
        assertThat(out.resolve("index.html"))
                .content()
                .contains("Desks: one fewer (9)", "Desks: one more (11)", "href=\"side-by-side.html\"")
                .doesNotContain("<b>help");
        assertThat(out.resolve("side-by-side.html")).content().contains("Now: 8 desks", "The answer: 10 desks");
    }

    @Test
    void threadsChangeNothing() {
        for (int threads : new int[] {1, 3}) {
            run(
                            "search",
                            "callback-clinic",
                            "--choose",
                            "nCubicles=8..12",
                            "--require",
                            "p95_wait<=20",
                            "--max-runs",
                            40,
                            "--no-animations",
                            "--threads",
                            threads,
                            "--out",
                            folder.resolve("a" + threads))
                    .done();
            run(
                            "sensitivity",
                            "callback-clinic",
                            "--range",
                            "nCubicles=8..12",
                            "--figure",
                            "p95_wait",
                            "--total-runs",
                            300,
                            "--threads",
                            threads,
                            "--out",
                            folder.resolve("b" + threads))
                    .done();
        }

        for (String file : List.of("a#/candidates.csv", "a#/index.html", "b#/effects.csv", "b#/index.html")) {
            assertThat(folder.resolve(file.replace('#', '1')))
                    .hasSameBinaryContentAs(folder.resolve(file.replace('#', '3')));
        }
    }

    @Test
    void aTornadoHasEachEndOfEachRange() throws IOException {
        run(
                        "sensitivity",
                        desks(),
                        "--set",
                        "desks=20",
                        "--range",
                        "length=4..16",
                        "--range",
                        "desks=17..23",
                        "--figure",
                        "mean_time_in_system",
                        "--duration",
                        30,
                        "--total-runs",
                        400,
                        "--out",
                        folder)
                .done();

        assertThat(folder.resolve("index.html"))
                .content()
                .contains(
                        "what matters most is length",
                        "The line is the model as it is: 10 min",
                        "style=\"left:0.00%;width:50.00%\" title=\"Low end\"><span>4 min",
                        "style=\"left:50.00%;width:50.00%\" title=\"High end\"><span>16 min");
    }

    @Test
    void aQuestionThatCannotBeAnsweredLeavesNothingBehind() {
        Path out = folder.resolve("out");
        Function<String, Commands> search = more -> run(Stream.concat(
                        Stream.of("search", "clinic", "--choose", "nCubicles=3..9", "--out", out),
                        Stream.of(more.split(" ")))
                .toArray());

        search.apply("--runs 5").refused("There is no target to meet");
        search.apply("--budget 5").refused("--minimise");
        search.apply("--minimise mean_wait --budget 2").refused("the cheapest choice costs 3");
        search.apply("--cost treatMean=2").refused("treatMean", "not being chosen");
        search.apply("--vary treatMean=2,3").refused("--vary");
        assertThat(out).doesNotExist();
    }
}
