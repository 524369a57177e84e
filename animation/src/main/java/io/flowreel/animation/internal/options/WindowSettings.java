package io.flowreel.animation.internal.options;

import static io.flowreel.animation.internal.options.SettingType.COUNT;
import static io.flowreel.animation.internal.options.SettingType.COUNTS;
import static io.flowreel.animation.internal.options.SettingType.NUMBER;
import static io.flowreel.animation.internal.options.SettingType.POSITIVE;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stretch of time that is shown, and how much of each queue. */
public record WindowSettings(
        @Settable(
                type = POSITIVE,
                help = "Time between snapshots, and played in one frame duration (tables: 10; player: to suit the log)")
        @Nullable
        Double every,

        @Settable(type = NUMBER, help = "Start of the window: the warm-up") @Nullable
        Double from,

        @Settable(type = NUMBER, help = "End of the window (the run's end)") @Nullable
        Double until,

        @Settable(
                type = COUNT,
                usual = "" + WindowSettings.USUAL_CAP,
                help = "Most drawn in a queue; the rest become \"+ n more\"")
        int maxShown,

        @Settable(type = COUNTS, help = "The same for one event")
        Map<String, Integer> maxShownAt) {
    static final int USUAL_CAP = 60;

    /** Whether a cap other than the usual one has been chosen for a queue. */
    public boolean isCapped(String event) {
        return maxShown != USUAL_CAP || maxShownAt.containsKey(event);
    }

    public int maxShown(String event) {
        return maxShownAt.getOrDefault(event, maxShown);
    }
}
