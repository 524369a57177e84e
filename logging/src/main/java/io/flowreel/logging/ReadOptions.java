package io.flowreel.logging;

import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.reading.ReadSettings;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import java.time.temporal.ChronoUnit;

/** What to tell the reader where it cannot recognise a file by itself. Each method returns a changed copy. */
public final class ReadOptions {
    private final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    /** Options that leave everything to be recognised. */
    public static ReadOptions defaults() {
        return new ReadOptions(ReadSettings.NONE);
    }

    /** Names the column of entity ids. */
    public ReadOptions entityColumn(String heading) {
        return with(Headings.ENTITY, heading);
    }

    /** Names the column of events. */
    public ReadOptions eventColumn(String heading) {
        return with(Headings.EVENT, heading);
    }

    /** Names the column of times. */
    public ReadOptions timeColumn(String heading) {
        return with(Headings.TIME, heading);
    }

    /** Names the column of event types. */
    public ReadOptions typeColumn(String heading) {
        return with(Headings.TYPE, heading);
    }

    /** Names the column of unit ids. */
    public ReadOptions resourceIdColumn(String heading) {
        return with(Headings.UNIT, heading);
    }

    /** Names the column of run numbers. */
    public ReadOptions runColumn(String heading) {
        return with(Headings.RUN, heading);
    }

    /** Names the column of pathways. */
    public ReadOptions pathwayColumn(String heading) {
        return with(Headings.PATHWAY, heading);
    }

    /** Sets the unit that numbers are in and that date-times are turned into. The default is minutes. */
    public ReadOptions timeUnit(ChronoUnit unit) {
        return with(Events.TIME_UNIT, Timeline.name(Timeline.checked(unit)));
    }

    /** Names the two columns of a table in which each row is a use with a start and an end. An empty end is still going on. */
    public ReadOptions startAndEndColumns(String start, String end) {
        return with(ReadSettings.START_COLUMN, start).with(ReadSettings.END_COLUMN, end);
    }

    /** Says how dates are written: {@code dmy}, {@code mdy}, or a pattern such as {@code dd.MM.yyyy HH:mm} or {@code %d/%m/%Y}. */
    public ReadOptions dateFormat(String format) {
        return with(ReadSettings.DATE_FORMAT, format);
    }

    /** Says whether the mark in a number such as {@code 1,234} is the decimal one: give {@code '.'} or {@code ','}. */
    public ReadOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("The decimal mark must be a point or a comma, but was \"" + mark + "\".");
        }
        return with(ReadSettings.DECIMAL, String.valueOf(mark));
    }

    /** Chooses a workbook's sheet, by its name or its number from 1. */
    public ReadOptions sheet(String name) {
        return with(ReadSettings.SHEET, name);
    }

    /** Names the nodes of Ciw's records, from node 1 on. */
    public ReadOptions nodeNames(String... names) {
        return with(ReadSettings.NODES, String.join("\n", names));
    }

    private ReadOptions with(String name, String value) {
        return new ReadOptions(settings.with(name, value));
    }

    ReadSettings settings() {
        return settings;
    }
}
