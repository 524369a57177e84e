package io.flowreel.analysis.internal.metrics;

import io.flowreel.analysis.internal.maths.Headcount;
import io.flowreel.analysis.internal.maths.Occupancy;
import io.flowreel.analysis.internal.maths.Spells;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;

/** The subjects of metrics: each is what one run shows of one thing, within the window. */
@SuppressWarnings("ArrayRecordComponent") // they are measured once, and never compared or kept
public sealed interface Measurable {
    /** The entities, from arriving to leaving. */
    record Visits(Window window, long arrived, long left, Spells spells, Headcount present) implements Measurable {
        /** Of those who both arrived and left, shortest first. */
        double[] lengths() {
            return spells.finished();
        }
    }

    /** Stays that have a mean with the unfinished included. */
    sealed interface Timed extends Measurable {
        Spells spells();

        /** The lengths of those that began and ended in the window, shortest first. */
        default double[] finished() {
            return spells().finished();
        }

        default Spells.Mean withUnfinished() {
            return spells().mean();
        }
    }

    /** The visits of those who did not leave unserved. */
    record Served(Spells spells) implements Timed {}

    /** The stays at a step, where one that was interrupted and went on is one. */
    record Durations(Spells spells) implements Timed {}

    /** Those who came, to the system or to one queue, and those of them who left it unserved. */
    record Losses(long came, long lost) implements Measurable {}

    /**
     * A queue or a plain step.
     *
     * @param spells without those who gave up
     */
    record Waits(Window window, Spells spells, int reneged, Headcount length) implements Timed {}

    /** A stay with no resource; or a use that may end in being blocked, or that blocked time. */
    record Stays(Window window, Headcount number) implements Measurable {}

    /** The time for which a store's units were kept by those who had finished with them, and the time that it was staffed. */
    record Blocking(double blocked, double staffed) implements Measurable {}

    /** The appointment slots that came, and those of them that nobody had. */
    record Slots(long offered, long unused) implements Measurable {}

    /** Those who did not join a queue, which may have no stays at all. */
    record Balks(long count) implements Measurable {}

    /** A step that holds units. */
    record Uses(Window window, Headcount units) implements Measurable {}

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
