package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Interrupt;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class GivingUpTest extends Scripted {
    private final ResourceStore beds = store("b", 1);

    @Test
    void renegingAndBalkingAreLoggedAndCanBeBranchedOn() {
        var outcomes = new ArrayList<Outcome>();
        sim.arrivals(Arrivals.at(0, 1, 2), patient -> {
            try (Claim bed = beds.request(patient, "s").patience(3).balkAt(1).await()) {
                outcomes.add(bed.outcome());
                patient.hold(bed.granted() ? 10 : 1);
            }
        });
        sim.run(20);
        assertThat(outcomes).containsExactly(Outcome.GRANTED, Outcome.BALKED, Outcome.RENEGED);
        assertThat(rows("queue_exit")).containsExactly("2 s_balked", "4 s_reneged");
        assertThat(rows("queue")).hasSize(2);
    }

    @Test
    void atATieTheUnitWinsIfItsReturnWasScheduledFirst() {
        patient(0, 5, p -> beds.request(p, "s"));
        patient(1, 1, p -> beds.request(p, "s").patience(4));
        assertThat(uses(9)).containsExactly("1 b1 0-5", "2 b1 5-6");
        assertThat(rows("queue_exit")).isEmpty();
        assertThat(beds.available()).isOne();
    }

    @Test
    void atATiePatienceWinsIfItWasScheduledFirstAndNoUnitLeaks() {
        at(0, patient -> {
            try (var bed = beds.seize(patient, "s")) {
                patient.hold(2);
                patient.hold(3);
            }
        });
        patient(1, 1, p -> beds.request(p, "s").patience(4));
        assertThat(uses(9)).containsExactly("1 b1 0-5");
        assertThat(rows("queue_exit")).containsExactly("5 s_reneged");
        assertThat(beds.available()).isOne();
    }

    @Test
    void treatingSomeoneWhoGaveUpIsAnError() {
        sim.arrivals(Arrivals.at(0, 1), patient -> {
            try (var bed = beds.request(patient, "s").patience(1).await()) {
                patient.hold(5);
            }
        });
        assertThatThrownBy(() -> sim.run(20))
                .hasMessageContainingAll("entity 2", "gave up on b at time 2", "granted()");
    }

    @Test
    void anInterruptedWaiterLeavesTheQueue() {
        patient(0, 5, p -> beds.request(p, "s"));
        at(1, patient -> {
            sim.schedule(1, () -> patient.interrupt("called away"));
            assertThatThrownBy(() -> beds.seize(patient, "s")).isInstanceOf(Interrupt.class);
        });
        assertThat(uses(9)).containsExactly("1 b1 0-5");
        assertThat(rows("queue_exit")).containsExactly("2 s_reneged");
    }

    @Test
    void ofSeveralRequestsOnlyTheFirstToBeMetTakesAnything() {
        ResourceStore chairs = store("c", 1);
        ResourceStore sofas = store("f", 1);
        patient(0, 5, p -> beds.request(p, "s"));
        at(1, patient -> {
            UnitRequest chair = chairs.request(patient, "sit");
            assertThat(sim.firstOf(beds.request(patient, "s"), chair, sofas.request(patient, "lie"))
                            .await())
                    .isSameAs(chair);
            try (Claim claim = chair.await()) {
                patient.hold(7);
            }
        });
        assertThat(uses(9)).containsExactly("1 b1 0-5", "2 c1 1-8");
        assertThat(rows("queue_exit")).isEmpty();
    }
}
