package io.flowreel.logging.internal;

import java.util.List;

/** The headings, events and outcomes that have a meaning in a log. */
public final class Words {
    public static final String ENTITY = "entity_id";
    public static final String TYPE = "event_type";
    public static final String EVENT = "event";
    public static final String TIME = "time";
    public static final String PATHWAY = "pathway";
    public static final String UNIT = "resource_id";
    public static final String RUN = "run_number";
    public static final String RESOURCE = "resource";
    public static final String PRIORITY = "queue_priority";
    public static final String OUTCOME = "outcome";
    public static final List<String> COLUMNS =
            List.of(ENTITY, TYPE, EVENT, TIME, PATHWAY, UNIT, RUN, RESOURCE, PRIORITY, OUTCOME);

    /** The extra column of measures and other facts. */
    public static final String VALUE = "value";

    public static final String ARRIVAL = "arrival";
    public static final String DEPART = "depart";
    public static final String RUN_END = "run_end";
    public static final String WARNING = "warning";
    public static final String TIME_UNIT = "time_unit";
    public static final String START = "start";

    public static final String CLOCK_CHANGE = "clock_change";
    public static final String SEED = "seed";

    /** The outcome of a use that is known to go on past the end of the log. */
    public static final String ONGOING = "ongoing";

    public static final String SERVED = "served";
    public static final String RENEGED = "reneged";
    public static final String BALKED = "balked";
    public static final String PREEMPTED = "preempted";

    public static final String AVAILABLE = "available";
    public static final String OFF_SHIFT = "off_shift";
    public static final String BROKEN = "broken";
    public static final String CLEANING = "cleaning";

    private Words() {}
}
