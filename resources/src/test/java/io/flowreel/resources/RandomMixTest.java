package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.core.Entity;
import io.flowreel.core.Interrupt;
import io.flowreel.core.Simulation;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogRow;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.testing.Engines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random mixes of every feature, on whole-number times so that ties are common. */
class RandomMixTest {
    private static final int END = 240;

    /** What a patient is waiting for: for each need, the units that would do. */
    private record Wish(Entity patient, UnitRequest request, List<List<CustomResource>> needs) {}

    private static final class Mix {
        final Simulation sim;
        final Random random;
        final List<ResourceStore> stores = new ArrayList<>();
        final List<Wish> wishes = new ArrayList<>(); // not a set: a wish changes when its store grows
        final List<Entity> inside = new ArrayList<>();
        final List<String> warnings = new ArrayList<>();
        int arrived;

        Mix(long seed) {
            sim = new Simulation(seed);
            random = new Random(seed);
            Kernel.of(sim).warnings.listener = warnings::add;
            for (int i = 0; i < 3; i++) {
                stores.add(store("s" + i));
            }
            sim.arrivals(between(0, 6), this::visit);
            sim.process("meddler", self -> {
                while (true) {
                    self.hold(1 + random.nextInt(30));
                    if (random.nextBoolean()) {
                        anyStore().setCapacity(random.nextInt(4));
                    } else if (!inside.isEmpty()) {
                        inside.get(random.nextInt(inside.size())).interrupt("called away");
                    }
                }
            });
            IntStream.range(0, END).forEach(time -> sim.schedule(time + 0.5, this::check));
        }

        DoubleSupplier between(int least, int most) {
            return () -> least + random.nextInt(most - least + 1);
        }

        Preemption anyRule() {
            return List.of(Preemption.values()).get(random.nextInt(3));
        }

        ResourceStore anyStore() {
            return stores.get(random.nextInt(stores.size()));
        }

        ResourceStore store(String name) {
            ResourceStore store = new ResourceStore(sim, name)
                    .populateStore(1 + random.nextInt(3))
                    .preemption(anyRule());
            if (random.nextInt(3) == 0) {
                store.shifts(Shifts.of("00:10", "03:00", 3).withBreak("01:00", "01:20", 2), anyRule());
            }
            if (random.nextInt(3) == 0) {
                store.breakdowns(between(5, 40), between(0, 6), anyRule());
            }
            return random.nextInt(3) == 0 ? store.cleaning(between(0, 3)) : store;
        }

        void visit(Entity patient) {
            arrived++;
            inside.add(patient);
            try {
                use(patient, random.nextInt(4) == 0);
                use(patient, false);
            } catch (Interrupt calledAway) {
                patient.moveTo("away");
            }
            inside.remove(patient);
        }

        void use(Entity patient, boolean nested) {
            Wish wish = wish(patient);
            wishes.add(wish);
            try (Claim claim = wish.request.await()) {
                if (claim.granted()) {
                    patient.hold(random.nextInt(8));
                    if (claim.units().size() > 1 && random.nextBoolean()) {
                        claim.units().get(1).store().put(claim.units().get(1));
                    }
                    if (nested) {
                        use(patient, false);
                    }
                    patient.hold(random.nextInt(3));
                }
            } finally {
                wishes.remove(wish);
            }
        }

        Wish wish(Entity patient) {
            ResourceStore first = anyStore();
            ResourceStore second = anyStore();
            UnitRequest request =
                    first.request(patient, "step" + random.nextInt(2)).priority(random.nextInt(3));
            if (random.nextBoolean()) {
                request.patience(random.nextInt(10));
            }
            if (random.nextInt(4) == 0) {
                request.balkAt(3);
            }
            return switch (random.nextInt(5)) {
                case 0 -> new Wish(patient, request.and(second), List.of(first.units(), second.units()));
                case 1 ->
                    new Wish(
                            patient,
                            request.or(second),
                            List.of(Stream.concat(first.units().stream(), second.units().stream())
                                    .toList()));
                case 2 ->
                    new Wish(
                            patient,
                            request.where(unit -> unit.id() == 1),
                            List.of(first.units().subList(0, 1).stream().toList()));
                default -> new Wish(patient, request, List.of(first.units()));
            };
        }

        /** Works out each unit's state from the log alone, and holds the stores and the queues to it. */
        void check() {
            var holders = new HashMap<String, String>();
            var states = new HashMap<String, String>();
            var winningBack = new HashMap<String, Boolean>();
            for (LogRow row : sim.logger().toLog()) {
                switch (row.eventType()) {
                    case "resource_state" -> {
                        assertThat(holders).as("a held unit changes state").doesNotContainKey(unit(row));
                        states.put(unit(row), row.event());
                    }
                    case "resource_use" -> {
                        assertThat(states.get(unit(row))).as("%s", row).isEqualTo("available");
                        assertThat(holders.put(unit(row), row.entityId()))
                                .as("two holders: %s", row)
                                .isNull();
                    }
                    case "resource_use_end" ->
                        assertThat(holders.remove(unit(row))).isEqualTo(row.entityId());
                    case "queue" ->
                        winningBack.put(row.entityId(), row.get("outcome").equals("preempted"));
                    default -> {}
                }
            }
            Predicate<CustomResource> free =
                    unit -> states.get(unit(unit)).equals("available") && !holders.containsKey(unit(unit));
            for (ResourceStore store : stores) {
                assertThat(store.available())
                        .isEqualTo(store.units().stream().filter(free).count());
                assertThat(store.inUse())
                        .isEqualTo(store.units().stream()
                                .filter(unit -> holders.containsKey(unit(unit)))
                                .count());
            }
            assertThat(inside.stream().map(Entity::toString)).containsAll(holders.values());
            for (Wish wish : wishes) {
                List<List<CustomResource>> open = wish.needs.stream()
                        .map(need -> need.stream().filter(free).toList())
                        .toList();
                boolean couldGo = open.stream().noneMatch(List::isEmpty)
                        && open.stream().flatMap(List::stream).distinct().count() >= open.size();
                assertThat(!wish.request.isDone() && couldGo && !winningBack.get(wish.patient.toString()))
                        .as("waits beside a free unit at %s", sim.now())
                        .isFalse();
            }
        }

        private static String unit(CustomResource unit) {
            return unit.store() + " unit " + unit.id();
        }

        private static String unit(LogRow row) {
            return row.get("resource") + " unit " + row.get("resource_id");
        }

        String run() {
            EventLog log = sim.run(END);
            assertThat(log.where("event", "arrival").size()).isEqualTo(arrived);
            assertThat(log.where("event", "depart").size()).isEqualTo(arrived - inside.size());
            assertThat(RunStays.read(Rows.of(log)).findings().messages()).isEmpty();
            assertThat(warnings).allMatch(warning -> warning.contains("deadlock")); // nested requests may
            return log.toCsv();
        }
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void unitsAndEntitiesAreAccountedForOnEveryEngine(@ForAll long seed) {
        assertThat(Set.copyOf(Engines.onEach(() -> new Mix(seed).run()))).hasSize(1);
    }
}
