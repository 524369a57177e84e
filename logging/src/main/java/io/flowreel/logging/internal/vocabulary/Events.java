package io.flowreel.logging.internal.vocabulary;

/** The events that have a meaning in any log: coming and going, and the facts about a run. */
public final class Events {
    public static final String ARRIVAL = "arrival";
    public static final String DEPART = "depart";
    public static final String RUN_END = "run_end";

    /** Where a run begins, if it has rows from before that: those of whoever was already there. */
    public static final String RUN_START = "run_start";

    /** The fact that a run ended because everyone had left. */
    public static final String EMPTIED = "emptied";

    /** The measure that an appointment slot has come, with the outcome {@code served} or {@code unused}. */
    public static final String SLOT = "slot";

    public static final String WARNING = "warning";
    public static final String TIME_UNIT = "time_unit";
    public static final String START = "start";

    public static final String CLOCK_CHANGE = "clock_change";
    public static final String UTC_OFFSET = "utc_offset";

    /** The fact that the rows were made from a table of steps. */
    public static final String STEPS = "steps";

    /** A figure that the model wants on the first screen of its report, or something more about one. */
    public static final String HEADLINE = "headline";

    /** The model's word for giving up or being turned away. */
    public static final String GIVING_UP = "giving_up";

    public static final String SEED = "seed";

    private Events() {}
}
