package io.flowreel.logging.internal.columns;

import io.flowreel.logging.internal.vocabulary.Role;
import org.jspecify.annotations.Nullable;

/** The three names that many rows share. A row stores only the number of its kind. */
public record Kind(String type, String event, String resource, Role role) {
    public Kind(String type, String event, String resource) {
        this(type, event, resource, Role.of(type, event));
    }

    // A model may look a kind up for every row, and a record's own methods are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kind kind
                && event.equals(kind.event)
                && type.equals(kind.type)
                && resource.equals(kind.resource)
                && role == kind.role;
    }

    @Override
    public int hashCode() {
        return event.hashCode() * 31 + resource.hashCode();
    }
}
