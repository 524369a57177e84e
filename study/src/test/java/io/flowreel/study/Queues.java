package io.flowreel.study;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.resources.ResourceStore;
import io.flowreel.resources.Shifts;
import io.flowreel.resources.UnitRequest;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Small models whose answers are known. They use callbacks, which are quick on every JDK. */
final class Queues {
    private Queues() {}

    private static void serve(Entity patient, UnitRequest request, DoubleSupplier time) {
        request.then(claim -> {
            if (!claim.granted()) {
                patient.depart();
                return;
            }
            patient.after(time.getAsDouble(), () -> {
                claim.close();
                patient.depart();
            });
        });
    }

    /** Gaps of 5 and service of 40, both exponential. Nobody joins a queue that is as long as the room. */
    public record Servers(int servers, int room) implements Model {
        @Override
        public void build(Simulation sim) {
            var store = new ResourceStore(sim, "servers").populateStore(servers);
            var time = sim.random("service").exponential(40);
            sim.callbackArrivals(
                    Arrivals.withGaps(sim.random("arrivals").exponential(5)),
                    patient ->
                            serve(patient, store.request(patient, "service").balkAt(room), () -> time.sample(patient)));
        }
    }

    /** One comes each minute and takes 10, after a backlog. */
    public record Clockwork(int servers, int backlog) implements Model {
        @Override
        public void build(Simulation sim) {
            var store = new ResourceStore(sim, "servers").populateStore(servers);
            for (Arrivals arrivals :
                    List.of(Arrivals.withGaps(() -> 0).limit(backlog + 1), Arrivals.withGaps(() -> 1))) {
                sim.callbackArrivals(arrivals, patient -> serve(patient, store.request(patient, "service"), () -> 10));
            }
        }
    }

    /** One comes every half hour, and every 10 minutes from 08:00 to 12:00. Each takes 27. */
    public record Day(Shifts rota) implements Model {
        @Override
        public void build(Simulation sim) {
            var nurses = new ResourceStore(sim, "nurses").shifts(rota);
            double[] times = IntStream.range(0, 144)
                    .filter(i -> i % 3 == 0 || (i >= 48 && i < 72))
                    .mapToDouble(i -> 10 * i + 1)
                    .toArray();
            sim.callbackArrivals(
                    Arrivals.repeating(1440, times),
                    patient -> serve(patient, nurses.request(patient, "care"), () -> 27));
        }
    }

    /** Records the sum of each load over its units, with normal noise that differs from one choice to another. */
    public record Formula(List<Integer> units, List<Double> loads, double noise) implements Model {
        double mean() {
            return IntStream.range(0, units.size())
                    .mapToDouble(i -> loads.get(i) / units.get(i))
                    .sum();
        }

        @Override
        public void build(Simulation sim) {
            sim.record(
                    "delay",
                    mean() + noise * sim.random("noise " + units).normal(0, 1).sample());
        }
    }
}
