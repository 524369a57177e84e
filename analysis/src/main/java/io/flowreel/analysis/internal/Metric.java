package io.flowreel.analysis.internal;

import java.util.Locale;

/** What is measured. */
public enum Metric {
    ARRIVALS(0),
    DEPARTURES(0),
    IN_SYSTEM_AT_END(0),
    MEAN_TIME_IN_SYSTEM,
    MEAN_WAIT,
    MEDIAN_WAIT,
    P95_WAIT,
    STILL_WAITING(0),
    RENEGED(0),
    BALKED(0),
    MEAN_QUEUE_LENGTH(0),
    MAX_QUEUE_LENGTH(0),
    MEAN_IN_USE(0),
    UTILISATION(0),
    MEAN_TIME_BETWEEN,
    MEDIAN_TIME_BETWEEN,
    P95_TIME_BETWEEN,
    FINISHED(0),
    UNFINISHED(0),
    OUT_OF_ORDER(0),
    SHARE_WITHIN_TARGET,
    MEAN_VALUE,
    MEAN_LEVEL,
    FINAL_LEVEL;

    /** The value for a run in which the stage or store never appears. */
    final double whereAbsent;

    Metric(double whereAbsent) {
        this.whereAbsent = whereAbsent;
    }

    Metric() {
        this(Double.NaN);
    }

    /** The figure of this metric for an event or a store, over everyone. */
    public Key of(String name) {
        return new Key(this, name, Key.Scope.ALL, "");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
