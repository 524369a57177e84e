package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.core.Limits;
import io.flowreel.core.Signal;
import io.flowreel.core.SimProcess;
import io.flowreel.logging.testing.Logs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourceStoreTest extends Scripted {
    @Test
    void seizeLogsTheWaitTheStartAndTheEnd() {
        ResourceStore cubicles = store("cubicles", 1);
        sim.arrivals(Arrivals.at(0, 1), patient -> {
            try (var cubicle = cubicles.seize(patient, "care")) {
                patient.hold(5);
            }
        });
        assertThat(Logs.moves(sim.run(8)))
                .containsExactly(
                        "1 0 arrival",
                        "1 0 care_wait_begins",
                        "1 0 care_begins 1",
                        "2 1 arrival",
                        "2 1 care_wait_begins",
                        "1 5 care_complete 1",
                        "2 5 care_begins 1",
                        "1 5 depart");
        assertThat(warnings).isEmpty();
    }

    @Test
    void idsContinueWhenAStoreIsPopulatedAgain() {
        assertThat(store("beds", 2).populateStore(2).units())
                .extracting(CustomResource::id)
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void theUnitIdleLongestGoesFirst() {
        ResourceStore beds = store("b", 3);
        patient(0, 5, p -> beds.request(p, "s"));
        patient(0, 2, p -> beds.request(p, "s"));
        for (int i = 0; i < 3; i++) {
            patient(6, 1, p -> beds.request(p, "s"));
        }
        assertThat(uses(9)).containsExactly("1 b1 0-5", "2 b2 0-2", "3 b3 6-7", "4 b2 6-7", "5 b1 6-7");
    }

    @Test
    void nobodySlipsInAheadOfAWaiter() {
        ResourceStore beds = store("b", 1);
        at(0, patient -> {
            for (int visit = 0; visit < 2; visit++) {
                try (var bed = beds.seize(patient, "s")) {
                    patient.hold(2);
                }
            }
        });
        patient(1, 2, p -> beds.request(p, "s"));
        assertThat(uses(9)).containsExactly("1 b1 0-2", "2 b1 2-4", "1 b1 4-6");
    }

    @Test
    void getAndPutLogNothingAndARequestThatCanBeMetDoesNotSuspend() {
        ResourceStore beds = store("beds", 1);
        var order = new ArrayList<String>();
        sim.arrivals(Arrivals.at(0, 0), patient -> {
            order.add("asks " + patient);
            CustomResource bed = beds.get();
            order.add("has " + patient + " at " + sim.now());
            patient.hold(3);
            beds.put(bed);
        });
        assertThat(sim.run(9).stays()).isEmpty();
        assertThat(order).containsExactly("asks 1", "has 1 at 0.0", "asks 2", "has 2 at 3.0");
    }

    @Test
    void aUnitReturnedTwiceIsAnErrorEvenWhenItHasGoneToTheNextInLine() {
        ResourceStore beds = store("beds", 1);
        sim.arrivals(Arrivals.at(0, 1), patient -> {
            CustomResource bed = beds.get();
            patient.hold(2.5);
            beds.put(bed);
            beds.put(bed);
        });
        assertThatThrownBy(() -> sim.run(9)).hasMessage("Run 1, time 2.5, entity 1: beds unit 1 was returned twice.");
        assertThat(beds.inUse()).isOne();
        assertThat(beds.available()).isZero();
    }

    @Test
    void aUnitReturnedToAnotherStoreIsAnError() {
        ResourceStore beds = store("beds", 1);
        ResourceStore chairs = store("chairs", 1);
        at(1, patient -> chairs.put(beds.get()));
        assertThatThrownBy(() -> sim.run(9))
                .hasMessage("Run 1, time 1, entity 1: beds unit 1 was returned to chairs, which is another store.");
        assertThat(chairs.available()).isOne();
    }

    @Test
    void aUnitIsNotLostWhenItsHolderLeavesAndTheModellerIsTold() {
        ResourceStore beds = store("beds", 1);
        sim.arrivals(Arrivals.at(0, 1), patient -> {
            beds.seize(patient, "s");
            patient.hold(2);
        });
        assertThat(uses(9)).containsExactly("1 beds1 0-2", "2 beds1 2-4");
        assertThat(warnings).singleElement().asString().contains("time 2, entity 1", "held beds unit 1", "2 times");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeadlockSaysWhenItFormedAndWhoHoldsWhat(boolean othersGoOn) {
        List<ResourceStore> stores = List.of(store("rooms", 1), store("nurses", 1));
        sim.arrivals(Arrivals.at(0, 0), patient -> {
            try (var first = stores.get(patient.id() % 2).seize(patient, "first")) {
                patient.hold(1);
                stores.get((patient.id() + 1) % 2).seize(patient, "second").close();
            }
        });
        ResourceStore chairs = store("chairs", 1);
        at(4, patient -> {
            try (var chair = chairs.seize(patient, "wait")) {
                stores.get(0).seize(patient, "second").close();
            }
        });
        sim.schedule(7, () -> {});
        sim.schedule(othersGoOn ? 99 : 8, () -> {});
        sim.run(9);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("Run 1, time 1: there is a deadlock: entity 1 holds nurses unit 1 and waits for rooms;"
                        + " entity 2 holds rooms unit 1 and waits for nurses. They")
                .contains("in the same order");
    }

    @Test
    void whenEventsRunOutThoseWhoStillWaitAreNamed() {
        ResourceStore beds = store("beds", 0);
        patient(2, 1, p -> beds.request(p, "s"));
        sim.run(9);
        assertThat(warnings).singleElement().asString().contains("some still wait: entity 1 waits for beds. Check");
    }

    @Test
    void aLoopOfRequestsThatNeverSuspendsIsStopped() {
        ResourceStore beds = store("beds", 1);
        sim.limits(Limits.defaults().stepsPerInstant(100));
        at(0, patient -> {
            while (true) {
                beds.seize(patient, "s").close();
            }
        });
        assertThatThrownBy(() -> sim.run(9)).hasMessageContainingAll("entity 1", "without the clock moving");
    }

    @Test
    void aClaimAndItsUnitAreTheSameObjectsHoweverTheyAreReached() {
        ResourceStore beds = store("beds", 1);
        var offered = new ArrayList<CustomResource>();
        var claims = new ArrayList<Claim>();
        at(0, patient -> {
            UnitRequest request = beds.request(patient, "stay").where(offered::add);
            request.then(claims::add);
            claims.add(request.await());
        });
        sim.run(1);
        CustomResource bed = beds.units().get(0);
        assertThat(claims.get(1)).isSameAs(claims.get(0));
        assertThat(claims.get(0).unit()).isSameAs(bed);
        assertThat(offered).containsOnly(bed);
        assertThat(bed.store()).isSameAs(beds);
    }

    @Test
    void aFinallyBlockMayPutBackNothingWhenTheRunEndsDuringItsWait() {
        ResourceStore beds = store("beds", 0);
        at(0, patient -> {
            CustomResource bed = null;
            try {
                bed = beds.get();
            } finally {
                beds.put(bed);
            }
        });
        assertThat(Logs.moves(sim.run(1))).containsExactly("1 0 arrival");
    }

    @Test
    void aWarningNamesEveryKindOfThingThatIsWaitedFor() {
        var tank = new Container(sim, "tank", 0);
        Entity first = sim.entity(patient -> new Batch(sim, "bus", 2).join(patient));
        SimProcess porter = sim.process("porter", self -> first.await());
        sim.entity(patient -> sim.firstOf(first, sim.allOf(porter, tank.requestGet(1), new Signal<String>(sim, "bell")))
                .await());
        sim.run(1);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("entity 1 waits for the rest of batch bus;"
                        + " entity 2 waits for 1 or process \"porter\" and tank and signal \"bell\".");
    }

    @Test
    void aFailureInAStoreShowsOnlyTheModelsOwnFrames() {
        ResourceStore beds = store("beds", 1);
        at(0, patient -> beds.put(beds.units().get(0)));
        assertThatThrownBy(() -> sim.run(1))
                .hasMessage("Run 1, time 0, entity 1: beds unit 1 was returned twice.")
                .satisfies(failure -> assertThat(failure.getStackTrace())
                        .extracting(StackTraceElement::getFileName)
                        .containsExactly("ResourceStoreTest.java"));
    }
}
