package io.flowreel.animation.internal.options;

import io.flowreel.animation.AnimationOptions;
import io.flowreel.logging.internal.api.Hatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The values of an animation's options, by group.
 *
 * @param scenario the object whose fields give numbers of units
 */
public record Settings(
        WindowSettings window,
        SpacingSettings spacing,
        CanvasSettings canvas,
        LookSettings look,
        UnitSettings units,
        PlaybackSettings playback,
        @Nullable Object scenario) {
    public static final Hatch<AnimationOptions, GivenOptions> IN_OPTIONS = new Hatch<>();

    public static Settings of(AnimationOptions options) {
        return IN_OPTIONS.open(options).bound();
    }

    /** Does a step of the work, and in debug mode says how long it took. */
    public <T> T timed(String step, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        if (playback.debug()) {
            System.err.println(step + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
        }
        return result;
    }
}
