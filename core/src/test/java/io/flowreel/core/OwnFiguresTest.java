package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.EventLog;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a model logs for its report. */
class OwnFiguresTest {
    @Test
    void countsAndHeadlinesAreFactsOfTheLog() {
        var sim = new Simulation(1);
        sim.headline("count:lost").label("Lost").atMost(2.5);
        sim.logger().callGivingUp("cancelled");
        sim.schedule(3, () -> sim.count("lost"));
        assertThat(sim.run(5))
                .map(row -> row.get("time") + " " + row.event() + " " + row.get("value"))
                .contains(
                        "0 headline count:lost",
                        "0 headline count:lost; label=Lost",
                        "0 headline count:lost<=2.5",
                        "0 giving_up cancelled",
                        "3 lost 1");
    }

    @ParameterizedTest
    @CsvSource({"0.13, 0.88, 1.01", "0.5, 0.4, 0.9", "0.7, 0.3,", "0.2, 0.3,", "13, 88,"})
    void chancesThatNearlySumToOneEarnAWarning(double one, double other, String sum) {
        EventLog log = Trial.of(sim -> sim.random("route").choice(List.of("a", "b"), one, other))
                .run(1)
                .log();
        assertThat(log.where("event", "warning"))
                .hasSize(sum == null ? 0 : 1)
                .allMatch(row -> row.get("value").contains("\"route\" has chances that sum to " + sum + ","));
    }
}
