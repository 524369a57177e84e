package io.flowreel.benchmarks;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Model;
import io.flowreel.core.Simulation;
import io.flowreel.resources.Claim;
import io.flowreel.resources.ResourceStore;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;

/** Two more kinds of service whose truth is known, beside the examples. */
public final class KnownModels {
    private KnownModels() {}

    /** Booked on weekdays, in minutes. Results take their time however many staff there are, and one doctor serves two steps. */
    public record Outpatients(int nurses, int doctors) implements Model {
        @Override
        public void build(Simulation sim) {
            var vitals = new ResourceStore(sim, "nurses").populateStore(nurses);
            var rooms = new ResourceStore(sim, "doctors").populateStore(doctors);
            var vitalsTime = sim.random("vitals").gamma(4, 2);
            var firstTime = sim.random("consult").lognormal(17, 8);
            var needsTest = sim.random("test").bernoulli(0.3);
            var resultTime = sim.random("result").uniform(25, 50);
            var reviewTime = sim.random("review").triangular(3, 6, 12);
            double[] slots = IntStream.range(0, 5 * 56)
                    .mapToDouble(i -> 1440 * Math.floor(i / 56.0) + 540 + 15 * Math.floor(i % 56 / 2.0))
                    .toArray();
            sim.arrivals(
                    Arrivals.repeating(7 * 1440, slots)
                            .noShows(sim.random("no-shows").bernoulli(0.1)),
                    patient -> {
                        try (var nurse = vitals.seize(patient, "vitals")) {
                            patient.hold(vitalsTime.sample(patient));
                        }
                        try (var doctor = rooms.seize(patient, "consult")) {
                            patient.hold(firstTime.sample(patient));
                        }
                        if (needsTest.sample(patient)) {
                            patient.stayAt("results");
                            patient.hold(resultTime.sample(patient));
                            try (var doctor = rooms.seize(patient, "review")) {
                                patient.hold(reviewTime.sample(patient));
                            }
                        }
                    });
        }
    }

    /** In days. Those who need rehabilitation keep their acute bed until there is one. */
    public record Rehabilitation(int acuteBeds, int rehabBeds) implements Model {
        @Override
        public void build(Simulation sim) {
            sim.logger().timeUnit(ChronoUnit.DAYS);
            var acute = new ResourceStore(sim, "acute_beds").populateStore(acuteBeds);
            var rehab = new ResourceStore(sim, "rehab_beds").populateStore(rehabBeds);
            var acuteStay = sim.random("acute").gamma(2, 1);
            var needsRehab = sim.random("needs rehab").bernoulli(0.35);
            var rehabStay = sim.random("rehab").lognormal(5, 2.5);
            sim.arrivals(sim.random("arrivals").exponential(0.25), patient -> {
                Claim bed = acute.seize(patient, "acute");
                patient.hold(acuteStay.sample(patient));
                if (needsRehab.sample(patient)) {
                    bed.markBlocked();
                    try (var next = rehab.seize(patient, "rehab")) {
                        bed.close();
                        patient.hold(rehabStay.sample(patient));
                    }
                } else {
                    bed.close();
                }
            });
        }
    }
}
