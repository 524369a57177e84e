package io.flowreel.animation.internal.runs;

/**
 * A presence with its position, which is NaN if it is only about a unit.
 *
 * @param additional how many hidden entities this stands for; 0 unless it is a "+ n more"
 */
public record Mark(Presence presence, double x, double y, int additional) {
    public boolean isDrawn() {
        return !Double.isNaN(x) && !Double.isNaN(y);
    }

    public String entity() {
        return additional > 0 ? "" : presence.entity();
    }
}
