package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Arrivals;
import io.flowreel.logging.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreemptionTest extends Scripted {
    @ParameterizedTest
    @CsvSource({"RESUME,1 d1 7-13,2 d1 13-14", "RESTART,1 d1 7-17,2 d1 17-18"})
    void theDisplacedKeepTheirPlaceAndResumeOrRestart(Preemption how, String again, String next) {
        ResourceStore doctors = store("d", 1).preemption(how);
        patient(0, 10, p -> doctors.request(p, "s").priority(2));
        patient(1, 1, p -> doctors.request(p, "s").priority(2));
        patient(4, 3, p -> doctors.request(p, "s").priority(1));
        assertThat(uses(30)).containsExactly("1 d1 0-4", "3 d1 4-7", again, next);
        assertThat(Logs.moves(sim.logger().toLog().where("outcome", "preempted")))
                .containsExactly("1 4 s_complete 1", "1 4 s_wait_begins");
    }

    @Test
    void nobodyIsDisplacedWhenAUnitComesFreeInThatInstant() {
        ResourceStore doctors = store("d", 2).preemption(Preemption.RESTART);
        at(0, patient -> {
            try (var doctor = doctors.request(patient, "s").priority(2).await()) {
                patient.hold(1);
                sim.schedule(0, () -> {});
                patient.hold(4);
            }
        });
        patient(0, 9, p -> doctors.request(p, "s").priority(3));
        at(0, patient -> {
            patient.hold(5);
            try (var doctor = doctors.request(patient, "s").priority(1).await()) {
                patient.hold(1);
            }
        });
        assertThat(uses(30)).containsExactly("1 d1 0-5", "2 d2 0-9", "3 d1 5-6");
    }

    @Test
    void someoneDisplacedWhileQueuingElsewhereWinsTheUnitBackFirst() {
        ResourceStore doctors = store("d", 1).preemption(Preemption.RESUME);
        ResourceStore scanners = store("x", 1);
        patient(0, 5, p -> scanners.request(p, "scan"));
        at(1, patient -> {
            try (var doctor = doctors.request(patient, "see").priority(2).await();
                    var scanner = scanners.seize(patient, "scan")) {
                patient.hold(2);
            }
        });
        patient(2, 6, p -> doctors.request(p, "see").priority(1));
        patient(3, 1, p -> scanners.request(p, "scan"));

        assertThat(uses(30)).containsExactly("1 x1 0-5", "2 d1 1-2", "3 d1 2-8", "4 x1 5-6", "2 d1 8-10", "2 x1 8-10");
    }

    @Test
    void unitsTakenTogetherAreLostAndWonBackTogether() {
        ResourceStore rooms = store("r", 1);
        ResourceStore nurses = store("n", 1).preemption(Preemption.RESUME);
        patient(0, 5, p -> rooms.request(p, "s").and(nurses).priority(2));
        patient(1, 2, p -> nurses.request(p, "call").priority(1));
        assertThat(uses(30)).containsExactly("1 n1 0-1", "1 r1 0-1", "2 n1 1-3", "1 n1 3-7", "1 r1 3-7");
    }

    @Test
    void callbacksArePausedLikeProcesses() {
        ResourceStore doctors = store("d", 1).preemption(Preemption.RESUME);
        sim.callbackArrivals(
                Arrivals.at(0, 2),
                patient -> doctors.request(patient, "s")
                        .priority(-patient.id())
                        .then(claim -> patient.after(5, () -> {
                            claim.close();
                            patient.depart();
                        })));
        assertThat(uses(30)).containsExactly("1 d1 0-2", "2 d1 2-7", "1 d1 7-10");
    }

    @Test
    void aCallbackThatCannotBePausedIsAnError() {
        ResourceStore doctors = store("d", 1).preemption(Preemption.RESUME);
        sim.callbackArrivals(
                Arrivals.at(0, 2),
                patient -> doctors.request(patient, "s")
                        .priority(-patient.id())
                        .then(claim -> sim.schedule(5, claim::close)));
        assertThatThrownBy(() -> sim.run(30)).hasMessageContaining("Use entity.after()");
    }
}
