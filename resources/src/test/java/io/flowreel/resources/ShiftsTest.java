package io.flowreel.resources;

import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Simulation;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class ShiftsTest extends Scripted {
    private static final LocalDate MONDAY = LocalDate.of(2025, 12, 22);

    private void patients(Shifts shifts, Preemption how, double... arrivalsAndLengths) {
        ResourceStore nurses = new ResourceStore(sim, "n").shifts(shifts, how);
        for (int i = 0; i < arrivalsAndLengths.length; i += 2) {
            patient(arrivalsAndLengths[i], arrivalsAndLengths[i + 1], p -> nurses.request(p, "s"));
        }
    }

    /** The breaks are from 20 to 30 and from 40 to 45, and the shift ends at 60. */
    @ParameterizedTest
    @CsvSource({
        "15, 15, a break that is not yet due",
        "20, 30, a break on time",
        "24, 34, a break begun late",
        "28, 38, a break nearly missed",
        "35, 50, a late break that runs into the next",
        "42, 57, one break missed and one begun late",
        "44, 59, both nearly missed",
        "50, 1440, a late break that is cut by the end of the shift and not carried over"
    })
    void aBreakThatFallsDueDuringAPatientIsTakenInFull(int firstEnds, int secondBegins, String what) {
        Shifts shifts =
                Shifts.of("00:00", "01:00", 1).withBreak("00:20", "00:30", 1).withBreak("00:40", "00:45", 1);
        patients(shifts, Preemption.NONE, 0, firstEnds, 1, 1);
        assertThat(uses(1500)).as(what).endsWith("2 n1 " + secondBegins + "-" + (secondBegins + 1));
    }

    @Test
    void aBreakIsOnTimeWhenThePatientIsHandedOver() {
        patients(Shifts.of("00:00", "01:00", 1).withBreak("00:20", "00:30", 1), Preemption.RESUME, 0, 25);
        assertThat(uses(60)).containsExactly("1 n1 0-20", "1 n1 30-35");
    }

    /** Every row of a busy model, with its time in minutes. */
    private static List<String> eventsIn(ChronoUnit unit, long seed) {
        var random = new Random(seed);
        var sim = new Simulation(1);
        sim.logger().timeUnit(unit);
        double perMinute = 60.0 / (double) unit.getDuration().toSeconds();
        Shifts shifts = Shifts.of("08:00", "09:00", 2).and("09:00", "17:20", 1).withBreak("12:10", "12:30", 1);
        ResourceStore nurses = new ResourceStore(sim, "n")
                .shifts(
                        random.nextBoolean() ? shifts : shifts.inTeams(),
                        List.of(Preemption.values()).get(random.nextInt(3)));
        sim.callbackArrivals(
                Arrivals.withGaps(() -> 10 * perMinute).until(4000 * perMinute),
                patient -> nurses.request(patient, "s").patience(70 * perMinute).then(claim -> {
                    claim.granted();
                    patient.after(10 * (1 + random.nextInt(3)) * perMinute, () -> {
                        claim.close();
                        patient.depart();
                    });
                }));
        return sim.run(4100 * perMinute).stream()
                .map(row -> Math.round(row.time() / perMinute) + " " + row.entityId() + " " + row.event())
                .toList();
    }

    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void theEventsAreTheSameInEveryTimeUnit(@ForAll long seed) {
        for (ChronoUnit unit : List.of(ChronoUnit.SECONDS, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.WEEKS)) {
            assertThat(eventsIn(unit, seed)).as("in %s", unit).isEqualTo(eventsIn(ChronoUnit.MINUTES, seed));
        }
    }

    @Test
    void tenTenthsOfAnHourFillTheHour() {
        sim.logger().timeUnit(ChronoUnit.HOURS);
        ResourceStore nurses = new ResourceStore(sim, "n").shifts(Shifts.of("07:00", "08:00", 1));
        for (int i = 0; i < 11; i++) {
            patient(0, 0.1, p -> nurses.request(p, "s"));
        }
        assertThat(uses(40)).endsWith("10 n1 7.9-8", "11 n1 31-31.1");
    }

    @ParameterizedTest
    @CsvSource({"false, 2 n1 90-100", "true, 2 n2 60-70"})
    void aTeamStartsWhileTheOneBeforeFinishes(boolean inTeams, String second) {
        Shifts shifts = Shifts.of("00:00", "01:00", 1).and("01:00", "02:00", 1);
        patients(inTeams ? shifts.inTeams() : shifts, Preemption.NONE, 50, 40, 55, 10);
        assertThat(uses(200)).containsExactly("1 n1 50-90", second);
    }

    @Test
    void aTeamHandsOverToItsRelief() {
        patients(Shifts.of("00:00", "01:00", 1).and("01:00", "02:00", 1).inTeams(), Preemption.RESUME, 50, 40);
        assertThat(uses(200)).containsExactly("1 n1 50-60", "1 n2 60-90");
    }

    @Test
    void aShiftOfAWholeDayIsRelievedToo() {
        patients(Shifts.of("01:00", "01:00", 1).inTeams(), Preemption.NONE, 50, 40, 55, 50, 56, 5);
        assertThat(uses(200)).containsExactly("1 n1 50-90", "2 n2 60-110", "3 n2 110-115");
    }

    /** The capacity at an hour of each of eight days from a Monday. */
    private List<Integer> capacities(Shifts shifts, double hour) {
        sim.logger().timeUnit(ChronoUnit.HOURS).startsAt(MONDAY.atStartOfDay());
        ResourceStore nurses = new ResourceStore(sim, "n").shifts(shifts);
        var capacities = new ArrayList<Integer>();
        for (int day = 0; day < 8; day++) {
            sim.schedule(24 * day + hour, () -> capacities.add(nurses.capacity()));
        }
        sim.run(24 * 9);
        return capacities;
    }

    @Test
    void aHolidayHasOnlyTheShiftsOfItsOwnDate() {
        Shifts shifts = Shifts.of("09:00", "17:00", 4)
                .closedOn(SATURDAY, SUNDAY)
                .holidays(MONDAY.plusDays(3), MONDAY.plusDays(4))
                .and("10:00", "14:00", 1)
                .onDates(MONDAY.plusDays(4));
        assertThat(capacities(shifts, 11)).containsExactly(4, 4, 4, 0, 1, 0, 0, 4);
    }

    @Test
    void aNightRunsIntoAClosedDayWithItsBreak() {
        Shifts shifts =
                Shifts.of("20:00", "08:00", 3).withBreak("02:00", "03:00", 1).closedOn(SATURDAY);
        assertThat(capacities(shifts, 2.5)).containsExactly(2, 2, 2, 2, 2, 2, 0, 2);
    }

    @Test
    void aRotaOfDatesAloneEnds() {
        assertThat(capacities(Shifts.of("09:00", "17:00", 2).onDates(MONDAY.plusDays(5)), 10))
                .containsExactly(0, 0, 0, 0, 0, 2, 0, 0);
    }

    @Test
    void datesNeedADateForTimeZero() {
        assertThatThrownBy(() ->
                        store("n", 0).shifts(Shifts.of("09:00", "17:00", 1).holidays(MONDAY)))
                .hasMessageContaining("Call sim.logger().startsAt");
    }

    @Test
    void aRotaComesFromATable() {
        Table table = Table.read().csv("""
                Days,From,To,Units,Kind
                Mon-Wed,09:00,17:00,3,
                Sat - Mon,09:00,13:00,2,shift
                "Tues, thursday",11:30,12:30,1,break
                2025-12-26,08:00,20:00,7,
                """, "rota");
        assertThat(capacities(Shifts.of(table), 12)).containsExactly(5, 2, 3, 0, 7, 2, 2, 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day,from,to,units/Mon,09:00,17:00,1  | no column "day"
            from,to/09:00,17:00                  | needs the columns
            days,from,to,units/Mn,09:00,17:00,1  | Row 1 of the rota: "Mn" is not a day
            from,to,units/09:00,17:00,1.5        | Row 1 of the rota: Its units must be a whole number
            from,to,units/9,17:00,1              | Row 1 of the rota: A shift's time must be like
            """)
    void aTableThatCannotBeReadSaysWhere(String lines, String message) {
        Table table = Table.read().csv(lines.replace('/', '\n'), "rota");
        assertThatThrownBy(() -> Shifts.of(table)).hasMessageContaining(message);
    }
}
