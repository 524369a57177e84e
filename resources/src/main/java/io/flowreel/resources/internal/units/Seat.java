package io.flowreel.resources.internal.units;

import io.flowreel.resources.internal.queues.Step;
import org.jspecify.annotations.Nullable;

/** One unit of a {@link Tenure}. */
final class Seat {
    final Tenure tenure;
    final Need need;

    /** The rows that its use writes; null if it is not logged. */
    @Nullable
    Step step;

    /** The unit that it has, or had last. */
    Unit unit;

    /** The seat for the need that was named before this one. */
    final @Nullable Seat previous;

    /** Whether the model has given this one back, so that it is not wanted again. */
    boolean returned;

    Seat(Tenure tenure, Need need, Unit unit, @Nullable Seat previous) {
        this.tenure = tenure;
        this.need = need;
        this.unit = unit;
        this.previous = previous;
    }

    boolean isHeld() {
        return unit.seat == this;
    }
}
