package io.flowreel.logging;

import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.logging.internal.columns.LeftOut;
import io.flowreel.logging.internal.columns.Origin;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TableView;
import io.flowreel.logging.internal.options.ReadSettings;
import io.flowreel.logging.internal.reading.LogReader;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.writing.LogWriter;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * What happened in one or more runs, row by row, in the order in which the rows were written. A log never changes,
 * and two logs are equal when their rows and their time unit and start are.
 */
public final class EventLog implements Iterable<LogRow> {
    static {
        Rows.IN_LOG.fit(log -> log.rows);
    }

    private final Rows rows;

    EventLog(Rows rows) {

        this.rows = rows;
    }

    /**
     * Reads a log file. Its format, encoding, shape and columns are recognised from its content. A few unusable rows are
     * left out; {@link LogCheck} says how it was read, and {@link #leftOut} lists them.
     *
     * @throws InputException if the file cannot be read, or could be read in more than one way
     */
    public static EventLog read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a log file with options that settle what cannot be recognised. */
    public static EventLog read(Path file, ReadOptions options) {
        return new EventLog(options.read(() -> Source.of(file)));
    }

    /** Reads a log from a stream, to its end, and leaves the stream open. Messages call it by the name. */
    public static EventLog read(InputStream in, String name, ReadOptions options) {
        return new EventLog(options.read(() -> Source.of(in, name)));
    }

    /**
     * Takes a log from a Tablesaw table, whose columns are recognised as a file's are.
     *
     * @throws InputException if a column is missing or a value cannot be used
     */
    public static EventLog from(Table table, ReadOptions options) {
        return new EventLog(InputErrors.reading(() -> LogReader.read(table, options.settings())));
    }

    /**
     * Joins the logs of different runs into one.
     *
     * @throws InputException if two of them have a run in common or differ in their time unit or start
     */
    public static EventLog concat(List<EventLog> logs) {
        Rows all = logs.isEmpty() ? new Rows() : logs.get(0).rows.emptyLike();
        var seen = new HashSet<String>();
        for (EventLog log : logs) {
            all.ofSteps &= log.rows.ofSteps;
            if (!log.rows.timeline.withOffset(null).equals(all.timeline.withOffset(null))) {
                throw new InputException("Logs with different time units or starts cannot be joined.");
            }
            for (String run : log.runs()) {
                if (!seen.add(run)) {
                    throw new InputException("Two of the logs hold run " + Phrases.quoted(run)
                            + ", and joining them would blend it. Give each its own run number.");
                }
            }
            for (int row = 0; row < log.size(); row++) {
                all.append(log.rows, row);
            }
        }
        all.origin = Origin.ofAll(logs.stream().map(log -> log.rows.origin).toList());
        return new EventLog(all);
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** A row by its index, from 0. */
    public LogRow row(int index) {
        return new LogRow(rows, Objects.checkIndex(index, size()));
    }

    /** The rows in order. */
    public Stream<LogRow> stream() {
        return IntStream.range(0, size()).mapToObj(this::row);
    }

    @Override
    public Iterator<LogRow> iterator() {
        return stream().iterator();
    }

    /** The unit that times are in. */
    public ChronoUnit timeUnit() {
        return rows.timeline.unit();
    }

    /** The date and time that time 0 stands for, if the log says. */
    public Optional<LocalDateTime> start() {
        return Optional.ofNullable(rows.timeline.start());
    }

    /** The options that this log was read with, guesses included, to read another such file in the same way. */
    public ReadOptions readOptions() {
        return new ReadOptions(ReadSettings.ofNames(rows.origin.options()), share -> {});
    }

    /** The rows of this log's file that are in no figure, each as its place and the reason. */
    public List<String> leftOut() {
        return rows.origin.leftOut().stream().map(LeftOut::toString).toList();
    }

    /** The names of the runs, in natural order. The one run of a log with no run column is named "". */
    public List<String> runs() {
        return IntStream.range(0, size())
                .mapToObj(rows::runOf)
                .distinct()
                .sorted(NaturalOrder.OF_NAMES)
                .toList();
    }

    /**
     * The rows of one run, given by its number or name. A log with no run column is run 1.
     *
     * @throws InputException if there is no such run
     */
    public EventLog run(Object run) {
        String name = Numbers.textOf(run);
        List<String> runs = runs();
        if (name.equals("1") && runs.equals(List.of(""))) {
            return this;
        }
        if (!runs.contains(name)) {
            throw new InputException(rows.prefix() + "there is no run " + name + ". "
                    + (runs.size() < 2 && runs.stream().allMatch(String::isEmpty)
                            ? "The log has no run numbers."
                            : "The runs are " + Phrases.listed(runs, 12) + "."));
        }
        return where(Headings.RUN, name);
    }

    /** The rows whose value in a column is the one given, such as {@code where("entity_id", 17)}. */
    public EventLog where(String column, Object value) {
        if (!Headings.COLUMNS.contains(column) && !rows.extras().containsKey(column)) {
            var known = Stream.concat(Headings.COLUMNS.stream(), rows.extras().keySet().stream())
                    .toList();
            throw new InputException(rows.prefix() + "there is no column " + Phrases.quoted(column) + "."
                    + Spelling.suggestion(column, known));
        }
        String wanted = Numbers.textOf(value);
        return filter(row -> row.get(column).equals(wanted));
    }

    /** The rows that pass a test. To leave out a warm-up, move the window of the picture or figure instead. */
    public EventLog filter(Predicate<LogRow> test) {
        Rows kept = rows.emptyLike();
        for (int row = 0; row < size(); row++) {
            if (test.test(row(row))) {
                kept.append(rows, row);
            }
        }
        return new EventLog(kept);
    }

    /**
     * Who was in which queue or on which unit, from when to when: by run, then by start.
     *
     * @throws InputException if an entity arrives twice in one run
     */
    public List<Stay> stays() {
        var all = new ArrayList<Stay>();
        for (Rows run : rows.byRun().values()) {
            RunStays stays = RunStays.read(run);
            for (int i = 0; i < stays.size(); i++) {
                if (stays.role(i) == Role.QUEUE || stays.role(i) == Role.USE) {
                    all.add(new Stay(stays, i));
                }
            }
        }
        return Collections.unmodifiableList(all);
    }

    /**
     * A copy as a Tablesaw table. Ids and names are text; {@code time}, {@code queue_priority}, whole run numbers and
     * extra fields that hold only numbers are numeric.
     */
    public Table toTable() {
        return TableView.of(rows);
    }

    /**
     * Writes the log as CSV, JSON, JSON Lines or XES, gzipped or not, as the file's name says, making folders as needed. The file appears whole or
     * not at all, and reads back as an equal log.
     */
    public void write(Path file) {
        InputErrors.writing(() -> LogWriter.write(rows, file));
    }

    /** The log as the text of a CSV file. */
    public String toCsv() {
        return LogWriter.csv(rows);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EventLog that
                && size() == that.size()
                && rows.timeline.withOffset(null).equals(that.rows.timeline.withOffset(null))
                && IntStream.range(0, size()).allMatch(row -> row(row).equals(that.row(row)));
    }

    @Override
    public int hashCode() {
        return size() == 0 ? 0 : 31 * size() + row(size() - 1).hashCode();
    }

    @Override
    public String toString() {
        return "EventLog of " + Numbers.count(size(), "row", "rows");
    }
}
