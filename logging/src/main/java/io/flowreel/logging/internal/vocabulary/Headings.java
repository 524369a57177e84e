package io.flowreel.logging.internal.vocabulary;

import java.util.List;

/** The headings of a log's own columns. */
public final class Headings {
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

    /** The extra column that tells an entity's steps of one name apart, where they overlap. */
    public static final String OVERLAP = "overlap_id";

    private Headings() {}
}
