package io.flowreel.animation;

import io.flowreel.animation.internal.options.GivenOptions;
import java.util.Map;

/** The stretch of time that is shown, and how much of each queue. Part of {@link AnimationOptions}. */
public final class WindowOptions {
    final GivenOptions given;

    WindowOptions(GivenOptions given) {
        this.given = given;
    }

    /** Sets the time between snapshots, which the player takes one frame duration to play. It may be a fraction. */
    public WindowOptions every(double time) {
        return with("every", time);
    }

    /** Starts at a time, such as the end of a warm-up. Everyone who is already there is shown. */
    public WindowOptions from(double time) {
        return with("from", time);
    }

    /** Ends at a time, which is included. The default is the end of the run. */
    public WindowOptions until(double time) {
        return with("until", time);
    }

    /** Sets how many are drawn in a queue, 60 by default. The rest become "+ n more", and are still counted. */
    public WindowOptions maxShown(int count) {
        return with("max-shown", count);
    }

    /** Sets how many are drawn in one event's queue. */
    public WindowOptions maxShown(String event, int count) {
        return with("max-shown-at", Map.of(event, count));
    }

    private WindowOptions with(String option, Object value) {
        return new WindowOptions(given.with(option, value));
    }
}
