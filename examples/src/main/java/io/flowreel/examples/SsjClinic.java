package io.flowreel.examples;

import io.flowreel.animation.Animated;
import io.flowreel.animation.Direction;
import io.flowreel.animation.EventPosition;
import io.flowreel.animation.Layout;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.stream.IntStream;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * The walk-in clinic on another engine, SSJ, with only Flowreel's logger and animation. The recipe for JSL is the same:
 * give the logger the engine's clock, {@code new EventLogger(this::getTime)}, and log where the patient moves.
 */
public record SsjClinic(int nCubicles, double arrivalMean, double treatMean, double treatSd) implements Animated {
    public SsjClinic() {
        this(3, 5, 40, 5);
    }

    /** Makes one run, and returns its log. */
    public EventLog run(long seed, int runNumber, double duration) {
        var day = new Day(this, seed, runNumber);
        day.after(duration, day.engine::stop);
        day.after(0, () -> day.arrive(1));
        day.engine.start();
        day.logger.logRunEnd();
        return day.logger.toLog();
    }

    private static final class Day {
        final Simulator engine = new Simulator();
        final EventLogger logger = new EventLogger(engine::time);
        private final SsjClinic clinic;
        private final MRG32k3a random = new MRG32k3a();
        private final Deque<Integer> waiting = new ArrayDeque<>();
        private final Deque<Integer> free = new ArrayDeque<>();

        Day(SsjClinic clinic, long seed, int runNumber) {
            this.clinic = clinic;
            engine.init();
            logger.runNumber(runNumber);
            random.setSeed(new Random(seed)
                    .longs()
                    .map(bits -> 1 + (bits >>> 33))
                    .limit(6)
                    .toArray());
            IntStream.range(1, runNumber).forEach(earlier -> random.resetNextSubstream());
            IntStream.rangeClosed(1, clinic.nCubicles).forEach(free::add);
        }

        void arrive(int patient) {
            logger.logArrival(patient);
            logger.logQueue(patient, "treatment_wait_begins");
            waiting.add(patient);
            treatNext();
            after(-clinic.arrivalMean * StrictMath.log(random.nextDouble()), () -> arrive(patient + 1));
        }

        void treatNext() {
            if (waiting.isEmpty() || free.isEmpty()) {
                return;
            }
            int patient = waiting.remove();
            int cubicle = free.remove();
            logger.logResourceUseStart(patient, "treatment_begins", cubicle).resource("cubicles");
            after(Math.max(0, NormalDist.inverseF(clinic.treatMean, clinic.treatSd, random.nextDouble())), () -> {
                logger.logResourceUseEnd(patient, "treatment_complete", cubicle).resource("cubicles");
                logger.logDeparture(patient);
                free.add(cubicle);
                treatNext();
            });
        }

        void after(double delay, Runnable action) {
            new Event(engine) {
                @Override
                public void actions() {
                    action.run();
                }
            }.schedule(delay);
        }
    }

    @Override
    public Layout layout() {
        return Layout.of(
                new EventPosition("arrival", 0, 40),
                new EventPosition("treatment_wait_begins", 240, 40),
                new EventPosition("treatment_begins", 280, 40)
                        .resource("nCubicles")
                        .direction(Direction.RIGHT)
                        .wrap(5),
                new EventPosition("depart", 380, 40));
    }
}
