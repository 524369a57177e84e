package io.flowreel.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.analysis.Statistics;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.TimeBetween;
import io.flowreel.core.Trial;
import org.junit.jupiter.api.Test;

class WaitingListTest {
    /**
     * Twelve people, referred 2, 4, ... 24 weeks ago, and one slot in each clinic. The one who waited 24 - 2i weeks is seen just
     * after week i / 2, so those from i = 5 on are within 18 weeks. The year has 104 clinics, less four Mondays and two Thursdays of holiday.
     */
    @Test
    void aBacklogAloneIsClearedInOrder() {
        Statistics figures = Statistics.of(
                Trial.of(new WaitingList(12, 0, 1, 1, 0)).run(1).log(),
                StatisticsOptions.defaults()
                        .timeBetween(TimeBetween.of("arrival", "depart").target(18)));
        double monday = 9 / 168.0;
        double thursday = 81 / 168.0;
        assertThat(figures.estimate("mean_wait", "clinic_wait_begins").mean())
                .isCloseTo(13 + 2.5 + (monday + thursday) / 2, within(1e-9));
        assertThat(figures.estimate("share_within_target", "arrival to depart").mean())
                .isEqualTo(7 / 12.0);
        assertThat(figures.estimate("slots", "clinic").mean()).isEqualTo(98);
        assertThat(figures.estimate("slots_unused", "clinic").mean()).isEqualTo(86);
    }
}
