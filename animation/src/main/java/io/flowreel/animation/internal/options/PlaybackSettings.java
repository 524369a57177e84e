package io.flowreel.animation.internal.options;

import static io.flowreel.animation.internal.options.SettingType.CLOCK;
import static io.flowreel.animation.internal.options.SettingType.COLOUR;
import static io.flowreel.animation.internal.options.SettingType.DATE_TIME;
import static io.flowreel.animation.internal.options.SettingType.FLAG;
import static io.flowreel.animation.internal.options.SettingType.FRACTION;
import static io.flowreel.animation.internal.options.SettingType.NOT_NEGATIVE;
import static io.flowreel.animation.internal.options.SettingType.NUMBER;
import static io.flowreel.animation.internal.options.SettingType.POSITIVE;
import static io.flowreel.animation.internal.options.SettingType.SIZE;
import static io.flowreel.animation.internal.options.SettingType.TEXT;

import io.flowreel.animation.internal.formats.ClockFormat;
import org.jspecify.annotations.Nullable;

/** The clock, and how the animation plays. */
public record PlaybackSettings(
        @Settable(type = DATE_TIME, help = "Date and time of time 0 (the log's)") @Nullable
        String start,

        @Settable(type = CLOCK, help = "Clock format: " + ClockFormat.NAMES + ", or a pattern")
        String clock,

        @Settable(type = POSITIVE, usual = "400", help = "Milliseconds that one step of time takes to play")
        double frameDuration,

        @Settable(type = NOT_NEGATIVE, usual = "600", help = "Milliseconds that a walk takes")
        double transitionDuration,

        @Settable(type = FLAG, usual = "true", help = "Show the play button, and start playing")
        boolean playButton,

        @Settable(type = TEXT, help = "Text of a repeating overlay, such as Night") @Nullable
        String overlayText,

        @Settable(type = NUMBER, usual = "0", help = "When the overlay first comes on")
        double overlayStart,

        @Settable(type = POSITIVE, help = "How long the overlay stays on") @Nullable
        Double overlayOn,

        @Settable(type = NOT_NEGATIVE, help = "How long the overlay stays off") @Nullable
        Double overlayOff,

        @Settable(type = COLOUR, usual = "#1e2a5a", help = "Colour of the overlay")
        String overlayColour,

        @Settable(type = FRACTION, usual = "0.15", help = "Opacity of the overlay")
        double overlayOpacity,

        @Settable(type = FLAG, help = "Print how long each step of the work takes")
        boolean debug,

        @Settable(type = NUMBER, help = "The moment that the page opens on and a PNG shows (from; or a busy one)")
        @Nullable
        Double openAt,

        @Settable(type = FLAG, usual = "true", help = "Skip long stretches in which nothing changes")
        boolean skipQuiet,

        @Settable(type = POSITIVE, help = "Length of a film (as the page plays, but at most 30)") @Nullable
        Double filmSeconds,

        @Settable(type = SIZE, help = "Pixels of a film or PNG (1920x1080; a GIF 960x540)") @Nullable
        String filmSize) {}
