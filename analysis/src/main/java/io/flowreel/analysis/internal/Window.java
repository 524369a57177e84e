package io.flowreel.analysis.internal;

import java.io.Serializable;

/** The stretch of a run that is measured, both ends included. */
public record Window(double from, double until) implements Serializable {
    boolean has(double time) {
        return time >= from && time <= until;
    }

    /** How much of an interval lies in the window. */
    double overlap(double start, double end) {
        return Math.max(0, Math.min(end, until) - Math.max(start, from));
    }

    double length() {
        return until - from;
    }
}
