package io.flowreel.resources;

import io.flowreel.resources.internal.units.Tenure;
import java.util.List;

/** What a request for units came to, and the units that it holds. Closing it gives back whatever it still holds. */
public final class Claim implements AutoCloseable {
    private final Tenure tenure;

    Claim(Tenure tenure) {
        this.tenure = tenure;
    }

    /** How the request ended. */
    public Outcome outcome() {
        return tenure.outcome();
    }

    /** Whether the request got its units. */
    public boolean granted() {
        return outcome() == Outcome.GRANTED;
    }

    /**
     * The unit for the first store named. After a pre-emption it may be another than at first.
     *
     * @throws IllegalStateException if the request was not granted
     */
    public CustomResource unit() {
        return tenure.unit();
    }

    /** The units, in the order in which the request named their stores; none if it was not granted. */
    public List<CustomResource> units() {
        return tenure.units();
    }

    /** How often the units have been taken away. */
    public int timesPreempted() {
        return tenure.timesPreempted();
    }

    /**
     * Says that the work is over, and that the units are kept only until the entity can move on. The time from now until the
     * claim is closed is logged apart, as {@code <step>_blocked_begins}. A unit that is lost in that time is not won back.
     *
     * @throws IllegalStateException if the request was not granted, or the claim is closed
     */
    public void markBlocked() {
        tenure.markBlocked();
    }

    /**
     * Gives back the units that are still held. Closing again does nothing.
     *
     * @throws IllegalStateException if the request gave up, time has passed since, and the model never asked whether
     *     it was granted: it has then treated someone without a unit
     */
    @Override
    public void close() {
        tenure.close();
    }
}
