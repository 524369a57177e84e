package io.flowreel.logging.internal.times;

import org.jspecify.annotations.Nullable;

/**
 * Where each row has one of its times, and how that is written.
 *
 * @param heading as an option would give it
 * @param date the column of dates that go with times of day
 * @param timed whether most have a time of day
 * @param zoned whether most have an offset from UTC
 * @param example one that can be read
 */
public record TimeCells(
        String heading,
        int column,
        Notation notation,
        @Nullable DateColumn date,
        boolean timed,
        boolean zoned,
        String example) {
    /** A shared one is the day of the whole row, so that a later time in it may be past midnight. */
    public record DateColumn(int column, Notation notation, boolean shared) {}

    public boolean isDated() {
        return date != null || notation.isDated();
    }

    /** Whether a time that seems earlier than the one before it may be on the next day. */
    public boolean mayPassMidnight() {
        return notation.isTimeOfDay() && (date == null || date.shared);
    }
}
