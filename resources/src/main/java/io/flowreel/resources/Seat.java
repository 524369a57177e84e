package io.flowreel.resources;

/** One unit of a claim. */
final class Seat {
    final Claim claim;
    final Need need;
    final CustomResource unit;
    /** Whether the model has given this one back, so that it is not wanted again. */
    boolean returned;

    Seat(Claim claim, Need need, CustomResource unit) {
        this.claim = claim;
        this.need = need;
        this.unit = unit;
    }

    boolean isHeld() {
        return unit.seat == this;
    }
}
