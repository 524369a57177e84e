package io.flowreel.logging.internal.io;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The reader's options by name: a column's own heading, or the name of another setting. */
public record ReadSettings(Map<String, String> values) {
    public static final ReadSettings NONE = new ReadSettings(Map.of());

    public ReadSettings with(String name, String value) {
        var changed = new HashMap<>(values);
        changed.put(name, requireNonNull(value, name));
        return new ReadSettings(changed);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }
}
