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

    /** Sets the moment that the page opens on and that a PNG shows. By default it is the window's start, or else a busy one. */
    public PlaybackOptions openAt(double time) {
        return with("open-at", time);
    }

    /** Skips, or plays, long stretches in which nothing changes, such as nights. By default they are skipped. */
    public PlaybackOptions skipQuiet(boolean on) {
        return with("skip-quiet", on);
    }

    /** Sets the length of a film. By default it goes at the page's speed, or faster to fit into 30 seconds. */
    public PlaybackOptions filmSeconds(double seconds) {
        return with("film-seconds", seconds);
    }

    /** Sets the pixels of a film or PNG: 1920 by 1080 by default, and 960 by 540 for a GIF. An MP4's are rounded up to even. */
    public PlaybackOptions filmSize(int width, int height) {
        return with("film-size", width + "x" + height);
    }

    private PlaybackOptions with(String option, Object value) {
        return new PlaybackOptions(given.with(option, value));
    }
}
