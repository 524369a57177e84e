package io.flowreel.core.internal.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an actor holds of the run's resources, as far as the kernel needs to know. */
public interface Holdings {
    /** Whether a unit was taken from the actor, so that it cannot work until it has one again. */
    boolean lacksUnits();

    /** Queues for the lost units if the actor needs them now, and calls {@link Actor#resumeWork} when it has them all. */
    void regain();

    /** Leaves that queue, because the work was interrupted. */
    void stopRegaining();

    /** Gives everything up, because the actor has finished. */
    void leave();

    /** The units held, in words; empty if there are none. */
    String held();

    /** The request that the actor is queuing with, if any. */
    @Nullable
    Object request();

    /** When the actor last joined a queue that it is still in. */
    double queuedAt();

    /** If the actor holds a unit and its wait can end only when one of some others moves: those others. */
    List<Actor> blockers();
}
