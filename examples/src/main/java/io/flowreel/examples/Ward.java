package io.flowreel.examples;

import io.flowreel.animation.Animated;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Direction;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Called;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.resources.ResourceStore;
import java.time.temporal.ChronoUnit;

/** A ward, in days. Emergencies go ahead of planned admissions, which are cancelled if no bed comes up that day. */
public record Ward(
        int beds,
        double emergenciesPerDay,
        @Called(unit = Called.TIME) double meanStay,
        double cleaningHours) implements Model, Animated {
    public Ward() {
        this(24, 3, 4.5, 4);
    }

    @Override
    public void build(Simulation sim) {
        sim.logger().timeUnit(ChronoUnit.DAYS);
        var ward = new ResourceStore(sim, "beds").populateStore(beds).cleaning(() -> cleaningHours / 24);
        var stay = sim.random("stay").lognormal(meanStay, 3);

        sim.arrivals(sim.random("emergencies").exponential(1 / emergenciesPerDay), patient -> {
            patient.pathway("emergency");
            try (var bed = ward.request(patient, "bed").priority(1).await()) {
                patient.hold(stay.sample(patient));
            }
        });

        var mornings = Arrivals.repeating(1, 8 / 24.0, 10 / 24.0)
                .noShows(sim.random("no-shows").bernoulli(0.05));
        sim.arrivals(mornings, patient -> {
            patient.pathway("planned");
            try (var bed =
                    ward.request(patient, "bed").priority(2).patience(10 / 24.0).await()) {
                if (bed.granted()) {
                    patient.hold(stay.sample(patient));
                }
            }
        });
    }

    @Override
    public double defaultDuration() {
        return 90;
    }

    @Override
    public Layout layout() {
        return Layout.of(
                new EventPosition("arrival", 0, 90),
                new EventPosition("bed_wait_begins", 90, 90)
                        .label("Waiting for a bed")
                        .wrap(6),
                new EventPosition("bed_begins", 130, 90)
                        .label("Beds")
                        .resource("beds")
                        .direction(Direction.RIGHT)
                        .wrap(8),
                new EventPosition("bed_reneged", 70, 0).label("Cancelled"),
                new EventPosition("depart", 290, 90));
    }

    @Override
    public AnimationOptions animationOptions() {
        return AnimationOptions.defaults()
                .window(window -> window.every(0.1).maxShown(18))
                .spacing(spacing -> spacing.resourceGap(16).resourceRowGap(40))
                .look(look -> look.colourBy("pathway"))
                .playback(playback -> playback.clock("dh"));
    }
}
