package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.LogRow;
import io.flowreel.logging.internal.columns.Rows;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

class ReplayDatesTest {
    private static final LocalDateTime FRIDAY = LocalDateTime.of(2025, 2, 28, 0, 0);

    private final Simulation sim = new Simulation(1);

    private void replay(Column<?> column) {
        sim.callbackArrivals(Arrivals.replay(Table.create(column), "at"), Entity::depart);
    }

    private List<Double> times() {
        return sim.run(100_000).where("event", "arrival").stream()
                .map(LogRow::time)
                .toList();
    }

    @Test
    void withNoStartTheRunBeginsAtMidnightOnTheEarliestDate() {
        replay(DateTimeColumn.create("at", FRIDAY.plusHours(25), FRIDAY.plusSeconds(5430)));
        assertThat(times()).containsExactly(90.5, 1500.0);
        assertThat(Rows.of(sim.logger().toLog()).timeline.start()).isEqualTo(FRIDAY);
    }

    @Test
    void datesCountFromTheLoggersStartInItsUnit() {
        sim.logger().timeUnit(ChronoUnit.DAYS).startsAt(FRIDAY.minusHours(12));
        replay(DateColumn.create("at", LocalDate.of(2025, 3, 2)));
        replay(InstantColumn.create("at", Instant.parse("2025-02-28T06:00:00Z")));
        assertThat(times()).containsExactly(0.75, 2.5);
    }

    @Test
    void aDateKeepsItsPlaceWhenTheArrivalsAreStartedLate() {
        sim.logger().startsAt(FRIDAY);
        sim.schedule(20, () -> replay(StringColumn.create("at", "28 Feb 2025 1:00")));
        assertThat(times()).containsExactly(60.0);
    }

    @Test
    void oneDateDecidesWhetherTheDayIsFirst() {
        replay(StringColumn.create("at", "01/03/2025 00:10", "28/02/2025 00:20"));
        assertThat(times()).containsExactly(20.0, 1450.0);
    }

    @Test
    void offsetsGiveTrueGapsWhenTheClocksChange() {
        replay(StringColumn.create("at", "2025-03-30T00:30+00:00", "2025-03-30T02:30+01:00"));
        assertThat(times()).containsExactly(30.0, 90.0);
    }

    @Test
    void whatCannotBePlacedIsRefusedWithItsRow() {
        assertThatThrownBy(() -> replay(StringColumn.create("at", "01/03/2025", "02/03/2025")))
                .hasMessageStartingWith("Row 1, column \"at\": \"01/03/2025\" could have the day or the month first.");
        assertThatThrownBy(() -> replay(StringColumn.create("at", "13/03/2025", "03/14/2025")))
                .hasMessageContaining("some have the day first");
        assertThatThrownBy(() -> replay(StringColumn.create("at", "2025-03-01", "soon")))
                .hasMessageStartingWith("Row 2, column \"at\": \"soon\" is not a date.");
        assertThatThrownBy(() -> replay(StringColumn.create("at", "2025-03-01T01:00Z", "2025-03-01T02:00")))
                .hasMessageContaining("all with an offset");
        assertThatThrownBy(() -> replay(DateTimeColumn.create("at", FRIDAY).appendMissing()))
                .hasMessage("Row 2, column \"at\": the date is missing.");
        assertThatThrownBy(() -> replay(BooleanColumn.create("at", true))).hasMessageContaining("must hold dates");
    }

    @Test
    void aDateBeforeTheStartIsSomeoneWhoIsAlreadyThere() {
        sim.logger().startsAt(FRIDAY);
        replay(DateTimeColumn.create("at", FRIDAY.plusMinutes(5), FRIDAY.minusDays(1)));
        assertThat(times()).containsExactly(-1440.0, 5.0);
    }

    @Test
    void aUnitThatIsSetTooLateStopsTheRun() {
        replay(DateTimeColumn.create("at", FRIDAY.plusHours(9)));
        sim.logger().timeUnit(ChronoUnit.DAYS);
        assertThatThrownBy(() -> sim.run(1)).hasMessageContaining("before replaying dates");
    }
}
