package io.flowreel.animation;

import io.flowreel.animation.internal.options.GivenOptions;
import java.net.URL;
import java.nio.file.Path;

/** The picture's size, axes and floor plan. Part of {@link AnimationOptions}. */
public final class CanvasOptions {
    final GivenOptions given;

    CanvasOptions(GivenOptions given) {
        this.given = given;
    }

    /** Sets the size in pixels. In a smaller window the picture shrinks and keeps its shape. */
    public CanvasOptions size(int width, int height) {
        return with("width", width).with("height", height);
    }

    /** Makes the axes run from 0 to these values. Whatever lies outside them is still shown. */
    public CanvasOptions axes(double xMax, double yMax) {
        return with("x-max", xMax).with("y-max", yMax);
    }

    /** Embeds a PNG, JPEG, GIF, WebP or SVG file as the floor plan, stretched to the axes. */
    public CanvasOptions background(Path image) {
        return with("background", image);
    }

    /** Links to a floor plan on the web, which only the viewer's browser fetches. A class-path resource is embedded. */
    public CanvasOptions background(URL image) {
        return with("background", image);
    }

    /** Sets the floor plan's opacity, 0.5 by default. */
    public CanvasOptions backgroundOpacity(double opacity) {
        return with("background-opacity", opacity);
    }

    /** Sets the CSS colour behind the picture. */
    public CanvasOptions backgroundColour(String colour) {
        return with("background-colour", colour);
    }

    /** Shows grid and axes, lets stages be dragged, and offers the changed layout for download. */
    public CanvasOptions setup(boolean on) {
        return with("setup", on);
    }

    private CanvasOptions with(String option, Object value) {
        return new CanvasOptions(given.with(option, value));
    }
}
