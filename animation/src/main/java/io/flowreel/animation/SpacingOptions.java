package io.flowreel.animation;

import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.Settings;

/** How queues and units are spaced, in the layout's units. Units follow queues unless they are given their own. Part of {@link AnimationOptions}. */
public final class SpacingOptions extends Settings.Owner {
    SpacingOptions(Settings settings) {
        super(settings);
    }

    /** Sets the gap between places, 10 by default. */
    public SpacingOptions gap(double gap) {
        return with(Setting.GAP, gap);
    }

    /** Sets the gap between rows, 30 by default. */
    public SpacingOptions rowGap(double gap) {
        return with(Setting.ROW_GAP, gap);
    }

    /** Sets how many stand in a row, 20 by default; 0 is one row. */
    public SpacingOptions wrap(int places) {
        return with(Setting.WRAP, places);
    }

    /** Sets the gap between units. */
    public SpacingOptions resourceGap(double gap) {
        return with(Setting.RESOURCE_GAP, gap);
    }

    /** Sets the gap between rows of units. */
    public SpacingOptions resourceRowGap(double gap) {
        return with(Setting.RESOURCE_ROW_GAP, gap);
    }

    /** Sets how many units stand in a row; 0 is one row. */
    public SpacingOptions resourceWrap(int places) {
        return with(Setting.RESOURCE_WRAP, places);
    }

    /** Sets the way in which queues grow, left by default. */
    public SpacingOptions queueDirection(Direction direction) {
        return with(Setting.QUEUE_DIRECTION, direction);
    }

    private SpacingOptions with(Setting setting, Object value) {
        return new SpacingOptions(Settings.of(this).with(setting, value));
    }
}
