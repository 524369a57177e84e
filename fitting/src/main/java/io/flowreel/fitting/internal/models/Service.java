package io.flowreel.fitting.internal.models;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Distribution;
import io.flowreel.core.Entity;
import io.flowreel.core.Simulation;
import io.flowreel.core.Variate;
import io.flowreel.resources.ResourceStore;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stores and the random streams of a model file, in one run. */
final class Service {
    final Simulation sim;
    final ModelFile model;
    final Week week;
    final Map<String, ResourceStore> stores = new HashMap<>();
    final Map<String, Hours> hours = new HashMap<>();
    /** The steps that may go on beside the next. A stay could not be logged so, as it ends at the next move. */
    final Set<String> overlapping = new HashSet<>();

    private record Draw(String step, String purpose, Variate variate) {
        // A distribution is slow to compare, and each in the model is one object.
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Draw draw
                    && variate == draw.variate
                    && step.equals(draw.step)
                    && purpose.equals(draw.purpose);
        }

        @Override
        public int hashCode() {
            return step.hashCode() + purpose.hashCode() + System.identityHashCode(variate);
        }
    }

    private static final Variate CHANCE = Variate.uniform(0, 1);
    private final Map<Draw, Distribution> streams = new HashMap<>();

    Service(Simulation sim, ModelFile model) {
        this.sim = sim;
        this.model = model;
        week = Week.of(model.timeUnit().chrono(), model.start());
        model.hours().forEach((name, text) -> hours.put(name, Hours.parse(text)));
        model.units().forEach((name, units) -> {
            var store = new ResourceStore(sim, name);
            Hours own = hours.get(name);
            stores.put(name, own == null ? store.populateStore(units) : store.shifts(own.rota(units)));
        });
        model.rotas().forEach((name, rota) -> stores.put(name, new ResourceStore(sim, name).shifts(rota)));
        model.cleaning()
                .forEach((name, time) ->
                        store(name).cleaning(sim.random(name + " cleaning").of(time)));
        model.steps().forEach((name, step) -> {
            if (Stream.of(
                            Stream.of(step.terms()),
                            step.after().values().stream(),
                            model.arrivals().values().stream()
                                    .map(kind -> kind.steps().getOrDefault(name, StepTerms.NONE)))
                    .flatMap(terms -> terms)
                    .anyMatch(terms -> terms.overlap() != null)) {
                overlapping.add(name);
            }
        });
    }

    ResourceStore store(String name) {
        return requireNonNull(stores.get(name));
    }

    /** A number that belongs to the patient, so that no change to the stores alters anybody's needs. */
    double draw(String step, String purpose, Variate variate, Entity patient) {
        return streams.computeIfAbsent(
                        new Draw(step, purpose, variate),
                        unused -> sim.random(step + " " + purpose).of(variate))
                .sample(patient);
    }

    double chance(String step, String purpose, Entity patient) {
        return draw(step, purpose, CHANCE, patient);
    }

    /** One of some steps by their chances, or empty to leave. */
    String choose(String from, Map<String, Double> chances, Entity patient) {
        double left = chances.isEmpty() ? 1 : chance(from, "route", patient);
        for (Map.Entry<String, Double> each : chances.entrySet()) {
            left -= each.getValue();
            if (left < 1e-12 && each.getValue() > 0) {
                return each.getKey();
            }
        }
        return "";
    }

    /** How long it takes from now for a store to have been open for a time. */
    double whileOpen(String store, double time) {
        Hours own = hours.get(store);
        double now = week.minute(sim.now());
        return own == null ? time : week.lasting(own.after(now, time * week.minutesInUnit()) - now);
    }
}
