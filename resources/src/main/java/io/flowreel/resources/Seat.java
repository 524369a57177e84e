package io.flowreel.resources;

import org.jspecify.annotations.Nullable;

/** One unit of a claim. */
final class Seat {
    final Claim claim;
    final Need need;

    /** The unit that it has, or had last. */
    CustomResource unit;

    /** The seat for the need that was named before this one. */
    final @Nullable Seat previous;

    /** Whether the model has given this one back, so that it is not wanted again. */
    boolean returned;

    Seat(Claim claim, Need need, CustomResource unit, @Nullable Seat previous) {
        this.claim = claim;
        this.need = need;
        this.unit = unit;
        this.previous = previous;
    }

    boolean isHeld() {
        return unit.seat == this;
    }
}
