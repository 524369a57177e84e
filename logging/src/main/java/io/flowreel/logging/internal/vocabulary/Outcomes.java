package io.flowreel.logging.internal.vocabulary;

/** The values of the {@code outcome} column that have a meaning. */
public final class Outcomes {
    /** The outcome of a use that is known to go on past the end of the log. */
    public static final String ONGOING = "ongoing";

    public static final String SERVED = "served";
    public static final String RENEGED = "reneged";
    public static final String BALKED = "balked";
    public static final String PREEMPTED = "preempted";

    /** Of a queue row at which an earlier wait goes on, in its place: with a new priority, or after a time elsewhere. */
    public static final String CONTINUED = "continued";

    /** Of a queue row that begins a stay with no resource, which is no wait. */
    public static final String STAY = "stay";

    /** Of an appointment slot that nobody had. */
    public static final String UNUSED = "unused";

    /** Of the end of a use that will go on later, and of the start at which it does. */
    public static final String SUSPENDED = "suspended";

    public static final String RESUMED = "resumed";
    public static final String ABORTED = "aborted";

    private Outcomes() {}
}
