package io.flowreel.animation;

import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.Settings;
import java.net.URL;
import java.nio.file.Path;

/** The picture's size, axes and floor plan. Part of {@link AnimationOptions}. */
public final class CanvasOptions extends Settings.Owner {
    CanvasOptions(Settings settings) {
        super(settings);
    }

    /** Sets the size in pixels. In a smaller window the picture shrinks and keeps its shape. */
    public CanvasOptions size(int width, int height) {
        return with(Setting.WIDTH, width).with(Setting.HEIGHT, height);
    }

    /** Makes the axes run from 0 to these values. Whatever lies outside them is still shown. */
    public CanvasOptions axes(double xMax, double yMax) {
        return with(Setting.X_MAX, xMax).with(Setting.Y_MAX, yMax);
    }

    /** Embeds a PNG, JPEG, GIF, WebP or SVG file as the floor plan, stretched to the axes. */
    public CanvasOptions background(Path image) {
        return with(Setting.BACKGROUND, image);
    }

    /** Links to a floor plan on the web, which only the viewer's browser fetches. A class-path resource is embedded. */
    public CanvasOptions background(URL image) {
        return with(Setting.BACKGROUND, image);
    }

    /** Sets the floor plan's opacity, 0.5 by default. */
    public CanvasOptions backgroundOpacity(double opacity) {
        return with(Setting.BACKGROUND_OPACITY, opacity);
    }

    /** Sets the CSS colour behind the picture. */
    public CanvasOptions backgroundColour(String colour) {
        return with(Setting.BACKGROUND_COLOUR, colour);
    }

    /** Shows grid and axes, lets stages be dragged, and offers the changed layout for download. */
    public CanvasOptions setup(boolean on) {
        return with(Setting.SETUP, on);
    }

    private CanvasOptions with(Setting setting, Object value) {
        return new CanvasOptions(Settings.of(this).with(setting, value));
    }
}
