package io.flowreel.core;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Wait;
import java.util.function.Consumer;

/** Plain code that can wait in simulated time. Waiting for a process waits for its end. */
public sealed class SimProcess extends Waitable<SimProcess> permits Entity {
    static {
        Actor.findBy(process -> process.actor);
    }

    final Actor actor;

    SimProcess(Actor actor) {
        this.actor = actor;
    }

    @Override
    final Wait<SimProcess> asWait() {
        return actor.ending();
    }

    /** Starts the body at this instant, after the code that is now running next waits. */
    final <P extends SimProcess> P start(P self, Consumer<? super P> body) {
        actor.enter(self, body);
        actor.kernel.willRun(body);
        actor.kernel.schedule(actor, 0);
        return self;
    }

    /**
     * Lets simulated time pass. If a unit that this process has seized is taken from it, the hold stops until it has
     * one again. Call it only from this process's own code.
     *
     * @throws IllegalArgumentException if the duration is negative, NaN or infinite
     * @throws Interrupt if the process is interrupted first
     */
    public final void hold(double duration) {
        actor.hold(duration);
    }

    /**
     * Throws {@link Interrupt} out of this process's hold or wait, in this instant. If its wait has just ended, the
     * result stands and its next hold or wait is interrupted.
     *
     * @return false if the process has already ended
     */
    public final boolean interrupt(Object reason) {
        return actor.interrupt(new Interrupt(reason));
    }

    @Override
    public String toString() {
        return actor.name();
    }
}
