package io.flowreel.logging.internal.columns;

import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.EventLogger;
import io.flowreel.logging.internal.api.Hatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The columns of a log. Rows are only ever appended, so a finished log shares its columns with its logger. */
public final class Rows {
    public static final Hatch<EventLog, Rows> IN_LOG = new Hatch<>();
    public static final Hatch<EventLogger, Rows> IN_LOGGER = new Hatch<>();

    public final TextColumn entity;
    public final TextColumn unit;
    public final TextColumn pathway;
    public final TextColumn outcome;
    public final TextColumn run;
    public final Doubles time;
    public final Doubles priority;
    /** The line of the file that each row came from, or 0. */
    public final Ints line;

    /** The run of every row that names none. */
    public String defaultRun = "";
    /** The name of the file that the rows came from, for messages. */
    public String source = "";

    public Timeline timeline = Timeline.DEFAULT;
    public Origin origin = Origin.NONE;

    /**
     * Whether the rows were made from a table of steps. A use then ends under its own name, a wait lasts until its own step
     * whatever else happens, and a unit's number is only a name.
     */
    public boolean ofSteps;

    /** 1 at each row that only repeats another, and so is kept but never counted. */
    public final Ints repeated;

    final Ints kind;
    private final List<Kind> kinds;
    private final Map<Kind, Integer> kindNumbers;
    private final Map<String, TextColumn> extras;
    private int size;
    private int shared;

    // The chunks that are being filled, of the columns that every row has.
    private int[] lastEntities = new int[0];
    private int[] lastKinds = new int[0];
    private double[] lastTimes = new double[0];

    public Rows() {
        entity = new TextColumn();
        unit = new TextColumn();
        pathway = new TextColumn();
        outcome = new TextColumn();
        run = new TextColumn();
        time = new Doubles();
        priority = new Doubles();
        line = new Ints();
        repeated = new Ints();
        kind = new Ints();
        kinds = new ArrayList<>();
        kindNumbers = new HashMap<>();
        extras = new LinkedHashMap<>();
    }

    private Rows(Rows from) {
        entity = from.entity;
        unit = from.unit;
        pathway = from.pathway;
        outcome = from.outcome;
        run = from.run;
        time = from.time;
        priority = from.priority;
        line = from.line;
        repeated = from.repeated;
        kind = from.kind;
        kinds = new ArrayList<>(from.kinds);
        kindNumbers = Map.of();
        extras = new LinkedHashMap<>(from.extras);
        size = from.size;
        defaultRun = from.defaultRun;
        describeLike(from);
    }

    public static Rows of(EventLog log) {
        return IN_LOG.open(log);
    }

    public static Rows of(EventLogger logger) {
        return IN_LOGGER.open(logger);
    }

    /** The rows so far, which later appends do not change. */
    public Rows snapshot() {
        shared = size;
        return new Rows(this);
    }

    /** Whether a row may still be filled in, because no snapshot has it. */
    public boolean isOpen(int row) {
        return row >= shared;
    }

    public int size() {
        return size;
    }

    /** The number of a kind, for {@link #add}. */
    public int kindNumber(Kind wanted) {
        Integer number = kindNumbers.get(wanted);
        if (number == null) {
            number = kinds.size();
            kinds.add(wanted);
            kindNumbers.put(wanted, number);
        }
        return number;
    }

    /** Appends a row and returns its index. */
    public int add(int entityCode, int kindNumber, double at) {
        int row = size++;
        int index = row & Ints.MASK;
        if (index == 0) {
            openChunks(row);
        }
        lastEntities[index] = entityCode;
        lastKinds[index] = kindNumber;
        lastTimes[index] = at;
        return row;
    }

    private void openChunks(int row) {
        lastEntities = entity.codes.newChunk(row);
        lastKinds = kind.newChunk(row);
        lastTimes = time.newChunk(row);
    }

    public void setKind(int row, Kind other) {
        kind.set(row, kindNumber(other));
    }

    public Kind kind(int row) {
        return kinds.get(kind.get(row));
    }

