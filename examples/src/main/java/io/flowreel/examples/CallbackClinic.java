package io.flowreel.examples;

import io.flowreel.animation.Animated;
import io.flowreel.animation.Direction;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.core.Arrivals;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.resources.ResourceStore;

/** The walk-in clinic with callbacks in place of processes: full speed on Java 17, and the same log. */
public record CallbackClinic(int nCubicles, double arrivalMean, double treatMean, double treatSd)
        implements Model, Animated {
    public CallbackClinic() {
        this(3, 5, 40, 5);
    }

    @Override
    public void build(Simulation sim) {
        var cubicles = new ResourceStore(sim, "cubicles").populateStore(nCubicles);
        var gap = sim.random("arrivals").exponential(arrivalMean);
        var treatment = sim.random("treatment").lognormal(treatMean, treatSd);

        sim.callbackArrivals(
                Arrivals.withGaps(gap),
                patient -> cubicles.request(patient, "treatment")
                        .then(cubicle -> patient.after(treatment.sample(patient), () -> {
                            cubicle.close();
                            patient.depart();
                        })));
    }

    @Override
    public Layout layout() {
        return Layout.of(
                new EventPosition("arrival", 0, 40),
                new EventPosition("treatment_wait_begins", 240, 40),
                new EventPosition("treatment_begins", 280, 40)
                        .resource("cubicles")
                        .direction(Direction.RIGHT)
                        .wrap(5),
                new EventPosition("depart", 380, 40));
    }
}
