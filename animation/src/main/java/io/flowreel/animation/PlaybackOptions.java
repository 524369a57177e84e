package io.flowreel.animation;

import io.flowreel.animation.internal.options.GivenOptions;
import java.time.LocalDateTime;

/** The clock, and how the animation plays. Part of {@link AnimationOptions}. */
public final class PlaybackOptions {
    final GivenOptions given;

    PlaybackOptions(GivenOptions given) {
        this.given = given;
    }

    /** Sets the date and time that time 0 stands for. */
    public PlaybackOptions start(LocalDateTime start) {
        return with("start", start);
    }

    /** Sets the clock's format: a name such as {@code dhm} or {@code day-clock}, or a pattern such as {@code %a %H:%M}. */
    public PlaybackOptions clock(String format) {
        return with("clock", format);
    }

    /** Sets how long one step of time takes to play, 400 ms by default. */
    public PlaybackOptions frameDuration(int milliseconds) {
        return with("frame-duration", milliseconds);
    }

    /** Sets how long a walk takes, 600 ms by default. */
    public PlaybackOptions transitionDuration(int milliseconds) {
        return with("transition-duration", milliseconds);
    }

    /** Shows or hides the play button. Without it the page does not play, and is moved by its scrubber. */
    public PlaybackOptions playButton(boolean shown) {
        return with("play-button", shown);
    }

    /** Tints the picture, with a text such as "Night": from a first time, on for a while, off for a while, and so on. */
    public PlaybackOptions overlay(String text, double firstStart, double timeOn, double timeOff) {
        return with("overlay-text", text)
                .with("overlay-start", firstStart)
                .with("overlay-on", timeOn)
                .with("overlay-off", timeOff);
    }

    /** Sets the overlay's CSS colour and opacity. */
    public PlaybackOptions overlayTint(String colour, double opacity) {
        return with("overlay-colour", colour).with("overlay-opacity", opacity);
    }

    /** Prints, to standard error, how long each step of making the animation takes. */
    public PlaybackOptions debug(boolean on) {
        return with("debug", on);
    }

    private PlaybackOptions with(String option, Object value) {
        return new PlaybackOptions(given.with(option, value));
    }
}
