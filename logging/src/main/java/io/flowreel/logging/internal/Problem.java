package io.flowreel.logging.internal;

import java.util.List;

/** A kind of thing that looks wrong in a log, with what is done about it and the remedy. */
public enum Problem {
    NO_ARRIVAL(
            "entity has no arrival row",
            "entities have no arrival row",
            "Each is present from its first row. If the log was cut at a warm-up, give the whole log and --warm-up."),
    BEFORE_ARRIVAL(
            "entity moves before its arrival row",
            "entities move before their arrival row",
            "Each is present from its first row. Check the times of those rows."),
    AFTER_DEPARTURE(
            "row comes after its entity's departure",
            "rows come after their entity's departure",
            "Such rows move nobody. Check their times, and that ids are not used again."),
    END_WITHOUT_START(
            "end of a use has no start",
            "ends of a use have no start",
            "No use is counted for them. Check that each start comes first and has the same resource_id.");

    private final String one;
    private final String many;
    private final String remedy;

    Problem(String one, String many, String remedy) {
        this.one = one;
        this.many = many;
        this.remedy = remedy;
    }

    String message(long count, List<String> places) {
        return Numbers.count(count, one, many) + " (" + String.join(", ", places)
                + (count > places.size() ? ", ..." : "") + "). " + remedy;
    }
}
