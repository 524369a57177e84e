package io.flowreel.animation;

import io.flowreel.animation.internal.options.GivenOptions;
import java.util.List;
import java.util.Map;

/** Icons, colours and text. Colours are CSS colours; a column is {@code pathway} or any other of the log. Part of {@link AnimationOptions}. */
public final class LookOptions {
    final GivenOptions given;

    LookOptions(GivenOptions given) {
        this.given = given;
    }

    /** Sets the page's heading. */
    public LookOptions title(String title) {
        return with("title", title);
    }

    /** Shows or hides the stages' labels and counts. */
    public LookOptions stageLabels(boolean shown) {
        return with("stage-labels", shown);
    }

    /** Sets the size of labels in pixels. By default they are as large as fits. */
    public LookOptions textSize(double pixels) {
        return with("text-size", pixels);
    }

    /** Sets the colour of labels. */
    public LookOptions textColour(String colour) {
        return with("text-colour", colour);
    }

    /** Sets the colour of "+ n more". */
    public LookOptions overflowColour(String colour) {
        return with("overflow-colour", colour);
    }

    /** Sets the emoji, text or image files that entities are drawn as. Each keeps one throughout. */
    public LookOptions icons(String... icons) {
        return with("icons", List.of(icons));
    }

    /** Sets the size of entities in pixels. By default they are as large as fits. */
    public LookOptions iconSize(double pixels) {
        return with("icon-size", pixels);
    }

    /** Gives each value of a column its own icon, with a legend. */
    public LookOptions iconBy(String column) {
        return with("icon-by", column);
    }

    /** Sets the icon for one value of the {@link #iconBy} column. */
    public LookOptions iconFor(String value, String icon) {
        return with("icon-map", Map.of(value, icon));
    }

    /** Gives each value of a column its own colour, with a legend. */
    public LookOptions colourBy(String column) {
        return with("colour-by", column);
    }

    /** Sets the colour for one value of the {@link #colourBy} column. */
    public LookOptions colourFor(String value, String colour) {
        return with("colour-map", Map.of(value, colour));
    }

    /** Writes a column's value above each entity. */
    public LookOptions annotateBy(String column) {
        return with("annotate-by", column);
    }

    /** Mirrors the icons, so that a car faces the way it goes. */
    public LookOptions flipIcons(boolean flipped) {
        return with("flip-icons", flipped);
    }

    /** Shows more columns when the pointer is over an entity. */
    public LookOptions hover(String... columns) {
        return with("hover", List.of(columns));
    }

    /** Sets the emoji, text or image file that units are drawn as. */
    public LookOptions resourceIcon(String icon) {
        return with("resource-icon", icon);
    }

    /** Sets the size of units in pixels. */
    public LookOptions resourceIconSize(double pixels) {
        return with("resource-icon-size", pixels);
    }

    /** Sets the opacity of units, 0.8 by default. */
    public LookOptions resourceOpacity(double opacity) {
        return with("resource-opacity", opacity);
    }

    /** Charts some of the log's recorded measures under the queues, following the clock. */
    public LookOptions chart(String... measures) {
        return with("chart", List.of(measures));
    }

    /** Colours those in a queue by how long they have been in it, against a target, in place of {@link #colourBy}. */
    public LookOptions waitTarget(double time) {
        return with("wait-target", time).with("wait-from", "queue");
    }

    /** Colours everyone by the time since they arrived, against a target, in place of {@link #colourBy}. */
    public LookOptions waitTargetFromArrival(double time) {
        return with("wait-target", time).with("wait-from", "arrival");
    }

    /** Opens with the layer that shows where people walked and where they waited. */
    public LookOptions trails(boolean shown) {
        return with("trails", shown);
    }

    /** Shows or hides the legend. */
    public LookOptions legend(boolean shown) {
        return with("legend", shown);
    }

    private LookOptions with(String option, Object value) {
        return new LookOptions(given.with(option, value));
    }
}
