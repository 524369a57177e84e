package io.flowreel.logging.internal.reading;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The reader's options by name: a column's own heading, or the name of another setting. */
public record ReadSettings(Map<String, String> values) {
    public static final ReadSettings NONE = new ReadSettings(Map.of());

    public static final String START_COLUMN = "start time";
    public static final String END_COLUMN = "end time";
    public static final String DATE_FORMAT = "date format";
    public static final String DECIMAL = "decimal mark";
    public static final String SHEET = "sheet";
    /** The names of Ciw's nodes, a line each. */
    public static final String NODES = "nodes";

    public ReadSettings with(String name, String value) {
        var changed = new HashMap<>(values);
        changed.put(name, requireNonNull(value, name));
        return new ReadSettings(changed);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }
}
