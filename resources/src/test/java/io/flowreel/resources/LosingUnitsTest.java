package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.logging.testing.Logs;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Someone who holds, or asks for, several units one after another, and loses one of them. */
class LosingUnitsTest extends Scripted {
    private static Consumer<Entity> nested(ResourceStore outer, ResourceStore inner, int priority, double time) {
        return patient -> {
            try (var first = outer.request(patient, "a").priority(priority).await();
                    var second = inner.request(patient, "b").priority(priority).await()) {
                patient.hold(time);
            }
        };
    }

    @Test
    void whoeverLosesTheRoomGivesUpTheSurgeonToo() {
        ResourceStore rooms = store("r", 1).preemption(Preemption.RESUME);
        ResourceStore surgeons = store("s", 1);
        at(0, nested(rooms, surgeons, 2, 10));
        at(4, nested(rooms, surgeons, 1, 3));
        assertThat(uses(30)).containsExactly("1 r1 0-4", "1 s1 0-4", "2 r1 4-7", "2 s1 4-7", "1 r1 7-13", "1 s1 7-13");
        assertThat(rows("queue_exit")).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void whoeverLosesOnlyTheSurgeonKeepsTheRoom() {
        ResourceStore rooms = store("r", 2);
        ResourceStore surgeons = store("s", 1).preemption(Preemption.RESUME);
        at(0, nested(rooms, surgeons, 2, 10));
        at(4, nested(rooms, surgeons, 1, 3));
        assertThat(uses(30)).containsExactly("1 r1 0-13", "1 s1 0-4", "2 r2 4-7", "2 s1 4-7", "1 s1 7-13");
    }

    @Test
    void aHandOverToAFreeUnitDisturbsNothingElse() {
        ResourceStore nurses = new ResourceStore(sim, "n")
                .shifts(Shifts.of("00:00", "00:10", 2).and("00:10", "01:00", 1), Preemption.RESUME);
        ResourceStore surgeons = store("s", 1);
        patient(0, 5, p -> nurses.request(p, "a"));
        at(1, nested(nurses, surgeons, 2, 20));
        patient(2, 1, p -> surgeons.request(p, "b").priority(1));
        assertThat(uses(40)).containsExactly("1 n1 0-5", "2 n2 1-10", "2 s1 1-21", "2 n1 10-21", "3 s1 21-22");
    }

    @Test
    void patienceRunsOnWhileAnEarlierUnitIsWonBack() {
        ResourceStore rooms = store("r", 1).breakdowns(() -> 3, () -> 50, Preemption.RESUME);
        ResourceStore surgeons = store("s", 0);
        at(0, patient -> {
            try (var room = rooms.seize(patient, "a")) {
                surgeons.request(patient, "b").patience(8).await();
            }
        });
        assertThat(Logs.moves(sim.run(20)))
                .endsWith("1 3 a_complete 1", "1 3 a_wait_begins", "1 8 b_wait_begins", "1 8 b_reneged", "1 8 depart");
        assertThat(rooms.queueLength()).isZero();
    }

    @Test
    void aUnitFromGetIsGivenUpAndTheSameOneWonBack() {
        ResourceStore rooms = store("r", 1).preemption(Preemption.RESUME);
        ResourceStore pumps = store("p", 1);
        sim.arrivals(Arrivals.at(0, 4), patient -> {
            try (var room = rooms.request(patient, "a").priority(-patient.id()).await()) {
                CustomResource pump = pumps.get();
                patient.hold(5);
                pumps.put(pump);
            }
        });
        assertThat(uses(30)).containsExactly("1 r1 0-4", "2 r1 4-9", "1 r1 9-10");
        assertThat(pumps.available()).isOne();
    }
}
