package io.flowreel.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.core.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriticalCareTest {
    /** The STARS project's recreation, over 100 runs, whose own 95% intervals are 10 to 15 either way. */
    @ParameterizedTest
    @CsvSource({"23, 348", "25, 242", "28, 118"})
    void cancellationsAgreeWithThePublishedOnes(int beds, double published) {
        var usual = new CriticalCare();
        Statistics.Collector collector =
                Statistics.collector(StatisticsOptions.defaults().warmUp(720));
        Trial.of(new CriticalCare(beds, usual.cleaningHours(), usual.unplanned(), usual.elective()))
                .runs(100)
                .forEachRun(run -> collector.add(run.log()));
        assertThat(collector.result().estimate("balked", "bed_wait_begins").mean())
                .isCloseTo(published, within(20.0));
    }
}
