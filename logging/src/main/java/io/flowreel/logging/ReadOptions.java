package io.flowreel.logging;

import io.flowreel.logging.internal.Timeline;
import io.flowreel.logging.internal.Words;
import io.flowreel.logging.internal.io.ReadSettings;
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
        return with(Words.ENTITY, heading);
    }

    /** Names the column of events. */
    public ReadOptions eventColumn(String heading) {
        return with(Words.EVENT, heading);
    }

    /** Names the column of times. */
    public ReadOptions timeColumn(String heading) {
        return with(Words.TIME, heading);
    }

    /** Names the column of event types. */
    public ReadOptions typeColumn(String heading) {
        return with(Words.TYPE, heading);
    }

    /** Names the column of unit ids. */
    public ReadOptions resourceIdColumn(String heading) {
        return with(Words.UNIT, heading);
    }

    /** Names the column of run numbers. */
    public ReadOptions runColumn(String heading) {
        return with(Words.RUN, heading);
    }

    /** Names the column of pathways. */
    public ReadOptions pathwayColumn(String heading) {
        return with(Words.PATHWAY, heading);
    }

    /** Sets the unit that numbers are in and that date-times are turned into. The default is minutes. */
    public ReadOptions timeUnit(ChronoUnit unit) {
        return with(Words.TIME_UNIT, Timeline.name(Timeline.checked(unit)));
    }

    private ReadOptions with(String name, String value) {
        return new ReadOptions(settings.with(name, value));
    }

    ReadSettings settings() {
        return settings;
    }
}
