package io.flowreel.analysis.internal.metrics;

/** What a metric is for a run in which its stage or store never appears. */
public enum WhenAbsent {
    ZERO(0),
    /** Zero, unless no run of the scenario has it: a store that is not there is not idle. */
    ZERO_IF_IN_ANY_RUN(0),
    NO_VALUE(Double.NaN);

    public final double inRun;

    WhenAbsent(double inRun) {
        this.inRun = inRun;
    }
}
