package io.flowreel.benchmarks;

import java.util.ArrayDeque;
import java.util.stream.IntStream;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.LognormalGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The walk-in clinic on SSJ, with callbacks that write to arrays made beforehand at their full size. */
final class SsjWork {
    private static final double SIGMA = Math.sqrt(Math.log1p(5 / 40.0 * (5 / 40.0)));
    private static final byte ARRIVAL = 0;
    private static final byte WAIT = 1;
    private static final byte START = 2;
    private static final byte END = 3;
    private static final byte DEPART = 4;

    private final Simulator engine = new Simulator();
    private final RandomVariateGen gap = new ExponentialGen(new MRG32k3a(), 1 / 5.0);
    private final RandomVariateGen treatment =
            new LognormalGen(new MRG32k3a(), Math.log(40) - SIGMA * SIGMA / 2, SIGMA);
    private final ArrayDeque<Integer> waiting = new ArrayDeque<>();
    private final ArrayDeque<Integer> free = new ArrayDeque<>();
    private final int[] entities;
    private final int[] units;
    private final byte[] events;
    private final double[] times;
    private int rows;

    private SsjWork(int patients) {
        entities = new int[5 * patients];
        units = new int[5 * patients];
        events = new byte[5 * patients];
        times = new double[5 * patients];
        IntStream.rangeClosed(1, 10).forEach(free::add);
        engine.init();
        new Event(engine) {
            private int arrived;

            @Override
            public void actions() {
                arrive(++arrived);
                if (arrived < patients) {
                    schedule(gap.nextDouble());
                }
            }
        }.schedule(0);
        engine.start();
    }

    /** Seconds for each patient. */
    static double clinic(int patients) {
        return Worker.seconds(
                        () -> new SsjWork(patients),
                        done -> done.rows == 5 * patients
                                && SimulationWork.isTheClinicsWait(IntStream.range(0, done.rows)
                                                .mapToDouble(row -> done.events[row] == START
                                                        ? done.times[row]
                                                        : done.events[row] == WAIT ? -done.times[row] : 0)
                                                .sum()
                                        / patients))
                / patients;
    }

    private void arrive(int patient) {
        log(patient, ARRIVAL, 0);
        log(patient, WAIT, 0);
        if (free.isEmpty()) {
            waiting.add(patient);
        } else {
            treat(patient, free.remove());
        }
    }

    private void treat(int patient, int cubicle) {
        log(patient, START, cubicle);
        new Event(engine) {
            @Override
            public void actions() {
                log(patient, END, cubicle);
                log(patient, DEPART, 0);
                if (waiting.isEmpty()) {
                    free.add(cubicle);
                } else {
                    treat(waiting.remove(), cubicle);
                }
            }
        }.schedule(treatment.nextDouble());
    }

    private void log(int patient, byte event, int unit) {
        entities[rows] = patient;
        events[rows] = event;
        units[rows] = unit;
        times[rows++] = engine.time();
    }
}
