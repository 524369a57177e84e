package io.flowreel.logging.internal.stays;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.columns.Rows;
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
    SHARED_UNIT(
            "step begins on a unit that is busy with someone else",
            "steps begin on a unit that is busy with someone else",
            "Such time counts once in its utilisation. If these names are teams or places for several, give --resource-id-col none."),
    TWO_HOLDERS(
            "use begins on a unit that someone else still holds",
            "uses begin on a unit that someone else still holds",
            "Both are drawn and counted. Check for a missing end row, and that resource_id names one unit."),
    MISSPELT_TYPE(
            "row has an event type, or a kind of arrival_departure, that looks misspelt",
            "rows have an event type, or a kind of arrival_departure, that looks misspelt",
            "Such rows move nobody. The types are arrival_departure (arrival, depart), queue, resource_use, resource_use_end and queue_exit."),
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

    /** The one fault that leaves a log with no meaning. */
    public static InputException arrivesTwice(Rows rows, int earlier, int row) {
        return new InputException(
                rows.prefix() + "entity " + Phrases.quoted(rows.entity.get(row)) + " arrives twice, on "
                        + rows.place(earlier) + " and " + rows.place(row)
                        + ". If these are different runs, name the run column with --run-col; otherwise give each visit its own id.");
    }
}
