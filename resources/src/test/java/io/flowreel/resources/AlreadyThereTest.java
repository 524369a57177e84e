package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.logging.testing.Logs;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class AlreadyThereTest extends Scripted {
    private final ResourceStore beds = store("b", 1);

    private void admit(Arrivals times, Function<Entity, UnitRequest> request) {
        sim.arrivals(times, patient -> {
            try (Claim bed = request.apply(patient).await()) {
                if (bed.granted()) {
                    patient.hold(2);
                }
            }
        });
    }

    private void admit(Arrivals times) {
        admit(times, patient -> beds.request(patient, "s"));
    }

    @Test
    void bedsFillFirstAndThenTheLongestWaitingGoWhateverTheOrderOfTheCode() {
        admit(Arrivals.at(0));
        admit(Arrivals.at(-4, -9));
        admit(Arrivals.at(-6));
        admit(Arrivals.at(-1).alreadyStarted());
        assertThat(uses(20)).containsExactly("1 b1 -1-2", "2 b1 2-4", "3 b1 4-6", "4 b1 6-8", "5 b1 8-10");
        assertThat(rows("queue"))
                .containsExactly(
                        "-1 s_wait_begins",
                        "-9 s_wait_begins",
                        "-6 s_wait_begins",
                        "-4 s_wait_begins",
                        "0 s_wait_begins");
    }

    @Test
    void prioritiesCountAmongTheBacklogAndNobodyInItBalks() {
        var list = Table.create(DoubleColumn.create("referred", -9, -2), DoubleColumn.create("urgency", 2, 1));
        admit(
                Arrivals.replay(list, "referred"),
                p -> beds.request(p, "s").priority(p.number("urgency")).balkAt(0));
        assertThat(uses(20)).containsExactly("2 b1 0-2", "1 b1 2-4");
        assertThat(sim.logger().toLog().where("event", "arrival").stream()
                        .map(row -> row.time() + " " + row.get("urgency")))
                .containsExactly("-9.0 2", "-2.0 1");
    }

    @Test
    void timeAlreadyWaitedCountsTowardsEscalationAndPatience() {
        admit(Arrivals.at(-20), p -> beds.request(p, "s").priority(1));
        admit(Arrivals.at(-9, -7), p -> beds.request(p, "s").priority(2).escalate(8, 0));
        admit(Arrivals.at(-3), p -> beds.request(p, "s").priority(2).patience(4));
        assertThat(uses(20)).containsExactly("2 b1 0-2", "3 b1 2-4", "1 b1 4-6");
        assertThat(rows("queue_exit")).containsExactly("1 s_reneged");
    }

    @Test
    void someoneWhoHadStartedButFindsNoBedWaitsOnlyFromTimeZero() {
        admit(Arrivals.at(-5, -3).alreadyStarted());
        assertThat(Logs.moves(sim.run(3).where("entity_id", "2")))
                .containsExactly("2 -3 arrival", "2 0 s_wait_begins", "2 2 s_begins 1");
    }

    @Test
    void onlyTheFirstWaitOfACallbackEntityIsInThePast() {
        sim.callbackArrivals(Arrivals.at(-5), patient -> {
            patient.moveTo("list");
            beds.request(patient, "s")
                    .then(bed -> assertThat(patient.arrivalTime()).isEqualTo(-5));
        });
        assertThat(Logs.moves(sim.run(3)))
                .containsExactly("1 -5 arrival", "1 -5 list", "1 0 s_wait_begins", "1 0 s_begins 1");
    }

    @Test
    void thePastCannotBeAddedToDuringTheRun() {
        sim.schedule(5, () -> admit(Arrivals.at(-1)));
        assertThatThrownBy(() -> sim.run(9)).hasMessageContaining("must be set up in build()");
    }

    @Test
    void nobodyHasAlreadyStartedInTheFuture() {
        assertThatThrownBy(() -> admit(Arrivals.at(3).alreadyStarted()))
                .hasMessageContaining("must be before 0, but was 3");
    }
}
