package io.flowreel.core;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import java.util.function.Consumer;

/** Plain code that can wait in simulated time. Waiting for a process waits for its end. */
public sealed class SimProcess extends Waitable<SimProcess> permits Entity {
    SimProcess(Actor actor) {
        super(actor.kernel, actor);
    }

    /** Starts the body at this instant, after the code that is now running next waits. */
    final <P extends SimProcess> P start(P self, Consumer<? super P> body) {
        Actor.of(this).enter(self, body);
        Kernel.of(this).schedule(Actor.of(this), 0);
        return self;
    }

    @Override
    protected void onFinish() {
        complete(this);
    }

    /**
     * Lets simulated time pass. If a unit that this process has seized is taken from it, the hold stops until it has
     * one again. Call it only from this process's own code.
     *
     * @throws IllegalArgumentException if the duration is negative, NaN or infinite
     * @throws Interrupt if the process is interrupted first
     */
    public final void hold(double duration) {
        Actor.of(this).hold(duration);
    }

    /**
     * Throws {@link Interrupt} out of this process's hold or wait, in this instant. If its wait has just ended, the
     * result stands and its next hold or wait is interrupted.
     *
     * @return false if the process has already ended
     */
    public final boolean interrupt(Object reason) {
        return Actor.of(this).interrupt(new Interrupt(reason));
    }

    @Override
    public String toString() {
        return Actor.of(this).name();
    }
}
