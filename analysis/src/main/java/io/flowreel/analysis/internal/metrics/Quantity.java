package io.flowreel.analysis.internal.metrics;

/** What kind of number a metric is, which decides how it is written and where its interval is cut. */
public enum Quantity {
    /** A number of entities or units, perhaps an average. */
    NUMBER,
    /** A length of time, in the log's unit. */
    DURATION,
    /** A count in each of the log's units of time. */
    PER_TIME,
    /** From 0 to 1. */
    SHARE,
    /** A model's own value, which may be negative. */
    VALUE
}
