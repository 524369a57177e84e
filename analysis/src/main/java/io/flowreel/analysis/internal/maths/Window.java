package io.flowreel.analysis.internal.maths;

import java.io.Serializable;
import java.util.Arrays;

/** The stretch of a run that is measured, both ends included. */
public record Window(double from, double until) implements Serializable {
    public boolean has(double time) {
        return time >= from && time <= until;
    }

    public long count(double[] times) {
        return Arrays.stream(times).filter(this::has).count();
    }

    /** How much of an interval lies in the window. */
    public double overlap(double start, double end) {
        return Math.max(0, Math.min(end, until) - Math.max(start, from));
    }

    public double length() {
        return until - from;
    }
}
