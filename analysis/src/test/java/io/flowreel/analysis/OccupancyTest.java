package io.flowreel.analysis;

import static io.flowreel.analysis.Tiny.WHOLE;
import static io.flowreel.analysis.Tiny.lines;
import static io.flowreel.analysis.Tiny.log;
import static io.flowreel.analysis.Tiny.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.testing.Logs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** How many are in a place at once. */
class OccupancyTest {
    /** Of 100 minutes, 10 have nobody, 50 one, 30 two and 10 three. */
    private static final String WARD =
            "a 10 u:bed 1; a 100 e:bed 1; b 60 u:bed 2; b 100 e:bed 2; c 90 u:bed 3; c 100 e:bed 3";

    private static final StatisticsOptions ASKED = WHOLE.warmUp(0)
            .headline("delay_with_2:bed")
            .headline("delay_with_4")
            .quantile(0.6);

    @Test
    void theSharesGiveTheBedsThatSufficeAndTheChanceOfDelay() {
        Statistics ward = Statistics.of(log(WARD), ASKED.capacity("bed", 5));
        assertThat(lines(ward.occupancy(), "^bed"))
                .containsExactly(
                        "name,number,share_of_time,share_at_most,chance_of_delay",
                        "bed,0,0.1,0.1,1",
                        "bed,1,0.5,0.6,0.833",
                        "bed,2,0.3,0.9,0.333",
                        "bed,3,0.1,1,0.1");
        assertThat(rows(ward.runs(), "(full|\\d_in_use|delay.*),bed"))
                .containsExactly(
                        "1,share_full,bed,0",
                        "1,p85_in_use,bed,2",
                        "1,p95_in_use,bed,3",
                        "1,p60_in_use,bed,1",
                        "1,delay_with_2,bed,0.333",
                        "1,delay_with_4,bed,0");
    }

    @Test
    void aWardThatWasFullSaysNothingOfALargerOneAndOneWithAQueueNothingOfAny() {
        assertThat(rows(Statistics.of(log(WARD), ASKED).runs(), "(full|delay.*),bed"))
                .containsExactly("1,share_full,bed,0.1", "1,delay_with_2,bed,0.333", "1,delay_with_4,bed,");
        Statistics queued = Statistics.of(log(WARD + "; d 95 q:bed_wait_begins; d 99 x:bed_reneged"), ASKED);
        assertThat(rows(queued.runs(), "delay.*,bed")).containsExactly("1,delay_with_2,bed,", "1,delay_with_4,bed,");
        assertThat(rows(queued.occupancy(), "^bed,3")).containsExactly("bed,3,0.1,1,");
    }

    @Test
    void aStoreIsFullWhenItIsStaffedAndNoUnitIsFree() {
        EventLog run = Logs.csv("""
                entity_id,event_type,event,time,resource_id,resource
                ,resource_state,available,0,1,beds
                ,resource_state,available,20,2,beds
                a,resource_use,day,10,1,beds
                a,resource_use_end,day,30,1,beds
                ,resource_state,cleaning,30,1,beds
                b,resource_use,night,35,2,beds
                ,resource_state,available,40,1,beds
                ,resource_state,off_shift,50,1,beds
                ,resource_state,off_shift,60,2,beds
                b,resource_use_end,night,70,2,beds
                ,run,run_end,100,,
                """);
        // It is staffed until 60, and full from 10 to 20, from 35 to 40 and from 50 to 60.
        assertThat(rows(Statistics.of(run, WHOLE).runs(), "share_full|p85_in_use,\\w"))
                .containsExactly(
                        "1,share_full,beds,0.417", "1,p85_in_use,beds,1", "1,p85_in_use,day,1", "1,p85_in_use,night,1");
    }

    @Test
    void runsCountEquallyAndOneWithoutThePlaceHasItEmpty() {
        var collector = Statistics.collector(WHOLE.warmUp(0).until(10));
        Stream.of("a 0 u:desk", "a 0 u:bed; b 5 u:bed", "a 0 u:desk", "a 0 u:desk")
                .forEach(run -> collector.add(log("a 0 arrive; b 0 arrive;" + run)));
        assertThat(rows(collector.result().occupancy(), "^bed"))
                .containsExactly("bed,0,0.75,0.75,1", "bed,1,0.125,0.875,0.143", "bed,2,0.125,1,0.125");
    }

