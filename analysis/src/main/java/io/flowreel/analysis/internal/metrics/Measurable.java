package io.flowreel.analysis.internal.metrics;

import io.flowreel.analysis.internal.maths.Occupancy;
import io.flowreel.analysis.internal.maths.Spells;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;

/** The subjects of metrics: each is what one run shows of one thing, within the window. */
@SuppressWarnings("ArrayRecordComponent") // they are measured once, and never compared or kept
public sealed interface Measurable {
    /**
     * The entities, from arriving to leaving.
     *
     * @param lengths of those who both arrived and left, shortest first
     */
    record Visits(Window window, long arrived, long left, double[] lengths, Steps present) implements Measurable {}

    /** Stays that have a mean with the unfinished included. */
    sealed interface Timed extends Measurable {
        /** The lengths of those that began and ended in the window, shortest first. */
        double[] finished();

        Spells.Mean withUnfinished();
    }

    /** The visits of those who did not leave unserved. */
    record Served(double[] finished, Spells.Mean withUnfinished) implements Timed {}

    /** The stays at a step, where one that was interrupted and went on is one. */
    record Durations(double[] finished, Spells.Mean withUnfinished) implements Timed {}

    /** Those who came, to the system or to one queue, and those of them who left it unserved. */
    record Losses(long came, long lost) implements Measurable {}

    /**
     * A queue or a plain step.
     *
     * @param finished without giving up
     * @param time spent there by everyone together
     */
    record Waits(Window window, double[] finished, Spells.Mean withUnfinished, int reneged, double time, Steps length)
            implements Timed {}

    /**
     * A stay with no resource; or a use that may end in being blocked, or that blocked time.
     *
     * @param time spent there by everyone together
     */
    record Stays(Window window, double time, Steps number) implements Measurable {}

    /** The time for which a store's units were kept by those who had finished with them, and the time that it was staffed. */
    record Blocking(double blocked, double staffed) implements Measurable {}

    /** The appointment slots that came, and those of them that nobody had. */
    record Slots(long offered, long unused) implements Measurable {}

    /** Those who did not join a queue, which may have no stays at all. */
    record Balks(long count) implements Measurable {}

    /** A step that holds units, and the time for which all of them were held. */
    record Uses(Window window, double time) implements Measurable {}

    /** How many are on a store's units, or at a step. */
    record Occupied(Occupancy occupancy) implements Measurable {}

    /** The time for which a store had anyone on shift, and the part of it in which no unit was free. */
    record Fullness(double open, double full) implements Measurable {}

    /** A store, or one of its units. Time worked past a shift's end is both busy and staffed. */
    record Units(double busy, double staffed) implements Measurable {}

    /**
     * The ways from one event to another that began in the window.
     *
     * @param finished the lengths of those that also ended in it, shortest first
     */
    record Passes(int begun, double[] finished, long backwards) implements Measurable {}

    /** The passes that began early enough to be held to a target, and those that met it: of everyone, and of the served. */
    record Target(long due, long met, long servedDue, long servedMet) implements Measurable {}

    /** The values that a model recorded under one name in some length of time, smallest first. */
    record Values(double[] recorded, double time) implements Measurable {}

    /** A value of the model's that holds until it is next recorded. */
    record Level(Window window, Steps level) implements Measurable {}
}
