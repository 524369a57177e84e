package io.flowreel.examples;

import io.flowreel.animation.Animated;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * An acute stroke unit and a rehabilitation unit, in days, after Monks and others (2016), BMC Health Services Research 16:530.
 * Beds are unlimited, so nobody waits: the number in each unit shows how many it needs. The paper warms up for 1,095 days.
 *
 * @param demand multiplies every rate of admission
 */
public record StrokePathway(double demand) implements Model, Animated {
    private enum Next {
        REHAB,
        EARLY_DISCHARGE,
        OTHER
    }

    private record Stay(double mean, double sd) {}

    /** One type of patient in one unit: the mean gap between those who come from outside, where they go next, and their stay. */
    private record Care(double gap, double toRehab, double toEarlyDischarge, Function<Next, Stay> stay) {}

    private record Type(String name, Care acute, Care rehab) {}

    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final List<Type> TYPES = List.of(
            new Type(
                    "stroke",
                    new Care(1.2, 0.24, 0.13, next -> switch (next) {
                        case REHAB -> new Stay(7.4, 8.61);
                        case EARLY_DISCHARGE -> new Stay(4.6, 4.8);
                        case OTHER -> new Stay(7.0, 8.7);
                    }),
                    new Care(
                            21.8,
                            0,
                            0.40,
                            next -> next == Next.EARLY_DISCHARGE ? new Stay(30.3, 23.1) : new Stay(28.4, 27.2))),
            new Type(
                    "TIA",
                    new Care(9.3, 0.01, 0.01, next -> new Stay(1.8, 2.3)),
                    new Care(NEVER, 0, 0, next -> new Stay(18.7, 23.5))),
            new Type(
                    "neurological",
                    new Care(3.6, 0.11, 0.05, next -> new Stay(4.0, 5.0)),
                    new Care(31.7, 0, 0.09, next -> new Stay(27.6, 28.4))),
            new Type(
                    "other",
                    new Care(3.2, 0.05, 0.10, next -> new Stay(3.8, 5.2)),
                    new Care(28.6, 0, 0.13, next -> new Stay(16.1, 14.1))));

    public StrokePathway() {
        this(1);
    }

    @Override
    public void build(Simulation sim) {
        sim.logger().timeUnit(ChronoUnit.DAYS);
        sim.headline("delay_with_10:acute").label("Chance of delay with 10 acute beds");
        sim.headline("delay_with_12:rehab").label("Chance of delay with 12 rehabilitation beds");
        sim.headline("p95_in_use:acute").label("Acute beds that suffice 95% of the time");
        sim.headline("p95_in_use:rehab").label("Rehabilitation beds that suffice 95% of the time");
        for (Type type : TYPES) {
            admit(sim, type, "acute", type.acute, patient -> {
                if (stay(sim, patient, "acute", type.acute) == Next.REHAB) {
                    stay(sim, patient, "rehab", type.rehab);
                }
            });
            admit(sim, type, "rehab", type.rehab, patient -> stay(sim, patient, "rehab", type.rehab));
        }
    }

    private void admit(Simulation sim, Type type, String unit, Care care, Consumer<Entity> path) {
        var poisson = Arrivals.withRates(sim.random(type.name + " to " + unit), 1, demand / care.gap);
        sim.arrivals(poisson, patient -> path.accept(patient.pathway(type.name)));
    }

    private static Next stay(Simulation sim, Entity patient, String unit, Care care) {
        Next next = sim.random("after " + unit)
                .choice(
                        List.of(Next.values()),
                        care.toRehab,
                        care.toEarlyDischarge,
                        1 - care.toRehab - care.toEarlyDischarge)
                .sample(patient);
        Stay stay = care.stay.apply(next);
        patient.stayAt(unit);
        patient.hold(sim.random(unit + " stay").lognormal(stay.mean, stay.sd).sample(patient));
        return next;
    }

    @Override
    public double defaultDuration() {
        return 1095 + 1825;
    }

    @Override
    public Layout layout() {
        return Layout.of(
                new EventPosition("arrival", 0, 60).label("Admitted"),
                new EventPosition("acute", 140, 110).label("Acute stroke unit").wrap(8),
                new EventPosition("rehab", 230, 10).label("Rehabilitation").wrap(8),
                new EventPosition("depart", 310, 60).label("Discharged"));
    }

    @Override
    public AnimationOptions animationOptions() {
        return AnimationOptions.defaults().window(window -> window.every(0.5)).look(look -> look.colourBy("pathway"));
    }
}
