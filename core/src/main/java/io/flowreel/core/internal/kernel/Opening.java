package io.flowreel.core.internal.kernel;

import io.flowreel.core.internal.events.Event;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of time 0, before any other event, in which those who were already there take their places one by one. The first
 * rows of each are logged at the time when they really came. As an event, it is the end of that part.
 */
public final class Opening extends Event {
    /** Where in the event queue those go who have already started: ahead of anyone who waits. */
    private static final double FIRST = -1e18;

    private final Kernel kernel;
    private final List<Runnable> atEnd = new ArrayList<>();

    // Of the entity that is taking its place.
    private @Nullable Actor entity;
    private double since;
    private boolean started;

    Opening(Kernel kernel) {
        this.kernel = kernel;
    }

    static double placeInQueue(double arrival, boolean started) {
        return started ? FIRST : arrival;
    }

    /** Says that the next entity to be made came at a time before 0, and whether its first step has started. */
    public void expect(double arrival, boolean alreadyStarted) {
        entity = null;
        since = arrival;
        started = alreadyStarted;
    }

    /** Whether a request now is one of a backlog, to be served only when the whole backlog is there. */
    public boolean isBacklog() {
        return !started;
    }

    /** When what an actor is doing now really began. */
    public double timeFor(Actor actor) {
        if (entity == null) {
            entity = actor;
        }
        return entity == actor ? since : 0;
    }

    /** Notes that the entity has got as far as it had by time 0. */
    public void caughtUp() {
        since = 0;
    }

    void backdate(Actor actor, int row, Role role) {
        if (row >= 0) {
            kernel.rows.time.set(row, timeFor(actor));
        }
        if (role == Role.QUEUE && !started && entity == actor) {
            caughtUp();
        }
    }

    /** Has something done when everyone has taken their place. */
    public void atEnd(Runnable action) {
        atEnd.add(action);
    }

    @Override
    public @Nullable Actor fire() {
        kernel.opening = null;
        kernel.logFact(new Kind(Role.RUN.type, Events.RUN_START, ""), "");
        atEnd.forEach(Runnable::run);
        return null;
    }
}
