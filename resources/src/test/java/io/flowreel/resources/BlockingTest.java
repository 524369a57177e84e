package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BlockingTest extends Scripted {
    private final ResourceStore acute = store("a", 1).preemption(Preemption.RESUME);
    private final ResourceStore rehab = store("r", 1);

    private void transfer() {
        patient(0, 10, p -> rehab.request(p, "rehab"));
        at(1, patient -> {
            Claim bed = acute.request(patient, "acute").priority(2).await();
            patient.hold(3);
            bed.markBlocked();
            try (Claim next = rehab.seize(patient, "rehab")) {
                bed.close();
                patient.hold(5);
            }
        });
    }

    @Test
    void theBedIsKeptUntilTheNextIsFree() {
        transfer();
        patient(2, 1, p -> acute.request(p, "acute").priority(2));
        assertThat(uses(30)).containsExactly("1 r1 0-10", "2 a1 1-4", "2 a1 4-10", "2 r1 10-15", "3 a1 10-11");
        assertThat(rows("resource_use")).contains("4 acute_blocked_begins 1");
    }

    @Test
    void aBedThatIsLostWhileBlockedIsNotWonBack() {
        transfer();
        patient(6, 20, p -> acute.request(p, "acute").priority(1));
        assertThat(uses(30)).containsExactly("1 r1 0-10", "2 a1 1-4", "2 a1 4-6", "3 a1 6-26", "2 r1 10-15");
    }

    @Test
    void aClosedClaimCannotBeBlocked() {
        at(0, patient -> {
            Claim bed = acute.seize(patient, "acute");
            bed.close();
            bed.markBlocked();
        });
        assertThatThrownBy(() -> sim.run(9)).hasMessageContainingAll("entity 1", "before closing it");
    }
}
