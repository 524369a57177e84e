package io.flowreel.core;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.random.Keys;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Fields;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A patient, or whatever else flows through the model. It logs its own arrival and departure. */
public final class Entity extends SimProcess {
    private static final String ATTRIBUTE = "attribute";

    private final double arrivalTime;
    private final int arrivalRow;
    private @Nullable Map<String, Object> attributes;
    private int @Nullable [] draws;

    Entity(Actor actor) {
        super(actor);
        arrivalTime = actor.now();
        arrivalRow = actor.logArrival();
    }

    /** The entity's number in its run, from 1. */
    public int id() {
        return actor.number;
    }

    /** When the entity arrived: before 0 if it was already there. */
    public double arrivalTime() {
        return arrivalTime;
    }

    /** The entity's pathway; empty if it has none. */
    public String pathway() {
        return rows().pathway.text(actor.pathwayCode);
    }

    /** Sets the pathway of the entity's later rows, and of its arrival if that was in this instant. */
    public Entity pathway(String pathway) {
        int code = rows().pathway.encode(pathway);
        actor.pathwayCode = code;
        if (isArriving()) {
            rows().pathway.setCode(arrivalRow, code);
        }
        return this;
    }

    /**
     * Sets an attribute. Text, numbers, booleans and enums are also logged, in a column of that name: on the arrival
     * row if that was in this instant, and otherwise on a note.
     *
     * @throws IllegalArgumentException if the name is that of one of the log's own columns
     */
    public Entity set(String name, Object value) {
        Rows rows = rows();
        if (!rows.extras().containsKey(name)) {
            Fields.extraName(name);
        }
        if (attributes == null) {
            attributes = new LinkedHashMap<>(4);
        }
        attributes.put(name, requireNonNull(value, "value"));
        if (value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum) {
            int row = isArriving() ? arrivalRow : log(ATTRIBUTE, name);
            if (row >= 0) {
                rows.extra(name).set(row, Numbers.textOf(value));
            }
        }
        return this;
    }

    /** Whether an attribute has been set. */
    public boolean has(String name) {
        return attributes != null && attributes.containsKey(name);
    }

    /**
     * An attribute's value.
     *
     * @throws IllegalArgumentException if it has not been set
     */
    public Object get(String name) {
        Map<String, Object> all = attributes == null ? Map.of() : attributes;
        Object value = all.get(name);
        if (value == null) {
            throw new IllegalArgumentException(actor.name() + " has no attribute " + Phrases.quoted(name) + "."
                    + Spelling.suggestion(name, all.keySet()));
        }
        return value;
    }

    /**
     * A numeric attribute's value.
     *
     * @throws IllegalArgumentException if it has not been set, or is not a number
     */
    public double number(String name) {
        if (get(name) instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("Attribute " + Phrases.quoted(name) + " is "
                + Phrases.quoted(get(name).toString()) + ", not a number.");
    }

    /** Logs that the entity joins a queue that has no resource, until it next moves. See also {@link #stayAt}. */
    public void moveTo(String event) {
        actor.requirePresent();
        log(Role.QUEUE.type, Checks.name("A step", event));
    }

    /** Logs that the entity begins a stay that needs no resource, until it next moves. It is not counted as waiting. */
    public void stayAt(String step) {
        actor.requirePresent();
        int row = log(Role.QUEUE.type, Checks.name("A step", step));
        if (row >= 0) {
            rows().outcome.set(row, Outcomes.STAY);
        }
    }

    /** The {@link #hold} of an entity from {@link Simulation#callbackArrivals}: calls back when the time has passed. */
    public void after(double duration, Runnable then) {
        actor.after(duration, then);
    }

    /** Makes an entity from {@link Simulation#callbackArrivals} leave. Any other leaves when its code returns. */
    public void depart() {
        actor.depart();
    }

    /** A key for this entity's next draw from a stream. */
    long nextDraw(int stream) {
        if (draws == null || stream >= draws.length) {
            draws = draws == null ? new int[stream + 12] : Arrays.copyOf(draws, stream + 12);
        }
        return Keys.mix(actor.key, draws[stream]++);
    }

    private boolean isArriving() {
        return actor.kernel.now() == Math.max(0, arrivalTime) && arrivalRow >= 0 && rows().isOpen(arrivalRow);
    }

    private int log(String type, String event) {
        return actor.log(rows().kindNumber(new Kind(type, event, "")));
    }

    private Rows rows() {
        return actor.kernel.rows;
    }

    /** The id, so that an entity can be passed to an {@code EventLogger} as it is. */
    @Override
    public String toString() {
        return Integer.toString(id());
    }
}
