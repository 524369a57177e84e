package io.flowreel.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.core.Trial;
import io.flowreel.logging.Stay;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokePathwayTest {
    private static final int WARM_UP = 1095;
    private static final int END = WARM_UP + 1825;

    /** For each unit, the number of days on which each number of patients was there. */
    private static final Map<String, int[]> DAYS = Map.of("acute", new int[60], "rehab", new int[60]);

    @BeforeAll
    static void countEachMidnight() {
        Trial.of(new StrokePathway())
                .runs(40)
                .forEachRun(run -> DAYS.forEach((unit, days) -> {
                    int[] present = new int[END];
                    for (Stay stay : run.log().stays()) {
                        if (stay.event().equals(unit)) {
                            IntStream.range((int) Math.ceil(stay.start()), (int)
                                            Math.ceil(stay.end().orElse(END)))
                                    .forEach(day -> present[day]++);
                        }
                    }
                    Arrays.stream(present, WARM_UP, END).forEach(number -> days[number]++);
                }));
    }

    /** The figures of Monks and others (2016). The chance of delay with n beds is P(N = n) / P(N <= n). */
    @ParameterizedTest
    @CsvSource({
        "acute, 10, 0.13",
        "acute, 12, 0.06",
        "acute, 14, 0.02",
        "rehab, 10, 0.21",
        "rehab, 12, 0.11",
        "rehab, 14, 0.05"
    })
    void theChanceOfDelayIsAsPublished(String unit, int beds, double published) {
        int[] days = DAYS.get(unit);
        assertThat((double) days[beds] / Arrays.stream(days, 0, beds + 1).sum()).isCloseTo(published, within(0.015));
    }
}
