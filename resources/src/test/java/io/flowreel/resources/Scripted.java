package io.flowreel.resources;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Entity;
import io.flowreel.core.Simulation;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.Stay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A simulation with short ways to script patients and read what happened. */
abstract class Scripted {
    final Simulation sim = new Simulation(1);
    final List<String> warnings = new ArrayList<>();

    Scripted() {
        Kernel.of(sim).warnings.listener = warnings::add;
    }

    ResourceStore store(String name, int units) {
        return new ResourceStore(sim, name).populateStore(units);
    }

    void at(double time, Consumer<Entity> body) {
        sim.arrivals(Arrivals.at(time), body);
    }

    /** A patient who arrives, makes a request, and holds what it gives for a time. */
    void patient(double arrival, double duration, Function<Entity, UnitRequest> request) {
        at(arrival, patient -> {
            try (Claim claim = request.apply(patient).await()) {
                if (claim.granted()) {
                    patient.hold(duration);
                }
            }
        });
    }

    /** Runs, and gives each use as "entity unit start-end". */
    List<String> uses(double duration) {
        return sim.run(duration).stays().stream()
                .filter(Stay::isUse)
                .map(use -> use.entityId() + " " + use.row().get("resource")
                        + use.row().get("resource_id") + " " + Numbers.text(use.start()) + "-"
                        + (use.end().isPresent() ? Numbers.text(use.end().getAsDouble()) : ""))
                .toList();
    }

    /** The rows of a type, after the run, each as "time event [unit or value]". */
    List<String> rows(String type) {
        return sim.logger().toLog().where("event_type", type).stream()
                .map(row ->
                        (row.get("time") + " " + row.event() + " " + row.get("resource_id") + row.get("value")).strip())
                .toList();
    }
}
