package io.flowreel.logging;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.disk.Source;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.options.ReadingFile;
import io.flowreel.logging.internal.reading.LogReader;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** What to tell the reader where it cannot recognise a file by itself. Each method returns a changed copy. */
public final class ReadOptions {
    private final ReadSettings settings;

    private final DoubleConsumer progress;

    ReadOptions(ReadSettings settings, DoubleConsumer progress) {
        this.settings = settings;
        this.progress = progress;
    }

    /** Options that leave everything to be recognised. */
    public static ReadOptions defaults() {
        return new ReadOptions(ReadSettings.NONE, share -> {});
    }

    /** Names the column of entity ids. */
    public ReadOptions entityColumn(String heading) {
        return with(ReadOption.ENTITY_COL, heading);
    }

    /** Names the column of events. */
    public ReadOptions eventColumn(String heading) {
        return with(ReadOption.EVENT_COL, heading);
    }

    /** Names the column of times. */
    public ReadOptions timeColumn(String heading) {
        return with(ReadOption.TIME_COL, heading);
    }

    /** Names the column of event types. */
    public ReadOptions typeColumn(String heading) {
        return with(ReadOption.TYPE_COL, heading);
    }

    /** Names the column of unit ids. */
    public ReadOptions resourceIdColumn(String heading) {
        return with(ReadOption.RESOURCE_ID_COL, heading);
    }

    /** Names the column of run numbers. */
    public ReadOptions runColumn(String heading) {
        return with(ReadOption.RUN_COL, heading);
    }

    /** Names the column of pathways. */
    public ReadOptions pathwayColumn(String heading) {
        return with(ReadOption.PATHWAY_COL, heading);
    }

    /** Sets the unit that numbers are in and that date-times are turned into. The default is minutes. */
    public ReadOptions timeUnit(ChronoUnit unit) {
        return with(ReadOption.TIME_UNIT, Timeline.name(Timeline.checked(unit)));
    }

    /** Names the two columns of a table in which each row is a use with a start and an end. An empty end is still going on. */
    public ReadOptions startAndEndColumns(String start, String end) {
        return with(ReadOption.START_COL, start).with(ReadOption.END_COL, end);
    }

    /** Says how dates are written: {@code dmy}, {@code mdy}, or a pattern such as {@code dd.MM.yyyy HH:mm} or {@code %d/%m/%Y}. */
    public ReadOptions dateFormat(String format) {
        return with(ReadOption.DATE_FORMAT, format);
    }

    /** Says whether the mark in a number such as {@code 1,234} is the decimal one: give {@code '.'} or {@code ','}. */
    public ReadOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("The decimal mark must be a point or a comma, but was \"" + mark + "\".");
        }
        return with(ReadOption.DECIMAL, mark == '.' ? "point" : "comma");
    }

    /** Chooses a workbook's sheet, by its name or its number from 1. */
    public ReadOptions sheet(String name) {
        return with(ReadOption.SHEET, name);
    }

    /** Names the nodes of Ciw's records, from node 1 on. */
    public ReadOptions nodeNames(String... names) {
        return new ReadOptions(settings.with(ReadOption.NODE_NAMES, List.of(names)), progress);
    }

    /**
     * Sets any option from text, by the name of its command-line flag, such as {@code set("where", "site=North")} or
     * {@code set("strict", "true")}.
     *
     * @throws InputException if there is no such option, or it cannot take the value
     */
    public ReadOptions set(String name, String value) {
        return with(ReadOption.named(name), value);
    }

    /** Sets the options of a saved reading: a JSON file whose keys are the names of the flags. */
    public ReadOptions load(Path file) {
        return new ReadOptions(InputErrors.reading(() -> ReadingFile.read(file, settings)), progress);
    }

    /** Saves these options as a reading. {@link EventLog#readOptions} gives those that a log was read with. */
    public void write(Path file) {
        InputErrors.writing(() -> ReadingFile.write(settings, file));
    }

    /** Sets who is told, now and then, what share of a file has been read, from 0 to 1. */
    public ReadOptions onProgress(DoubleConsumer listener) {
        return new ReadOptions(settings, requireNonNull(listener, "listener"));
    }

    private ReadOptions with(ReadOption option, String value) {
        return new ReadOptions(settings.with(option, value), progress);
    }

    /** The rows of a source. */
    Rows read(Supplier<Source> source) {
        return InputErrors.reading(() -> LogReader.read(source.get().watched(progress), settings));
    }

    ReadSettings settings() {
        return settings;
    }
}
