package io.flowreel.logging.internal.columns;

import io.flowreel.logging.internal.vocabulary.Role;

/** The three names that many rows share. A row stores only the number of its kind. */
public record Kind(String type, String event, String resource, Role role) {
    public Kind(String type, String event, String resource) {
        this(type, event, resource, Role.of(type, event));
    }
}
