package io.flowreel.benchmarks;

import io.flowreel.core.Arrivals;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.logging.EventLog;
import io.flowreel.resources.ResourceStore;
import io.flowreel.resources.UnitRequest;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Flowreel's side of the simulation benchmarks, through the public API. */
final class SimulationWork {
    /** Long enough for everyone to leave. */
    private static final double FOR_EVER = 1e12;

    private static final int PATIENTS_IN_A_RUN = 2_000;

    private SimulationWork() {}

    static Model model(boolean callbacks, int cubicleCount, int patients) {
        return sim -> {
            var cubicles = new ResourceStore(sim, "cubicles").populateStore(cubicleCount);
            Arrivals arrivals =
                    Arrivals.withGaps(sim.random("arrivals").exponential(5)).limit(patients);
            var treatment = sim.random("treatment").lognormal(40, 5);
            if (callbacks) {
                sim.callbackArrivals(
                        arrivals,
                        patient -> cubicles.request(patient, "treatment")
                                .then(cubicle -> patient.after(treatment.sample(), () -> {
                                    cubicle.close();
                                    patient.depart();
                                })));
            } else {
                sim.arrivals(arrivals, patient -> {
                    try (var cubicle = cubicles.seize(patient, "treatment")) {
                        patient.hold(treatment.sample());
                    }
                });
            }
        };
    }

    private static Trial clinicOf(boolean callbacks, int patients) {
        return Trial.of(model(callbacks, 10, patients)).duration(FOR_EVER);
    }

    /** Whether a mean wait is that of this clinic, about 4.5 minutes, as every side's must be. */
    static boolean isTheClinicsWait(double wait) {
        return wait > 3.6 && wait < 5.4;
    }

    /** Seconds for each patient. */
    static double clinic(boolean callbacks, int patients) {
        return Worker.seconds(() -> clinicOf(callbacks, patients).run(1).log(), log -> {
                    double waited = log.stream()
                            .mapToDouble(row -> row.event().equals("treatment_begins")
                                    ? row.time()
                                    : row.eventType().equals("queue") ? -row.time() : 0)
                            .sum();
                    return log.stream().filter(row -> !row.entityId().isEmpty()).count() == 5L * patients
                            && isTheClinicsWait(waited / patients);
                })
                / patients;
    }

    static double trial(int threads, int runs) {
        return Worker.seconds(
                () -> {
                    var rows = new AtomicLong();
                    clinicOf(false, PATIENTS_IN_A_RUN)
                            .runs(runs)
                            .threads(threads)
                            .forEachRun(run -> rows.addAndGet(run.log().size()));
                    return rows.get();
                },
                rows -> rows / runs / 5 / 100 == PATIENTS_IN_A_RUN / 100);
    }

    /** Seconds for each row of the log, with about so many waiting, most of whom give up. */
    static double crowd(int waiting) {
        var lengths = new AtomicInteger();
        var rows = new AtomicInteger();
        Model model = sim -> {
            var desks = new ResourceStore(sim, "desks").populateStore(10);
            var patience = sim.random("patience").uniform(0.6 * waiting, 1.6 * waiting);
            var service = sim.random("service").exponential(40);
            sim.schedule(900_000, () -> lengths.set(desks.queueLength()));
            sim.arrivals(sim.random("arrivals").exponential(1), patient -> {
                try (var desk = desks.request(patient, "help")
                        .patience(patience.sample())
                        .await()) {
                    if (desk.granted()) {
                        patient.hold(service.sample());
                    }
                }
            });
        };
        double seconds = Worker.seconds(
                () -> rows.addAndGet(
                        Trial.of(model).duration(1_000_000).run(1).log().size()),
                size -> size > 3_500_000 && Math.abs(lengths.get() - waiting) < 0.3 * waiting);
        return seconds / rows.get();
    }

    /** Seconds for each row of the log, while so many wait for a kind of bed or a nurse that is never free, and others come and go. */
    static double choosyCrowd(boolean withNurse, int waiting) {
        var left = new AtomicInteger();
        var rows = new AtomicInteger();
        Model model = sim -> {
            var beds = new ResourceStore(sim, "beds").populateStore(10, Map.of("bay", "open"));
            var nurses = new ResourceStore(sim, "nurses").populateStore(1);
            var stay = sim.random("stay").exponential(5);
            sim.arrivals(Arrivals.at(0), keeper -> {
                try (var nurse = nurses.seize(keeper, "all day")) {
                    keeper.hold(1e9);
                }
            });
            sim.schedule(200_000, () -> left.set(beds.queueLength()));
            sim.arrivals(Arrivals.at(new double[waiting]), patient -> {
                String bay = "side room " + patient.id() % 3;
                UnitRequest request = beds.request(patient, "special");
                (withNurse ? request.and(nurses) : request.where(bed -> bed.has("bay", bay)))
                        .await()
                        .close();
            });
            sim.arrivals(sim.random("arrivals").exponential(1), patient -> {
                try (var bed = beds.seize(patient, "stay")) {
                    patient.hold(stay.sample());
                }
            });
        };
        double seconds = Worker.seconds(
                () -> rows.addAndGet(
                        Trial.of(model).duration(200_001).run(1).log().size()),
                size -> size > 950_000 && left.get() >= waiting);
        return seconds / rows.get();
    }

    /** The live heap while the last run of a trial is handed over. */
    static double heapDuring(int runs) {
        var heap = new AtomicLong();
        clinicOf(false, PATIENTS_IN_A_RUN)
                .runs(runs)
                .forEachRun(run -> heap.set(run.number() == runs ? liveHeap() : 0));
        return (double) heap.get();
    }

    static double bytesInARow() {
        long before = liveHeap();
        EventLog log = clinicOf(false, 1_000_000).run(1).log();
        return (double) (liveHeap() - before) / log.size();
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
