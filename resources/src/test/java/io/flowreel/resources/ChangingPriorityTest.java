package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.testing.Logs;
import org.junit.jupiter.api.Test;

class ChangingPriorityTest extends Scripted {
    @Test
    void escalationPutsSomeoneAmongTheUrgentByWhenTheyAsked() {
        ResourceStore beds = store("b", 1);
        patient(0, 20, p -> beds.request(p, "s"));
        patient(1, 1, p -> beds.request(p, "s").priority(1));
        patient(2, 1, p -> beds.request(p, "s").priority(3).escalate(5, 2).escalate(10, 1));
        patient(3, 1, p -> beds.request(p, "s").priority(1));
        patient(4, 1, p -> beds.request(p, "s").priority(3).escalate(50, 0));
        patient(5, 1, p -> beds.request(p, "s").priority(0).escalate(1, 2));
        assertThat(uses(99))
                .containsExactly("1 b1 0-20", "6 b1 20-21", "2 b1 21-22", "3 b1 22-23", "4 b1 23-24", "5 b1 24-25");
        assertThat(rows("queue_exit")).isEmpty();
        assertThat(Logs.moves(sim.logger().toLog().where("outcome", "continued")))
                .containsExactly("3 7 s_wait_begins", "3 12 s_wait_begins");
    }

    @Test
    void escalationCanPreemptAndStopsWhenTheWaitEnds() {
        ResourceStore beds = store("b", 1).preemption(Preemption.RESUME);
        patient(0, 20, p -> beds.request(p, "s").priority(2).escalate(1, 0));
        patient(1, 3, p -> beds.request(p, "s").priority(3).escalate(5, 1).escalate(6, -1));
        patient(8, 2, p -> beds.request(p, "s").priority(0));
        assertThat(uses(99)).containsExactly("1 b1 0-6", "2 b1 6-8", "3 b1 8-10", "2 b1 10-11", "1 b1 11-25");
    }

    @Test
    void aPriorityMayFallWhileItsRequestWaitsForSeveralStores() {
        ResourceStore rooms = store("r", 1);
        ResourceStore nurses = store("n", 1);
        patient(0, 10, p -> rooms.request(p, "s"));
        patient(1, 1, p -> {
            UnitRequest request = rooms.request(p, "s").and(nurses).patience(10.5);
            sim.schedule(4, () -> request.priority(5));
            return request;
        });
        patient(2, 3, p -> rooms.request(p, "s"));
        assertThat(uses(99)).containsExactly("1 r1 0-10", "3 r1 10-13");
        assertThat(rows("queue_exit")).containsExactly("11.5 s_reneged");
    }

    @Test
    void aHoldersNewPriorityDecidesWhenTheyAreDisplacedAndWhenTheyReturn() {
        ResourceStore beds = store("b", 1).preemption(Preemption.RESUME);
        patient(0, 10, p -> {
            UnitRequest request = beds.request(p, "s").priority(1);
            sim.schedule(4, () -> request.priority(3));
            sim.schedule(6, () -> request.priority(0));
            return request;
        });
        patient(1, 5, p -> beds.request(p, "s").priority(2));
        assertThat(uses(99)).containsExactly("1 b1 0-4", "2 b1 4-6", "1 b1 6-12", "2 b1 12-15");
    }
}
