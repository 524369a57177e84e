package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowreel.logging.EventLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeAndOrderTest {
    private final Simulation sim = new Simulation(1);
    private final List<String> seen = new ArrayList<>();

    private void see(String what) {
        seen.add(what + "@" + (int) sim.now());
    }

    @Property(tries = 100, seed = "2")
    void eventsRunByTimeThenInTheOrderScheduled(@ForAll long seed) {
        var random = new Random(seed);
        var run = new Simulation(1);
        record Due(double time, int order) {}
        var pending = new LinkedHashMap<Due, Scheduled>();
        int[] scheduled = {0};
        Runnable[] add = new Runnable[1];
        add[0] = () -> {
            int delay = random.nextInt(4);
            var due = new Due(run.now() + delay, scheduled[0]++);
            pending.put(due, run.schedule(delay, () -> {
                assertThat(due)
                        .isEqualTo(Collections.min(
                                pending.keySet(),
                                Comparator.comparingDouble(Due::time).thenComparingInt(Due::order)));
                assertThat(run.now()).isEqualTo(due.time());
                pending.remove(due);
                for (int i = random.nextInt(4); i > 0 && scheduled[0] < 200; i--) {
                    add[0].run();
                }
                if (!pending.isEmpty() && random.nextInt(4) == 0) {
                    assertThat(pending.remove(List.copyOf(pending.keySet()).get(random.nextInt(pending.size())))
                                    .cancel())
                            .isTrue();
                }
            }));
        };
        IntStream.range(0, 20).forEach(i -> add[0].run());
        run.run(10_000);
        assertThat(pending).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aDelayMustBeFiniteAndNotNegative(double delay) {
        assertThatThrownBy(() -> sim.schedule(delay, () -> {})).hasMessageStartingWith("A delay must be");
        sim.entity(patient -> patient.hold(delay));
        assertThatThrownBy(() -> sim.run(1)).hasMessageStartingWith("Run 1, time 0, entity 1: A delay must be");
    }

    @Test
    void aRunStopsBeforeEventsAtItsEnd() {
        sim.schedule(9, () -> see("before"));
        sim.schedule(10, () -> see("at"));
        EventLog log = sim.run(10);
        assertThat(seen).containsExactly("before@9");
        assertThat(sim.now()).isEqualTo(10);
        assertThat(log.toCsv()).endsWith(",run,run_end,10,1,\n");
    }

    @Test
    void aNewProcessStartsAfterItsParentNextWaits() {
        sim.process("parent", parent -> {
            SimProcess child = sim.process("child", self -> {
                see("child");
                self.hold(3);
            });
            see("parent");
            child.await();
            child.await();
            see("joined");
        });
        sim.run(10);
        assertThat(seen).containsExactly("parent@0", "child@0", "joined@3");
    }

    @Test
    void aSignalWakesItsWaitersInOrderAndFiresOnce() {
        var signal = new Signal<String>(sim, "go");
        sim.process("a", self -> see("a " + signal.await()));
        sim.process("b", self -> signal.then(value -> see("b " + value)));
        sim.process("c", self -> see("c " + signal.await()));
        sim.schedule(4, () -> signal.fire("green"));
        sim.run(10);
        assertThat(seen).containsExactly("a green@4", "b green@4", "c green@4");
        assertThatThrownBy(() -> signal.fire("again")).hasMessageContaining("fired twice");
    }

    @Test
    void anInterruptEndsAHoldAndNothingWakesTheProcessLater() {
        SimProcess worker = sim.process("worker", self -> {
            try {
                self.hold(5);
            } catch (Interrupt interrupt) {
                see((String) interrupt.reason());
            }
            self.hold(6);
            see("done");
        });
        sim.schedule(2, () -> worker.interrupt("bleep"));
        sim.schedule(9, () -> see("late " + worker.interrupt("bleep")));
        sim.run(10);
        assertThat(seen).containsExactly("bleep@2", "done@8", "late false@9");
    }

    @Test
    void anInterruptJustAfterAWaitEndsLeavesTheResultAndHitsTheNextWait() {
        var signal = new Signal<String>(sim, "go");
        SimProcess worker = sim.process("worker", self -> {
            see(signal.await());
            assertThatThrownBy(() -> self.hold(5)).isInstanceOf(Interrupt.class);
            see("interrupted");
        });
        sim.schedule(2, () -> {
            signal.fire("result");
            worker.interrupt("bleep");
        });
        sim.run(10);
        assertThat(seen).containsExactly("result@2", "interrupted@2");
    }

    @Test
    void aProcessCanBeWaitedForBeforeOrAfterItEnds() {
        SimProcess early = sim.process("early", self -> self.hold(1));
        SimProcess late = sim.process("late", self -> self.hold(4));
        sim.process("waiter", self -> {
            self.hold(2);
            see(early.isDone() + " " + early.await());
            see(late.isDone() + " " + late.await());
        });
        sim.run(10);
        assertThat(seen).containsExactly("true process \"early\"@2", "false process \"late\"@4");
    }

    @Test
    void waitsForTheFirstOrAllOfSeveral() {
        sim.process("waiter", self -> {
            Waitable<Double> soon = sim.timeout(2);
            Waitable<Double> late = sim.timeout(7);
            see("first " + (sim.firstOf(late, soon).await() == soon));
            sim.allOf(soon, late, sim.timeout(1)).await();
            see("all");
        });
        sim.run(10);
        assertThat(seen).containsExactly("first true@2", "all@7");
    }

    @Test
    void entitiesLogThemselvesWithTheirPathwayAndAttributes() {
        sim.arrivals(() -> 4, patient -> {
            patient.pathway("minor").set("age", 30 + patient.id());
            patient.moveTo("desk");
            patient.hold(3);
            patient.set("age", patient.number("age") + 1);
        });
        assertThat(sim.run(5).toCsv()).isEqualTo("""
                entity_id,event_type,event,time,pathway,run_number,age,value
                1,arrival_departure,arrival,0,minor,1,31,
                1,queue,desk,0,minor,1,,
                1,attribute,age,3,minor,1,32,
                1,arrival_departure,depart,3,minor,1,,
                2,arrival_departure,arrival,4,minor,1,32,
                2,queue,desk,4,minor,1,,
                ,run,seed,5,,1,,1
                ,run,run_end,5,,1,,
                """);
    }

    @Test
    void aModelRecordsItsOwnMeasures() {
        sim.schedule(2, () -> sim.record("cost", 12.5));
        assertThat(sim.run(5).toCsv()).contains(",measure,cost,2,1,12.5\n");
    }
}
