package io.flowreel.animation;

import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.Settings;
import java.time.LocalDateTime;

/** The clock, and how the animation plays. Part of {@link AnimationOptions}. */
public final class PlaybackOptions extends Settings.Owner {
    PlaybackOptions(Settings settings) {
        super(settings);
    }

    /** Sets the date and time that time 0 stands for. */
    public PlaybackOptions start(LocalDateTime start) {
        return with(Setting.START, start);
    }

    /** Sets the clock's format: a name such as {@code dhm} or {@code day-clock}, or a pattern such as {@code %a %H:%M}. */
    public PlaybackOptions clock(String format) {
        return with(Setting.CLOCK, format);
    }

    /** Sets how long one step of time takes to play, 400 ms by default. */
    public PlaybackOptions frameDuration(int milliseconds) {
        return with(Setting.FRAME_DURATION, milliseconds);
    }

    /** Sets how long a walk takes, 600 ms by default. */
    public PlaybackOptions transitionDuration(int milliseconds) {
        return with(Setting.TRANSITION_DURATION, milliseconds);
    }

    /** Shows or hides the play button. Without it the page does not play, and is moved by its scrubber. */
    public PlaybackOptions playButton(boolean shown) {
        return with(Setting.PLAY_BUTTON, shown);
    }

    /** Tints the picture, with a text such as "Night": from a first time, on for a while, off for a while, and so on. */
    public PlaybackOptions overlay(String text, double firstStart, double timeOn, double timeOff) {
        return with(Setting.OVERLAY_TEXT, text)
                .with(Setting.OVERLAY_START, firstStart)
                .with(Setting.OVERLAY_ON, timeOn)
                .with(Setting.OVERLAY_OFF, timeOff);
    }

    /** Sets the overlay's CSS colour and opacity. */
    public PlaybackOptions overlayTint(String colour, double opacity) {
        return with(Setting.OVERLAY_COLOUR, colour).with(Setting.OVERLAY_OPACITY, opacity);
    }

    /** Prints, to standard error, how long each step of making the animation takes. */
    public PlaybackOptions debug(boolean on) {
        return with(Setting.DEBUG, on);
    }

    private PlaybackOptions with(Setting setting, Object value) {
        return new PlaybackOptions(Settings.of(this).with(setting, value));
    }
}