    public int kindNumberAt(int row) {
        return kind.get(row);
    }

    /** Every kind by its number. Some may have no row. */
    public List<Kind> kinds() {
        return kinds;
    }

    public String runOf(int row) {
        return run.code(row) == 0 ? defaultRun : run.get(row);
    }

    /** The extra column of a name, made if it is new. */
    public TextColumn extra(String name) {
        return extras.computeIfAbsent(name, unused -> new TextColumn());
    }

    public Map<String, TextColumn> extras() {
        return extras;
    }

    /** A row's value in an extra column, empty if there is none. */
    public String extraAt(String name, int row) {
        TextColumn column = extras.get(name);
        return column == null ? "" : column.get(row);
    }

    /** Where a row is, for messages: its line if it came from a file. */
    public String place(int row) {
        return line.get(row) > 0 ? "line " + line.get(row) : "row " + (row + 1);
    }

    /** The file's name and a colon to start a message with, if there is a file. */
    public String prefix() {
        return source.isEmpty() ? "" : source + ": ";
    }

    /** No rows, but the same source, timeline and extra columns. */
    public Rows emptyLike() {
        var empty = new Rows();
        empty.describeLike(this);
        extras.keySet().forEach(empty::extra);
        return empty;
    }

    private void describeLike(Rows from) {
        source = from.source;
        timeline = from.timeline;
        origin = from.origin;
        ofSteps = from.ofSteps;
    }

    public void append(Rows from, int fromRow) {
        append(from, fromRow, from.kind(fromRow), from.time.get(fromRow));
    }

    /** Appends a copy of a row with another kind and time, and returns its index. */
    public int append(Rows from, int fromRow, Kind as, double at) {
        int row = add(0, kindNumber(as), at);
        entity.copy(row, from.entity, fromRow);
        unit.copy(row, from.unit, fromRow);
        pathway.copy(row, from.pathway, fromRow);
        outcome.copy(row, from.outcome, fromRow);
        run.set(row, from.runOf(fromRow));
        priority.set(row, from.priority.get(fromRow));
        line.set(row, from.line.get(fromRow));
        repeated.set(row, from.repeated.get(fromRow));
        from.extras.forEach((name, column) -> extra(name).copy(row, column, fromRow));
        return row;
    }

    /** The rows of each run, in natural order of the runs' names. A log with no rows has no runs. */
    public Map<String, Rows> byRun() {
        var runs = new TreeMap<String, Rows>(NaturalOrder.OF_NAMES);
        boolean single = true;
        for (int row = 1; row < size && single && !run.codes.isBlank(); row++) {
            single = run.code(row) == run.code(0);
        }
        if (single && size > 0) {
            runs.put(runOf(0), this);
            return runs;
        }
        var byCode = new HashMap<Integer, Rows>();
        for (int row = 0; row < size; row++) {
            Rows part = byCode.get(run.code(row));
            if (part == null) {
                part = runs.computeIfAbsent(runOf(row), unused -> emptyLike());
                byCode.put(run.code(row), part);
            }
            part.append(this, row);
        }
        return runs;
    }

    /** Whether every row counts, and none is before the one above it. */
    boolean isInTimeOrder() {
        double before = Double.NEGATIVE_INFINITY;
        for (int first = 0; first < size; first += Ints.CHUNK) {
            double[] times = time.chunk(first);
            for (int i = 0, end = Math.min(Ints.CHUNK, size - first); i < end; i++) {
                if (!(before <= times[i])) {
                    return false;
                }
                before = times[i];
            }
        }
        return repeated.isBlank();
    }

    /** The indexes of the rows that count, by time, ties in row order. */
    public int[] inTimeOrder() {
        int[] order = new int[size];
        Arrays.setAll(order, row -> row);
        if (!repeated.isBlank()) {
            order = Arrays.stream(order).filter(row -> repeated.get(row) == 0).toArray();
        }
        if (!isInTimeOrder()) {
            Sorting.byKey(order, time::get);
        }
        return order;
    }
}
