package io.flowreel.animation.internal.layout;

import java.util.Locale;
import java.util.Optional;

/** What a row of a layout may say besides its position. Each is a column, which is written only if some row has it. */
public enum Detail {
    GAP,
    ROW_GAP,
    DOTS,
    SHOW_RESOURCES,
    FLIP_ICONS,
    LABEL_DX,
    LABEL_DY,
    RESOURCE_DX,
    RESOURCE_DY,
    DOOR_X,
    DOOR_Y;

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is true or false, and not a number. */
    boolean isSwitch() {
        return this == DOTS || this == SHOW_RESOURCES || this == FLIP_ICONS;
    }

    /** What a number must be, if this one is not. */
    Optional<String> faultOf(double value) {
        if ((this == GAP || this == ROW_GAP) && value <= 0) {
            return Optional.of("must be above 0");
        }
        return Math.abs(value) <= Place.FURTHEST ? Optional.empty() : Optional.of("must be within a billion of 0");
    }
}
