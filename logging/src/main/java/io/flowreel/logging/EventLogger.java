package io.flowreel.logging;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Fields;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes an event log, on any clock. A simulation has one of its own; make one yourself to log from another engine.
 *
 * <pre>{@code
 * var logger = new EventLogger(engine::getTime);
 * logger.logArrival(17).pathway("minor");
 * logger.logQueue(17, "triage_wait_begins").with("acuity", 3);
 * }</pre>
 *
 * <p>An id is kept as its {@code toString()}. A logger belongs to one run and is not safe for several threads.
 */
public final class EventLogger {
    static {
        Rows.IN_LOGGER.fit(logger -> logger.rows);
    }

    private final DoubleSupplier clock;
    private final Rows rows = new Rows();
    private final Entry ignored = new Entry(-1);
    private boolean enabled = true;

    /** Makes a logger that stamps each row with the clock's value at that moment. */
    public EventLogger(DoubleSupplier clock) {

        this.clock = requireNonNull(clock, "clock");
    }

    /** Sets the {@code run_number} of every row. */
    public EventLogger runNumber(int run) {
        rows.defaultRun = Integer.toString(run);
        return this;
    }

    /** Says what unit the clock counts in, from seconds to weeks. The default is minutes. */
    public EventLogger timeUnit(ChronoUnit unit) {
        rows.timeline = rows.timeline.withUnit(unit);
        return this;
    }

    /** Says what date and time the clock's zero stands for. */
    public EventLogger startsAt(LocalDateTime start) {
        rows.timeline = rows.timeline.withStart(start);
        return this;
    }

    /** Switches logging on or off. While it is off, every call is accepted and writes nothing. */
    public EventLogger enabled(boolean on) {
        enabled = on;
        return this;
    }

    /** Whether rows are being written. */
    public boolean isEnabled() {
        return enabled;
    }

    /** Logs that an entity enters the system. */
    public Entry logArrival(Object entityId) {
        return logCustomEvent(entityId, Role.ARRIVAL.type, Events.ARRIVAL);
    }

    /** Logs that an entity joins a queue or begins a plain step. */
    public Entry logQueue(Object entityId, String event) {
        return logCustomEvent(entityId, Role.QUEUE.type, event);
    }

    /** Logs that an entity takes a unit of a resource. */
    public Entry logResourceUseStart(Object entityId, String event, Object resourceId) {
        return logUse(entityId, Role.USE, event, resourceId);
    }

    /** Logs that an entity starts to use a resource whose units have no ids, as where an engine only counts them. */
    public Entry logResourceUseStart(Object entityId, String event) {
        return logCustomEvent(entityId, Role.USE.type, event);
    }

    /** Logs that an entity ends a use that has no unit id. */
    public Entry logResourceUseEnd(Object entityId, String event) {
        return logCustomEvent(entityId, Role.USE_END.type, event);
    }

    /** Logs that an entity gives a unit back. */
    public Entry logResourceUseEnd(Object entityId, String event, Object resourceId) {
        return logUse(entityId, Role.USE_END, event, resourceId);
    }

    /** Logs that an entity leaves the system. */
    public Entry logDeparture(Object entityId) {
        return logCustomEvent(entityId, Role.DEPARTURE.type, Events.DEPART);
    }

    /**
     * Logs a row of any type. A type with no meaning in the log format is a note, which moves nobody.
     *
     * @throws IllegalArgumentException if the id, type or event is empty, or the clock is not a finite number
     */
    public Entry logCustomEvent(Object entityId, String eventType, String event) {
        if (!enabled) {
            return ignored;
        }
        String id = Numbers.textOf(requireNonNull(entityId, "entityId"));
        if (id.isEmpty() || eventType.isEmpty() || event.isEmpty()) {
            throw new IllegalArgumentException("A row needs an entity id, an event type and an event; one is empty.");
        }
        return add(rows.entity.encode(id), new Kind(eventType, event, ""));
    }

    /** Logs that the run ends now. Without this row, a run is taken to end at its last event. */
    public void logRunEnd() {
        if (enabled) {
            add(0, new Kind(Role.RUN.type, Events.RUN_END, ""));
        }
    }

    /** Names a figure for the first screen of a report, as {@code METRIC} or {@code METRIC:NAME}: the words of {@code summary.csv}. */
    public Headline headline(String figure) {
        logFact(Events.HEADLINE, figure);
        return new Headline(more -> logFact(Events.HEADLINE, figure + more));
    }

    /** Sets a report's word for those who give up or are turned away, such as "cancelled". */
    public EventLogger callGivingUp(String word) {
        logFact(Events.GIVING_UP, word);
        return this;
    }

    private void logFact(String event, String value) {
        if (enabled) {
            add(0, new Kind(Role.RUN.type, event, ""))
                    .fill(row -> rows.extra(Headings.VALUE).set(row, value));
        }
    }

    /** The rows so far. Later rows do not change the log that is returned. */
    public EventLog toLog() {
        return new EventLog(rows.snapshot());
    }

    private Entry logUse(Object entityId, Role role, String event, Object resourceId) {
        String unit = Numbers.withoutPointZero(Numbers.textOf(requireNonNull(resourceId, "resourceId")));
        return logCustomEvent(entityId, role.type, event).fill(row -> rows.unit.set(row, unit));
    }

    private Entry add(int entity, Kind kind) {
        return new Entry(rows.add(entity, rows.kindNumber(kind), finite("The clock", clock.getAsDouble())));
    }

    private static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be a finite number, but was " + value + ".");
        }
        return value + 0.0;
    }

    /** A row that has just been logged, to which optional fields can be added until {@link #toLog} is called. */
    public final class Entry {
        private final int row;

        private Entry(int row) {
            this.row = row;
        }

        /** Sets the row's {@code pathway}. */
        public Entry pathway(String pathway) {
            return fill(at -> rows.pathway.set(at, pathway));
        }

        /** Sets the row's {@code resource}: the pool that the unit belongs to, where several steps share it. */
        public Entry resource(String name) {
            return fill(at -> rows.setKind(
                    at, new Kind(rows.kind(at).type(), rows.kind(at).event(), name)));
        }

        /** Sets the row's {@code queue_priority}. Lower numbers stand nearer the front. */
        public Entry priority(double priority) {
            return fill(at -> rows.priority.set(at, finite("A priority", priority)));
        }

        /** Sets the row's {@code outcome}. */
        public Entry outcome(String outcome) {
            return fill(at -> rows.outcome.set(at, outcome));
        }

        /**
         * Adds an extra field, kept as text. A null value is left missing.
         *
         * @throws IllegalArgumentException if the name is that of one of the log's own columns
         */
        public Entry with(String name, @Nullable Object value) {
            return fill(at -> rows.extra(rows.extras().containsKey(name) ? name : Fields.extraName(name))
                    .set(at, value == null ? "" : Numbers.textOf(value)));
        }

        private Entry fill(IntConsumer change) {
            if (row >= 0) {
                if (!rows.isOpen(row)) {
                    throw new IllegalStateException("This row is already part of a finished log.");
                }
                change.accept(row);
            }
            return this;
        }
    }
}
