package io.flowreel.animation.internal.options;

import static io.flowreel.animation.internal.options.SettingType.COUNTS;

import java.util.Map;

/** How many units there are. */
public record UnitSettings(
        @Settable(type = COUNTS, help = "Number of units of a resource or a step")
        Map<String, Integer> capacity) {}
