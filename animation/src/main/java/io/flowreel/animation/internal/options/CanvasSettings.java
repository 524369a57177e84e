package io.flowreel.animation.internal.options;

import static io.flowreel.animation.internal.options.SettingType.COLOUR;
import static io.flowreel.animation.internal.options.SettingType.FLAG;
import static io.flowreel.animation.internal.options.SettingType.FRACTION;
import static io.flowreel.animation.internal.options.SettingType.IMAGE;
import static io.flowreel.animation.internal.options.SettingType.POSITIVE;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** The picture's size, axes and floor plan. */
public record CanvasSettings(
        @Settable(type = POSITIVE, help = "Width in pixels, where the window allows (the window's)") @Nullable
        Double width,

        @Settable(type = POSITIVE, help = "Height in pixels, where the window allows (the window's)") @Nullable
        Double height,

        @Settable(type = POSITIVE, help = "x at the right edge") @Nullable
        Double xMax,

        @Settable(type = POSITIVE, help = "y at the top edge") @Nullable
        Double yMax,

        // The page has the image itself, and must not name the folder that it came from.
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        @Settable(type = IMAGE, help = "Floor plan, stretched to the axes: a file is embedded, a URL is linked")
        String background,

        @Settable(type = FRACTION, usual = "0.5", help = "Opacity of the floor plan")
        double backgroundOpacity,

        @Settable(type = COLOUR, help = "Colour behind the picture") @Nullable
        String backgroundColour,

        @Settable(type = FLAG, help = "Show grid and axes, and let stages be dragged")
        boolean setup) {}
