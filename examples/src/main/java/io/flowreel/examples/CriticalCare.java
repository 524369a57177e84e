package io.flowreel.examples;

import io.flowreel.animation.Animated;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Direction;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.core.Variate;
import io.flowreel.resources.ResourceStore;
import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * A critical care unit, in hours. Unplanned patients wait for a bed; an elective operation is cancelled if none is free.
 * Measure it after a warm-up of 720.
 *
 * <p>The figures are from Griffiths and others (2010), doi:10.1057/jos.2009.22, as recreated by the STARS project.
 */
public record CriticalCare(int beds, double cleaningHours, List<Source> unplanned, Source elective)
        implements Model, Animated {
    /** Where patients come from: the gap between them, and how long each needs a bed. */
    public record Source(String name, Variate gap, Variate stay) implements Serializable {}

    public CriticalCare() {
        this(
                24,
                5,
                List.of(
                        new Source("A&E", Variate.exponential(22.72), Variate.lognormal(128.79, 267.51)),
                        new Source("Wards", Variate.exponential(26), Variate.lognormal(177.89, 276.54)),
                        new Source("Emergency surgery", Variate.exponential(37), Variate.lognormal(140.15, 218.02)),
                        new Source("Other hospitals", Variate.exponential(47.2), Variate.lognormal(212.86, 457.67)),
                        new Source("X-ray", Variate.exponential(575), Variate.lognormal(87.53, 108.67))),
                new Source(
                        "Elective",
                        Variate.normal(17.91, 3.16, 0, Double.POSITIVE_INFINITY),
                        Variate.exponential(57.34)));
    }

    @Override
    public void build(Simulation sim) {
        sim.logger().timeUnit(ChronoUnit.HOURS).callGivingUp("cancelled");
        sim.headline("unserved").label("Cancelled operations");
        sim.headline("utilisation:beds").label("Beds occupied");
        sim.headline("mean_wait:bed").label("Average wait for a bed");
        var unit = new ResourceStore(sim, "beds").populateStore(beds).cleaning(() -> cleaningHours);
        unplanned.forEach(source -> admit(sim, unit, source, true));
        admit(sim, unit, elective, false);
    }

    private static void admit(Simulation sim, ResourceStore unit, Source source, boolean waits) {
        var stay = sim.random(source.name + " stays").of(source.stay);
        sim.arrivals(sim.random(source.name + " arrivals").of(source.gap), patient -> {
            patient.pathway(source.name);
            var request = unit.request(patient, "bed");
            try (var bed = (waits ? request : request.balkAt(0)).await()) {
                if (bed.granted()) {
                    patient.hold(stay.sample(patient));
                }
            }
        });
    }

    /** A month to warm up, and then twelve, each of 30 days. */
    @Override
    public double defaultDuration() {
        return 720 + 8640;
    }

    @Override
    public Layout layout() {
        return Layout.of(
                new EventPosition("arrival", 0, 90),
                new EventPosition("bed_wait_begins", 90, 90)
                        .label("Waiting for a bed")
                        .wrap(6),
                new EventPosition("bed_balked", 70, 0).label("Cancelled"),
                new EventPosition("bed_begins", 130, 90)
                        .label("Critical care beds")
                        .resource("beds")
                        .direction(Direction.RIGHT)
                        .wrap(8),
                new EventPosition("depart", 290, 90));
    }

    @Override
    public AnimationOptions animationOptions() {
        return AnimationOptions.defaults()
                .look(look -> look.colourBy("pathway"))
                .window(window -> window.every(4).maxShown(18))
                .spacing(spacing -> spacing.resourceGap(16).resourceRowGap(40))
                .playback(playback -> playback.clock("dh"));
    }
}
