package io.flowreel.examples;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.Animated;
import io.flowreel.animation.AnimationOptions;
import io.flowreel.animation.Direction;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Called;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.resources.ResourceStore;

/** A walk-in clinic: patients arrive at random, wait for a cubicle, are treated and leave. Time is in minutes. */
public record Clinic(
        int nCubicles,

        @Called(value = "Time between arrivals", unit = Called.TIME)
        double arrivalMean,

        @Called(value = "Treatment time", unit = Called.TIME)
        double treatMean,

        @Called(value = "Spread of treatment times", unit = Called.TIME)
        double treatSd)
        implements Model, Animated {
    public Clinic() {
        this(3, 5, 40, 5);
    }

    @Override
    public void build(Simulation sim) {
        var cubicles = new ResourceStore(sim, "cubicles").populateStore(nCubicles);
        var gap = sim.random("arrivals").exponential(arrivalMean);
        var treatment = sim.random("treatment").lognormal(treatMean, treatSd);

        sim.arrivals(gap, patient -> {
            try (var cubicle = cubicles.seize(patient, "treatment")) {
                patient.hold(treatment.sample(patient));
            }
        });
    }

    @Override
    public Layout layout() {
        return Layout.of(
                        new EventPosition("arrival", 31, 38),
                        new EventPosition("treatment_wait_begins", 284, 40),
                        new EventPosition("treatment_begins", 332, 44)
                                .resource("cubicles")
                                .direction(Direction.RIGHT),
                        new EventPosition("depart", 484, 38))
                .corridor(31, 38, 484, 38);
    }

    @Override
    public AnimationOptions animationOptions() {
        var floorPlan = requireNonNull(Clinic.class.getResource("clinic-floor-plan.svg"));
        return AnimationOptions.defaults()
                .canvas(canvas ->
                        canvas.background(floorPlan).backgroundOpacity(1).axes(516, 200))
                .spacing(spacing -> spacing.gap(14)
                        .rowGap(22)
                        .wrap(15)
                        .resourceGap(30)
                        .resourceRowGap(42)
                        .resourceWrap(4))
                .window(window -> window.maxShown(75).every(2));
    }
}
