package io.flowreel.animation;

import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import org.jspecify.annotations.Nullable;

/** Where an event is drawn: the head of its queue, or its first unit. y points up. Each setting returns a copy. */
public final class EventPosition {
    private final Place place;

    /** Places an event, with a label made from its name. */
    public EventPosition(String event, double x, double y) {
        this(Place.at(event, x, y, Place.defaultLabel(event)));
    }

    EventPosition(Place place) {
        this.place = place;
    }

    /** Sets the label. It may be empty; {@code <br>} or a newline breaks the line. */
    public EventPosition label(String label) {
        return with(label, place.resource(), place.icon(), place.wrap(), place.direction());
    }

    /** Names the number of units: a capacity of the options, a field of their scenario, or a store in the log. */
    public EventPosition resource(String resource) {
        return with(place.label(), resource, place.icon(), place.wrap(), place.direction());
    }

    /** Sets the emoji, text or image file that this position's units are drawn as. */
    public EventPosition icon(String icon) {
        return with(place.label(), place.resource(), icon, place.wrap(), place.direction());
    }

    /** Sets how many stand in a row here, in place of the options' number; 0 is one row. */
    public EventPosition wrap(int wrap) {
        if (wrap < 0) {
            throw new InputException(
                    "The wrap of " + Phrases.quoted(event()) + " must be 0 or more, but was " + wrap + ".");
        }
        return with(place.label(), place.resource(), place.icon(), wrap, place.direction());
    }

    /** Sets the way in which this queue or row of units grows, in place of the options' direction. */
    public EventPosition direction(Direction direction) {
        return with(place.label(), place.resource(), place.icon(), place.wrap(), direction);
    }

    /** Sets the gaps between this position's places and between its rows, in place of the options' gaps. */
    public EventPosition gaps(double gap, double rowGap) {
        return new EventPosition(place.with(Detail.GAP, gap).with(Detail.ROW_GAP, rowGap));
    }

    /** Draws everyone here as dots, packed into the room that the icons would take. It suits hundreds or thousands. */
    public EventPosition dots(boolean on) {
        return new EventPosition(place.with(Detail.DOTS, on));
    }

    /** With false, this step shows only who is there, in order of starting; its units are drawn at another position. */
    public EventPosition showResources(boolean shown) {
        return new EventPosition(place.with(Detail.SHOW_RESOURCES, shown));
    }

    /** Mirrors the icons of those who are here, or does not, in place of the options' choice. */
    public EventPosition flipIcons(boolean flipped) {
        return new EventPosition(place.with(Detail.FLIP_ICONS, flipped));
    }

    /** Moves the label from its usual place above the icons. */
    public EventPosition labelOffset(double dx, double dy) {
        return new EventPosition(place.with(Detail.LABEL_DX, dx).with(Detail.LABEL_DY, dy));
    }

    /** Moves the units from their usual places, just below those who use them. */
    public EventPosition resourceOffset(double dx, double dy) {
        return new EventPosition(place.with(Detail.RESOURCE_DX, dx).with(Detail.RESOURCE_DY, dy));
    }

    /** Sets the point that people pass between here and the {@link Layout#corridor corridors}. */
    public EventPosition door(double x, double y) {
        return new EventPosition(place.with(Detail.DOOR_X, x).with(Detail.DOOR_Y, y));
    }

    private EventPosition with(
            String label, String resource, String icon, @Nullable Integer wrap, @Nullable Direction direction) {
        return new EventPosition(new Place(event(), x(), y(), label, resource, icon, wrap, direction, place.details()));
    }

    /** The event's name. */
    public String event() {
        return place.event();
    }

    /** The anchor's x. */
    public double x() {
        return place.x();
    }

    /** The anchor's y. */
    public double y() {
        return place.y();
    }

    /** The label. */
    public String label() {
        return place.label();
    }

    Place place() {
        return place;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EventPosition that && place.equals(that.place);
    }

    @Override
    public int hashCode() {
        return place.hashCode();
    }

    @Override
    public String toString() {
        return event() + " at (" + Numbers.text(x()) + ", " + Numbers.text(y()) + ")";
    }
}
