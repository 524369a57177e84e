package io.flowreel.analysis.internal.metrics;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.analysis.internal.maths.Window;

/** The subjects of metrics: each is what one run shows of one thing, within the window. */
@SuppressWarnings("ArrayRecordComponent") // they are measured once, and never compared or kept
public sealed interface Measurable {
    /**
     * The entities, from arriving to leaving.
     *
     * @param lengths of those who both arrived and left, in order of arrival
     */
    record Visits(Window window, long arrived, long left, double[] lengths, Steps present) implements Measurable {}

    /**
     * A queue or a plain step.
     *
     * @param served the waits that began and ended in the window without giving up, shortest first
     * @param time spent there by everyone together
     */
    record Waits(Window window, double[] served, int reneged, double time, Steps length) implements Measurable {}

    /**
     * A stay with no resource; or a use that may end in being blocked, or that blocked time.
     *
     * @param lengths of those that began and ended in the window, shortest first
     * @param time spent there by everyone together
     */
    record Stays(Window window, double[] lengths, double time, Steps number) implements Measurable {}

    /** The time for which a store's units were kept by those who had finished with them, and the time that it was staffed. */
    record Blocking(double blocked, double staffed) implements Measurable {}

    /** The appointment slots that came, and those of them that nobody had. */
    record Slots(long offered, long unused) implements Measurable {}

    /** Those who did not join a queue, which may have no stays at all. */
    record Balks(long count) implements Measurable {}

    /** A step that holds units, and the time for which all of them were held. */
    record Uses(Window window, double time) implements Measurable {}

    /** A store, or one of its units. Time worked past a shift's end is both busy and staffed. */
    record Units(double busy, double staffed) implements Measurable {}

    /**
     * The ways from one event to another that began in the window.
     *
     * @param finished the lengths of those that also ended in it, shortest first
     */
    record Passes(int begun, double[] finished, long backwards) implements Measurable {}

    /** The passes that began early enough to be held to a target, and those of them that met it. */
    record Target(long due, long met) implements Measurable {}

    /** The values that a model recorded under one name. */
    record Values(double[] recorded) implements Measurable {}

    /** A value of the model's that holds until it is next recorded. */
    record Level(Window window, Steps level) implements Measurable {}
}
