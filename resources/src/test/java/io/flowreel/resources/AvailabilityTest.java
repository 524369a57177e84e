package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvailabilityTest extends Scripted {
    @ParameterizedTest
    @CsvSource({"NONE,1 n1 100-140,140", "RESUME,1 n1 100-120;1 n1 1500-1520,120"})
    void aShiftEndsDuringTreatment(Preemption how, String expected, String off) {
        ResourceStore nurses = new ResourceStore(sim, "n").shifts(Shifts.of("01:00", "02:00", 1), how);
        patient(100, 40, p -> nurses.request(p, "s"));
        assertThat(uses(1530)).containsExactly(expected.split(";"));
        assertThat(rows("resource_state"))
                .containsExactly("0 off_shift 1", "60 available 1", off + " off_shift 1", "1500 available 1");
    }

    @Test
    void aRotaFollowsDaysNightsBreaksAndTheLogsOwnClock() {
        sim.logger().timeUnit(ChronoUnit.HOURS).startsAt(LocalDateTime.of(2024, 3, 1, 6, 0)); // a Friday
        ResourceStore nurses = new ResourceStore(sim, "n")
                .shifts(Shifts.of("08:00", "20:00", 3)
                        .on(DayOfWeek.FRIDAY)
                        .and("20:00", "08:00", 1)
                        .withBreak("12:00", "12:30", 1));
        var capacities = new ArrayList<Integer>();
        for (double hour : new double[] {0, 2.1, 6.2, 6.6, 14.1, 26.1, 30.2, 7 * 24 + 2.1}) {
            sim.schedule(hour, () -> capacities.add(nurses.capacity()));
        }
        sim.run(200);
        assertThat(capacities).containsExactly(1, 3, 2, 3, 1, 0, 0, 3);
    }

    @Test
    void changingTheTimeUnitAfterShiftsIsAnError() {
        new ResourceStore(sim, "n").shifts(Shifts.of("08:00", "20:00", 1));
        sim.logger().timeUnit(ChronoUnit.DAYS);
        assertThatThrownBy(() -> sim.run(5)).hasMessageContaining("before giving a store its shifts");
    }

    @Test
    void capacityMayGoFromTwoToNoneToOne() {
        ResourceStore beds = store("b", 2);
        sim.schedule(1, () -> beds.setCapacity(0));
        sim.schedule(5, () -> beds.setCapacity(1));
        patient(0, 2, p -> beds.request(p, "s"));
        patient(3, 2, p -> beds.request(p, "s"));
        patient(3, 2, p -> beds.request(p, "s"));
        assertThat(uses(20)).containsExactly("1 b1 0-2", "2 b1 5-7", "3 b1 7-9");
    }

    @Test
    void aBreakdownInterruptsAndTheRepairBringsTheUnitBack() {
        ResourceStore scanners = store("x", 1).breakdowns(() -> 10, () -> 3, Preemption.RESTART);
        patient(8, 4, p -> scanners.request(p, "s"));
        assertThat(uses(24)).containsExactly("1 x1 8-10", "1 x1 13-17");
        assertThat(rows("resource_state"))
                .containsExactly("0 available 1", "10 broken 1", "13 available 1", "23 broken 1");
    }

    @Test
    void aUnitIsCleanedBeforeTheNextHasIt() {
        ResourceStore beds = store("b", 1).cleaning(() -> 2);
        patient(0, 3, p -> beds.request(p, "s"));
        patient(1, 3, p -> beds.request(p, "s"));
        assertThat(uses(9)).containsExactly("1 b1 0-3", "2 b1 5-8");
        assertThat(rows("resource_state"))
                .containsExactly("0 available 1", "3 cleaning 1", "5 available 1", "8 cleaning 1");
    }
}
