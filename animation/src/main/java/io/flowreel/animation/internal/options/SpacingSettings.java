package io.flowreel.animation.internal.options;

import static io.flowreel.animation.internal.options.SettingType.COUNT;
import static io.flowreel.animation.internal.options.SettingType.DIRECTION;
import static io.flowreel.animation.internal.options.SettingType.NUMBER;
import static io.flowreel.animation.internal.options.SettingType.POSITIVE;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** How queues and units are spaced, in the layout's units. */
public record SpacingSettings(
        @Settable(type = POSITIVE, usual = "10", help = "Gap between places")
        double gap,

        @Settable(type = POSITIVE, usual = "30", help = "Gap between rows")
        double rowGap,

        @Settable(type = COUNT, help = "Places in a row; 0 is one row (" + SpacingSettings.USUAL_WRAP + ")") @Nullable
        Integer wrap,

        @Settable(type = POSITIVE, help = "Gap between units (as gap)") @Nullable
        Double resourceGap,

        @Settable(type = POSITIVE, help = "Gap between rows of units (as row-gap)") @Nullable
        Double resourceRowGap,

        @Settable(type = COUNT, help = "Units in a row (as wrap)") @Nullable
        Integer resourceWrap,

        @Settable(type = DIRECTION, usual = "left", help = "The way in which queues grow")
        String queueDirection,

        @Settable(type = NUMBER, usual = "0", help = "Move labels to the right")
        double labelDx,

        @Settable(type = NUMBER, usual = "0", help = "Move labels up")
        double labelDy,

        @Settable(type = NUMBER, usual = "0", help = "Move units to the right")
        double resourceDx,

        @Settable(type = NUMBER, usual = "0", help = "Move units up")
        double resourceDy) {
    static final int USUAL_WRAP = 20;

    public int wrapOrUsual() {
        return requireNonNullElse(wrap, USUAL_WRAP);
    }

    public boolean queuesGrowRight() {
        return queueDirection.equals("right");
    }
}
