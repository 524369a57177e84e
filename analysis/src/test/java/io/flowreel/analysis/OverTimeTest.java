package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.lines;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.repeat;
import static io.flowreel.analysis.Tiny.rows;
import static io.flowreel.analysis.Tiny.run;
import static io.flowreel.analysis.Tiny.waits;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.EventLog;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class OverTimeTest {
    @Test
    void eachSliceIsATimeWeightedMeanAndTheWarmUpIsIncluded() {
        // From -100 to 300 a slice is 2 minutes. The wait covers a quarter of one slice, the next, and half of a third.
        Table curves = Statistics.of(
                        log("a -100 arrive; a 1.5 q:wait; a 5 u:bed 1; a 6 depart"),
                        WHOLE.warmUp(50).until(300))
                .overTime();
        assertThat(curves.rowCount()).isEqualTo(3 * 200);
        // The whole wait is 1.75 slices, and so 0.159 of each of 11.
        assertThat(lines(curves, "wait,(-1|1|3|5|7),|bed,5,|in_system,,(-99|5|7|299),"))
                .containsExactly(
                        "series,name,time,mean,p10,p90,smoothed",
                        "in_system,,-99,1,1,1,1",
                        "in_system,,5,1,1,1,0.545",
                        "in_system,,7,0,0,0,0.455",
                        "in_system,,299,0,0,0,0",
                        "queue_length,wait,-1,0,0,0,0.159",
                        "queue_length,wait,1,0.25,0.25,0.25,0.159",
                        "queue_length,wait,3,1,1,1,0.159",
                        "queue_length,wait,5,0.5,0.5,0.5,0.159",
                        "queue_length,wait,7,0,0,0,0.159",
                        "in_use,bed,5,0.5,0.5,0.5,0.045");
    }

    @Test
    void theMovingAverageNarrowsAtEachEnd() {
        // Only the first and the last slice have anyone, and they are 1 of 1, of 3 and of 5.
        Table curves = Statistics.of(log("a 0 arrive; a 1 depart; b 199 arrive; b 200 depart"), WHOLE)
                .overTime();
        assertThat(curves.doubleColumn("smoothed").asDoubleArray())
                .startsWith(1, 1 / 3.0, 0.2)
                .endsWith(0.2, 1 / 3.0, 1);
    }

    @Test
    void theBandCountsARunWithoutTheQueueAsZero() {
        // The lengths at 5 are 0 1 1 1 1, and at 35 are 0 0 0 0 1. The percentiles lie at 0.4 and 3.6.
        assertThat(rows(waits(10, 20, -1, 30, 40).overTime(), "wait,(5|35)\\.25,"))
                .containsExactly("queue_length,wait,5.25,0.8,0.4,1,0.8", "queue_length,wait,35.25,0.2,0,0.6,0.2");
    }

    @Test
    void theBandIsOfTheFirstTwoHundredRunsAndTheMeanIsOfAll() {
        double[] lengths =
                IntStream.range(0, 250).mapToDouble(run -> run < 200 ? 1 : 50).toArray();
        assertThat(rows(waits(lengths).overTime(), "wait,20\\.25,"))
                .containsExactly("queue_length,wait,20.25,0.2,0,0,0.2");
    }

    @Test
    void runsOfDifferentLengthsAreCutToTheShortestInEitherOrder() {
        for (Statistics both : List.of(Tiny.of(run(60, 400), run(20, 200)), Tiny.of(run(20, 200), run(60, 400)))) {
            assertThat(rows(both.overTime(), "wait,(10|40|59|60|199)\\.5,"))
                    .containsExactly(
                            "queue_length,wait,10.5,1,1,1,1",
                            "queue_length,wait,40.5,0.5,0.1,0.9,0.5",
                            "queue_length,wait,59.5,0.5,0.1,0.9,0.273",
                            "queue_length,wait,60.5,0,0,0,0.227",
                            "queue_length,wait,199.5,0,0,0,0");
        }
    }

    // Growth must be in every fifth; from the second to the last by 2 and by 40% of the last; and 40% of that after the
    // third.
    @ParameterizedTest
    @CsvSource({
        "0 1 2 3 4, true",
        "1 1 2 3 4, false",
        "0 1 2 4 4, false",
        "1 6 7 8 10, true",
        "1 7 8 9 11, false",
        "0 1 7 8 11, true",
        "0 1 8 9 11, false"
    })
    void aQueueHasNoSteadyStateIfItGrowsInEachFifthAndIsStillRising(String lengths, boolean grows) {
        var rows = new StringBuilder("first 0 arrive;");
        int there = 0;
        for (int fifth = 0; fifth < 5; fifth++) {
            for (; there < Integer.parseInt(lengths.split(" ")[fifth]); there++) {
                rows.append("%d %d arrive; %1$d %2$d q:wait;".formatted(there, 40 * fifth));
            }
        }
        assertThat(Statistics.of(log(rows.toString()), WHOLE.warmUp(0).until(200))
                        .warnings())
                .hasSize(grows ? 1 : 0)
                .allMatch(warning -> warning.startsWith("The queue \"wait\" grows all through the run"));
    }

    @Test
    void stepsOfALogWithNoQueuesAreNotSaidToGrow() {
        EventLog steps = log(repeat(50, "# # q:a; # 50 q:b"));
        assertThat(Statistics.of(steps, WHOLE).warnings()).isEmpty();
    }
}
