package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Arrivals;
import io.flowreel.logging.testing.Logs;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlotsTest extends Scripted {
    /** Slots at 9, 10 and 11 o'clock on Mondays and Wednesdays, in hours. */
    private Slots clinic() {
        sim.logger().timeUnit(ChronoUnit.HOURS);
        return new Slots(sim, "c", Shifts.of("09:00", "12:00", 3).on(DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY));
    }

    private List<String> exits(double duration) {
        return Logs.moves(sim.run(duration).where("event_type", "queue_exit"));
    }

    private List<Double> unused() {
        return sim.logger().toLog().where("outcome", "unused").stream()
                .map(row -> row.time())
                .toList();
    }

    @Test
    void aSlotThatNobodyCanTakeIsLost() {
        Slots clinic = clinic();
        sim.arrivals(Arrivals.at(9.5, 12, 13), patient -> clinic.book(patient, "s", 0));
        assertThat(exits(100)).containsExactly("1 10 s_served", "2 57 s_served", "3 58 s_served");
        assertThat(unused()).containsExactly(9.0, 11.0, 59.0);
    }

    @Test
    void thoseWithoutTheirNoticeArePassedOverAndKeepTheirPlace() {
        Slots clinic = clinic();
        at(1, patient -> clinic.book(patient, "s", 57));
        sim.arrivals(Arrivals.at(2, 10.5, 10.6, 10.7), patient -> clinic.book(patient, "s", 8));
        assertThat(exits(100)).containsExactly("2 10 s_served", "3 57 s_served", "1 58 s_served", "4 59 s_served");
        assertThat(clinic.queueLength()).isOne();
    }

    @Test
    void theUrgentGoFirstAndTheImpatientLeave() {
        Slots clinic = clinic();
        at(
                1,
                patient -> clinic.request(patient, "s", 0)
                        .priority(2)
                        .patience(8.5)
                        .await());
        at(2, patient -> clinic.request(patient, "s", 0).priority(1).await());
        assertThat(exits(20)).containsExactly("2 9 s_served", "1 9.5 s_reneged");
    }

    @Test
    void someoneWhoComesInTheInstantOfASlotHasIt() {
        Slots clinic = clinic();
        at(9.5, patient -> {
            patient.hold(0.5);
            clinic.book(patient, "s", 0);
        });
        assertThat(exits(20)).containsExactly("1 10 s_served");
        assertThat(unused()).containsExactly(9.0, 11.0);
    }

    @Test
    void aBacklogHasHadItsNoticeAndASessionMayBeUnderWayAtTimeZero() {
        sim.logger().timeUnit(ChronoUnit.HOURS).startsAt(LocalDateTime.of(2025, 3, 4, 1, 0));
        var clinic = new Slots(sim, "c", Shifts.of("22:00", "04:00", 3));
        sim.arrivals(Arrivals.at(-30, -1), patient -> clinic.book(patient, "s", 24));
        assertThat(exits(30)).containsExactly("1 1 s_served", "2 23 s_served");
    }

    @Test
    void aBreakIsRefused() {
        assertThatThrownBy(
                        () -> new Slots(sim, "c", Shifts.of("09:00", "12:00", 3).withBreak("10:00", "10:30", 1)))
                .hasMessageContaining("Give a session before it");
    }
}
