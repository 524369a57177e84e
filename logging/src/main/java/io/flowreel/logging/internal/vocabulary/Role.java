package io.flowreel.logging.internal.vocabulary;

/** What a row means, as its type and event say. */
public enum Role {
    ARRIVAL("arrival_departure"),
    DEPARTURE("arrival_departure"),
    QUEUE("queue"),
    USE("resource_use"),
    USE_END("resource_use_end"),
    QUEUE_EXIT("queue_exit"),
    UNIT_STATE("resource_state"),
    MEASURE("measure"),
    RUN("run"),
    NOTE("note");

    private static final Role[] ALL = values();

    /** The {@code event_type} that is written for this role. */
    public final String type;

    Role(String type) {
        this.type = type;
    }

    public static Role of(String type, String event) {
        if (type.equals(ARRIVAL.type)) {
            return event.equals(Events.ARRIVAL) ? ARRIVAL : event.equals(Events.DEPART) ? DEPARTURE : NOTE;
        }
        for (Role role : ALL) {
            if (role.type.equals(type)) {
                return role;
            }
        }
        return NOTE;
    }

    /** Whether a row of this role moves its entity. */
    public boolean moves() {
        return this != UNIT_STATE && this != MEASURE && this != RUN && this != NOTE;
    }
}
