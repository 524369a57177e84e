package io.flowreel.resources;

import org.jspecify.annotations.Nullable;

/** Those who wait for one resource, as the {@link Dispatcher} sees them. */
abstract class Waiters {
    int size;

    /** Whether the dispatcher has yet to look at them since the resource last changed. */
    boolean changed;

    abstract @Nullable Request<?> firstThatCanBeMet();
}
