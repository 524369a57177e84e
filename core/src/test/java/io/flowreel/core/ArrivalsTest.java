package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogRow;
import io.flowreel.logging.testing.Logs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ArrivalsTest {
    private final Simulation sim = new Simulation(11);

    private List<Double> times(Arrivals arrivals, double duration) {
        sim.callbackArrivals(arrivals, Entity::depart);
        return sim.run(duration).where("event", "arrival").stream()
                .map(LogRow::time)
                .toList();
    }

    @Test
    void canStartLateAndStopEarly() {
        sim.callbackArrivals(Arrivals.withGaps(() -> 10).until(20), Entity::depart);
        assertThat(times(Arrivals.withGaps(() -> 2).startingAt(3).limit(2), 99)).containsExactly(0.0, 3.0, 5.0, 10.0);
    }

    @Test
    void ratesByTheHourGivePoissonCountsAndNoneInAnHourOfZero() {
        int days = 5000;
        int[][] counts = new int[3][days];
        times(Arrivals.withRates(sim.random("arrivals"), 60, 0.5, 0, 12), 180.0 * days)
                .forEach(time -> counts[(int) (time / 60) % 3][(int) (time / 180)]++);

        assertThat(counts[1]).containsOnly(0);
        assertThat(Arrays.stream(counts[0]).average().orElseThrow()).isCloseTo(0.5, within(0.04));
        assertThat(Arrays.stream(counts[2]).average().orElseThrow()).isCloseTo(12, within(0.2));
        assertThat(Arrays.stream(counts[2])
                        .map(n -> (n - 12) * (n - 12))
                        .average()
                        .orElseThrow())
                .isCloseTo(12, within(1.0));
    }

    @Test
    void ratesThatAreAllZeroOrTinyDoNotLoop() {
        sim.callbackArrivals(Arrivals.withRates(sim.random("tiny"), 60, 1e-300), Entity::depart);
        assertThat(times(Arrivals.withRates(sim.random("none"), 60, 0, 0), 1e6)).isEmpty();
    }

    @Test
    void appointmentsRepeatAndNoShowsAreCounted() {
        Arrivals booked =
                Arrivals.repeating(100, 30, 10).noShows(sim.random("missed").bernoulli(0.25));
        List<Double> came = times(booked, 100_000);
        EventLog counted = sim.logger().toLog().where("event", "no_shows");

        assertThat(came).allMatch(time -> time % 100 == 10 || time % 100 == 30).hasSizeBetween(1420, 1580);
        assertThat(counted.row(counted.size() - 1).get("value")).isEqualTo(String.valueOf(2000 - came.size()));
    }

    @Test
    void aTableIsReplayedInTimeOrderWithItsColumnsAsAttributes() {
        Table table = Table.create(
                DoubleColumn.create("at", 7, 2.5),
                StringColumn.create("pathway", "major", "minor"),
                IntColumn.create("stay", 1, 3));
        sim.arrivals(Arrivals.replay(table, "at"), patient -> patient.hold(patient.number("stay")));
        EventLog log = sim.run(20);

        assertThat(Logs.moves(log)).containsExactly("1 2.5 arrival", "1 5.5 depart", "2 7 arrival", "2 8 depart");
        assertThat(log.row(0).get("pathway")).isEqualTo("minor");
        assertThatThrownBy(() -> Arrivals.replay(table, "when"))
                .hasMessageContaining("Its columns are at, pathway, stay");
    }
}
