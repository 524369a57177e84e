package io.flowreel.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.logging.EventLogger;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's calls for an engine that counts its servers and does not name them. */
class OtherEngineTest {
    private double now;

    private Statistics twoCustomers(StatisticsOptions options) {
        var logger = new EventLogger(() -> now).runNumber(1);
        for (long id = 1; id <= 2; id++) {
            logger.logArrival(id);
            logger.logQueue(id, "service_wait_begins");
        }
        for (long id = 1; id <= 2; id++) {
            logger.logResourceUseStart(id, "service_begins");
            now += 10;
            logger.logResourceUseEnd(id, "service_ends");
            logger.logDeparture(id);
        }
        now = 40;
        logger.logRunEnd();
        return Statistics.collector(options).add(logger.toLog()).result();
    }

    @Test
    void usesWithNoUnitIdsAreReported(@TempDir Path folder) {
        Statistics statistics = twoCustomers(StatisticsOptions.defaults().capacity("service", 2));
        assertThat(statistics.estimate("mean_wait", "service_wait_begins").mean())
                .isEqualTo(5);
        assertThat(statistics.estimate("utilisation", "service_begins").mean()).isEqualTo(0.25);

        Report.of(statistics).write(folder);
        assertThat(folder.resolve("summary.csv")).content(UTF_8).contains("baseline,mean_wait,service_wait_begins,");
    }

    @Test
    void withNoCapacityTheServersAreTheMostThatWereBusy() {
        assertThat(twoCustomers(StatisticsOptions.defaults())
                        .estimate("utilisation", "service_begins")
                        .mean())
                .isEqualTo(0.5);
    }
}
