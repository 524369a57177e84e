package io.flowreel.animation;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.internal.options.GivenOptions;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * How a log is drawn, grouped by subject. Each method returns a changed copy, and throws {@link InputException} for a
 * value that cannot be used.
 *
 * <pre>{@code
 * AnimationOptions.defaults().window(w -> w.from(60).until(600)).look(l -> l.colourBy("pathway"))
 * }</pre>
 */
public final class AnimationOptions {
    static {
        Settings.IN_OPTIONS.fit(options -> options.given);
    }

    private final GivenOptions given;

    private AnimationOptions(GivenOptions given) {
        this.given = given;
    }

    /** Options that leave everything to suit the log and the window. */
    public static AnimationOptions defaults() {
        return new AnimationOptions(GivenOptions.NONE);
    }

    /** Changes the stretch of time that is shown, and how much of each queue. */
    public AnimationOptions window(UnaryOperator<WindowOptions> change) {
        return new AnimationOptions(change.apply(new WindowOptions(given)).given);
    }

    /** Changes how queues and units are spaced. */
    public AnimationOptions spacing(UnaryOperator<SpacingOptions> change) {
        return new AnimationOptions(change.apply(new SpacingOptions(given)).given);
    }

    /** Changes the size, the axes and the floor plan. */
    public AnimationOptions canvas(UnaryOperator<CanvasOptions> change) {
        return new AnimationOptions(change.apply(new CanvasOptions(given)).given);
    }

    /** Changes icons, colours and text. */
    public AnimationOptions look(UnaryOperator<LookOptions> change) {
        return new AnimationOptions(change.apply(new LookOptions(given)).given);
    }

    /** Changes the clock and how the animation plays. */
    public AnimationOptions playback(UnaryOperator<PlaybackOptions> change) {
        return new AnimationOptions(change.apply(new PlaybackOptions(given)).given);
    }

    /** Gives the number of units of a layout's {@code resource}, of a store in the log, or of a step. */
    public AnimationOptions capacity(String name, int units) {
        return new AnimationOptions(given.with("capacity", Map.of(name, units)));
    }

    /** Takes numbers of units from the record component, getter, field or map key that a layout's resource names. */
    public AnimationOptions scenario(Object scenario) {
        return new AnimationOptions(given.withScenario(requireNonNull(scenario, "scenario")));
    }

    /** Sets an option from text, by the name of its command-line flag, such as {@code set("max-shown", "100")}. */
    public AnimationOptions set(String name, String value) {
        return new AnimationOptions(given.with(name, value));
    }

    /** Sets the options in a JSON file, whose keys are the names of the command-line flags. */
    public AnimationOptions load(Path file) {
        return new AnimationOptions(InputErrors.reading(() -> given.withFile(file)));
    }
}
