package io.flowreel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Simulation;
import io.flowreel.resources.ResourceStore;
import io.flowreel.resources.Shifts;
import io.flowreel.resources.internal.rota.Timetable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RotasTest extends Inputs {
    private static final String TEXT = "08:00-20:00 x3 Mon-Fri; 20:00-08:00 x1; break 12:30-13:00 x1 Sat-Mon";

    record Desk(Shifts nurses) {}

    private final Parameters<Desk> desk = Parameters.of(new Desk(Shifts.of("09:00", "17:00", 9)));

    /** How many are on at 10:00, 12:45 and 23:00 on Monday, at 12:45 on Tuesday, and at 10:00 on Saturday. */
    private static List<Integer> onDuty(Parameters<Desk> parameters) {
        var sim = new Simulation(1);
        var nurses = new ResourceStore(sim, "nurses").shifts(parameters.model().nurses());
        var counts = new ArrayList<Integer>();
        for (double hour : new double[] {10, 12.75, 23, 24 + 12.75, 5 * 24 + 10}) {
            sim.schedule(hour * 60, () -> counts.add(nurses.capacity()));
        }
        sim.run(7 * 24 * 60);
        return counts;
    }

    @Test
    void aRotaIsGivenAsTextOrRowsOrATable() {
        List<Parameters<Desk>> ways = List.of(
                desk.set("nurses", TEXT),
                desk.read(
                        file(
                                "p.yaml",
                                "nurses:~- {from: 08:00, to: 20:00, units: 3, days: Mon-Fri}~- {from: 20:00, to: 8:00, units: 1}~- {kind: break, from: 12:30, to: 13:00, units: 1, days: Sat-Mon}")),
                desk.read(
                        "nurses",
                        file(
                                "r.csv",
                                "From,To,Units,Days,Kind,Note~8:00:00,8:00 PM,3,\"Mon, tue; Wednesday Thu-Fri\",,days~20:00,08:00,1,,shift,~12:30,13:00,1,Sat - Mon,Break,")));
        for (Parameters<Desk> way : ways) {
            assertThat(onDuty(way)).containsExactly(3, 2, 1, 3, 0);
            way.write(folder.resolve("again.yaml"));
            assertThat(onDuty(desk.read(folder.resolve("again.yaml")))).containsExactly(3, 2, 1, 3, 0);
        }
        assertThat(ways.get(0).values())
                .containsEntry(
                        "nurses",
                        "08:00-20:00 x3 Mon Tue Wed Thu Fri; 20:00-08:00 x1; break 12:30-13:00 x1 Mon Sat Sun");
    }

    @Test
    void oneShiftIsChangedByItsNumber() {
        assertThat(onDuty(desk.set("nurses", TEXT).set("nurses.1.units", 5))).containsExactly(5, 4, 1, 5, 0);
        assertThat(Scenarios.of(desk)
                        .vary("nurses", "08:00-20:00 x1,08:00-20:00 x2 Sat Sun")
                        .map(model -> model))
                .hasSize(2);
    }

    @Test
    void aRotaThatWasMadeInJavaIsListedAndChangedLikeAnyOther() {
        assertThat(desk.values()).containsEntry("nurses", "09:00-17:00 x9");
        assertThat(onDuty(desk.set("nurses.1.units", 2))).containsExactly(2, 2, 0, 2, 2);
        assertThat(onDuty(desk.set("nurses", "00:00-24:00 x1; closed Tue, Sat")))
                .containsExactly(1, 1, 1, 0, 0);
    }

    @Test
    void datesClosedDaysAndTeamsAreWrittenAndReadAgain() {
        Shifts rota = Shifts.of("08:00", "08:00", 2)
                .on(DayOfWeek.FRIDAY, DayOfWeek.MONDAY)
                .and("16:00", "24:00", 1)
                .onDates(LocalDate.of(2025, 12, 25))
                .withBreak("23:30", "00:15", 1)
                .closedOn(DayOfWeek.SUNDAY)
                .holidays(LocalDate.of(2025, 12, 26))
                .inTeams();
        Parameters<Desk> changed = desk.set("nurses", rota);
        assertThat(changed.values())
                .containsEntry(
                        "nurses",
                        "08:00-08:00 x2 Mon Fri; 16:00-24:00 x1 2025-12-25; break 23:30-00:15 x1; closed Sun 2025-12-26; in teams");
        changed.write(folder.resolve("p.yaml"));
        assertThat(Timetable.IN_SHIFTS.open(
                        desk.read(folder.resolve("p.yaml")).model().nurses()))
                .isEqualTo(Timetable.IN_SHIFTS.open(rota));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from,to,units~08:00,20:00,1~20:00,25:00,1 | line 3 | but was \"25:00\"",
                "from,to,units,days~08:00,20:00,1,Mon~08:00,20:00,1,Funday | line 3 | \"Funday\" is not a day",
                "from,to,units~08:00,20:00,-1 | line 2 | at least 0",
                "from,to,units,weekday~08:00,20:00,1,Mon | \"weekday\" | from, to, units, days, kind",
                "from,to~08:00,20:00 | line 2 | needs from, to and units",
                "from,to,units,days,kind~08:00,20:00,1,Sun,closed | line 2 | has only days"
            })
    void aBadTableIsRefused(String text, String place, String cause) {
        assertThatThrownBy(() -> desk.read("nurses", file("r.csv", text)).model())
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void badTextIsRefused() {
        assertThatThrownBy(() -> desk.set("nurses", "8 till late")).hasMessageContaining("Write a rota like");
        assertThatThrownBy(() -> desk.set("nurses", List.of()).model()).hasMessageContaining("at least one shift");
    }
}
