package io.flowreel.core.internal.events;

import io.flowreel.core.internal.kernel.Actor;
import org.jspecify.annotations.Nullable;

/** Something that happens at a time. An event is in the queue at most once, and may be scheduled again later. */
public abstract class Event {
    static final int NOT_QUEUED = -1;
    static final int LISTED = -2;

    double time;

    /** Its ticket in the {@link Backlog}, or one of the two values above. */
    int ticket = NOT_QUEUED;

    // Its neighbours, while it is listed.
    @Nullable
    Event previous;

    @Nullable
    Event next;

    /** Happens, and returns the process that is to run next, if any. */
    public abstract @Nullable Actor fire();

    /** When it is due, or was last. */
    public final double time() {
        return time;
    }

    public final boolean isQueued() {
        return ticket != NOT_QUEUED;
    }
}
