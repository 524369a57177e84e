package io.flowreel.core.internal;

import org.jspecify.annotations.Nullable;

/** Something that happens at a time. An event is in the queue at most once, and may be scheduled again later. */
public abstract class Event {
    static final int NOT_QUEUED = -1;

    double time;

    /** The ticket in the heap; or, below {@link #NOT_QUEUED}, the place among the events of this instant. */
    int slot = NOT_QUEUED;

    /** Happens, and returns the process that is to run next, if any. */
    protected abstract @Nullable Actor fire();

    public final boolean isQueued() {
        return slot != NOT_QUEUED;
    }
}
