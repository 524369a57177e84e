package io.flowreel.resources.internal.queues;

import org.jspecify.annotations.Nullable;

/** Those who wait for one resource, as the {@link Dispatcher} sees them. */
public abstract class Waiters {
    /** Whether the dispatcher has yet to look at them since the resource last changed. */
    boolean changed;

    public abstract int size();

    /** The best of those who could be served now, if any. */
    public abstract @Nullable Demand<?> firstThatCanBeMet();
}