    @Test
    void unlimitedBedsGiveErlangsLossFormula() {
        var random = new Random(3);
        double[] now = {0};
        var logger = new EventLogger(() -> now[0]);
        double time = 0;
        for (int id = 1; id <= 30_000; id++) {
            time += random.nextExponential();
            now[0] = time;
            logger.logResourceUseStart(id, "bed");
            now[0] = time + 2;
            logger.logResourceUseEnd(id, "bed");
        }
        // With a load of 2 and 3 beds: (8/6) / (1 + 2 + 2 + 8/6) = 4/19.
        assertThat(Statistics.of(logger.toLog(), WHOLE.headline("delay_with_3:bed"))
                        .estimate("delay_with_3", "bed")
                        .mean())
                .isCloseTo(4 / 19.0, within(0.01));
    }

    /** The rows come in time order or in none. A use may have no end of its own, and the log no departures. */
    @Property(seed = "1", tries = 60)
    void aStoresFiguresAreThoseOfCountingMinuteByMinute(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 900) int uses,
            @ForAll boolean inOrder,
            @ForAll boolean departs) {
        var random = new Random(seed);
        int minutes = 2 * uses + 10;
        int[][] holders = new int[3][minutes];
        String[][] states = new String[3][minutes];
        var rows = new ArrayList<>(List.of(minutes + ",,run,run_end,,"));
        for (int unit = 0; unit < 3; unit++) {
            Arrays.fill(states[unit], "off_shift");
            for (int time = random.nextInt(5); time < minutes; time += 1 + random.nextInt(20)) {
                String state = List.of("available", "available", "cleaning", "off_shift")
                        .get(random.nextInt(4));
                rows.add(time + ",,resource_state," + state + "," + (unit + 1) + ",beds");
                Arrays.fill(states[unit], time, minutes, state);
            }
        }
        for (int who = 0; who < uses; who++) {
            int unit = random.nextInt(3);
            int start = random.nextInt(minutes - 9);
            int end = start + 1 + random.nextInt(8);
            rows.add(start + "," + who + ",resource_use,bed_begins," + (unit + 1) + ",beds");
            rows.add(end + "," + who
                    + (random.nextBoolean()
                            ? ",resource_use_end,bed_complete," + (unit + 1) + ",beds"
                            : departs ? ",arrival_departure,depart,," : ",queue,lounge,,"));
            IntStream.range(start, end).forEach(time -> holders[unit][time]++);
        }
        Collections.shuffle(rows, random);
        if (inOrder) {
            rows.sort(Comparator.comparingInt(row -> Integer.parseInt(row.split(",", 2)[0])));
        }
        Statistics run = Statistics.of(
                Logs.csv("time,entity_id,event_type,event,resource_id,resource\n" + String.join("\n", rows)),
                WHOLE.warmUp(3));

        double open = 0;
        double full = 0;
        double inUse = 0;
        for (int minute = 3; minute < minutes; minute++) {
            int time = minute;
            if (IntStream.range(0, 3).anyMatch(unit -> !states[unit][time].equals("off_shift"))) {
                open++;
                full += IntStream.range(0, 3)
                                .anyMatch(unit -> states[unit][time].equals("available") && holders[unit][time] == 0)
                        ? 0
                        : 1;
            }
            inUse += holders[0][time] + holders[1][time] + holders[2][time];
        }
        assertThat(run.estimate("share_full", "beds").mean()).isCloseTo(full / open, within(1e-9));
        Table shares =
                run.occupancy().where(run.occupancy().stringColumn("name").isEqualTo("beds"));
        assertThat(shares.doubleColumn("share_of_time")
                        .multiply(shares.numberColumn("number"))
                        .sum())
                .isCloseTo(inUse / (minutes - 3), within(1e-9));
    }
}
