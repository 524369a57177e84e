package io.flowreel.analysis.internal.maths;

import java.io.Serializable;

/**
 * The stretch of a run that is measured, both ends included.
 *
 * @param hasBacklog whether it starts with the run, and some were there before that
 * @param isFinal whether it ends with the run, and everyone had left by then
 */
public record Window(double from, double until, boolean hasBacklog, boolean isFinal) implements Serializable {
    public Window(double from, double until) {
        this(from, until, false, false);
    }

    /** Whether something that began at a time is measured, if it lasts into the window. */
    public boolean hasStart(double time) {
        return has(time) || (hasBacklog && time < from);
    }

    public boolean has(double time) {
        return time >= from && time <= until;
    }

    /** How much of an interval lies in the window. */
    public double overlap(double start, double end) {
        double length = nearest(end) - nearest(start);
        return length < 0 ? 0 : length;
    }

    /** The time in the window that is nearest to one. Most are in it, so comparing is quicker than {@code Math.min}. */
    public double nearest(double time) {
        return time < from ? from : time > until ? until : time;
    }

    public double length() {
        return until - from;
    }
}
