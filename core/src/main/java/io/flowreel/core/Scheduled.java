package io.flowreel.core;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.kernel.Kernel;

/** A callback that is due at a later time. */
public final class Scheduled {
    private final Kernel kernel;
    private final Event event;

    Scheduled(Kernel kernel, Event event) {
        this.kernel = kernel;
        this.event = event;
    }

    /** Stops the callback from running, and says whether it was still to come. */
    public boolean cancel() {
        boolean pending = event.isQueued();
        kernel.cancel(event);
        return pending;
    }
}
