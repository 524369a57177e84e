package io.flowreel.animation;

import io.flowreel.animation.internal.options.GivenOptions;

/** How queues and units are spaced, in the layout's units. Units follow queues unless they are given their own. Part of {@link AnimationOptions}. */
public final class SpacingOptions {
    final GivenOptions given;

    SpacingOptions(GivenOptions given) {
        this.given = given;
    }

    /** Sets the gap between places, 10 by default. */
    public SpacingOptions gap(double gap) {
        return with("gap", gap);
    }

    /** Sets the gap between rows, 30 by default. */
    public SpacingOptions rowGap(double gap) {
        return with("row-gap", gap);
    }

    /** Sets how many stand in a row, 20 by default; 0 is one row. */
    public SpacingOptions wrap(int places) {
        return with("wrap", places);
    }

    /** Sets the gap between units. */
    public SpacingOptions resourceGap(double gap) {
        return with("resource-gap", gap);
    }

    /** Sets the gap between rows of units. */
    public SpacingOptions resourceRowGap(double gap) {
        return with("resource-row-gap", gap);
    }

    /** Sets how many units stand in a row; 0 is one row. */
    public SpacingOptions resourceWrap(int places) {
        return with("resource-wrap", places);
    }

    /** Sets the way in which queues grow, left by default. */
    public SpacingOptions queueDirection(Direction direction) {
        return with("queue-direction", direction);
    }

    /** Moves every label from its usual place above its icons. y points up. */
    public SpacingOptions labelOffset(double dx, double dy) {
        return with("label-dx", dx).with("label-dy", dy);
    }

    /** Moves every unit from its usual place, just below whoever uses it. y points up. */
    public SpacingOptions resourceOffset(double dx, double dy) {
        return with("resource-dx", dx).with("resource-dy", dy);
    }

    private SpacingOptions with(String option, Object value) {
        return new SpacingOptions(given.with(option, value));
    }
}
