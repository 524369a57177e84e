package io.flowreel.cli;

import static io.flowreel.cli.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.logging.EventLog;
import io.flowreel.terminal.internal.models.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class NamedFiguresTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"emergency", "critical-care", "stroke", "waiting-list"})
    void eachFigureAloneHasTheDigitsThatItHasAmongAll(String name) {
        var model = (Model) Models.load(name, warning -> {});
        double duration = Math.min(model.defaultDuration(), 900);
        EventLog log = Trial.of(model).duration(duration).run(1).log();
        StatisticsOptions options = StatisticsOptions.defaults().warmUp(duration / 5);
        Table all = Statistics.of(log, options).summary();

        assertThat(all.rowCount()).isGreaterThan(20);
        for (tech.tablesaw.api.Row row : all) {
            String metric = row.getString("metric");
            String of = row.getString("name");
            String figure = of.isEmpty() ? metric : metric + ":" + of;
            assertThat((Double) Statistics.of(log, options.only(figure))
                            .estimate(metric, of)
                            .mean())
                    .as(figure)
                    .isEqualTo((Double) row.getDouble("mean"));
        }
    }

    @Test
    void theCommandWritesTheirTablesAndNoPage() throws IOException {
        List<String> same = List.of("run", "emergency", "--runs", "3", "--no-logs", "--no-animations", "--out");
        run(Stream.concat(same.stream(), Stream.of(folder.resolve("all"))).toArray())
                .done();
        String said = run(Stream.concat(same.stream(), Stream.of(folder.resolve("one"), "--figure", "p95_wait:triage"))
                        .toArray())
                .done()
                .out();

        assertThat(said).startsWith("p95_wait:triage_wait_begins = ");
        assertThat(Files.readAllLines(folder.resolve("one/summary.csv")))
                .hasSize(2)
                .isSubsetOf(Files.readAllLines(folder.resolve("all/summary.csv")));
        assertThat(folder.resolve("one/index.html")).doesNotExist();
    }

    @Test
    void aFigureThatNoRunHasIsRefusedWithTheNearest() {
        run(
                        "run",
                        "emergency",
                        "--runs",
                        2,
                        "--no-logs",
                        "--no-animations",
                        "--figure",
                        "mean_wait:triag",
                        "--out",
                        folder)
                .refused("triag", "triage");
    }
}
