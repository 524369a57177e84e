package io.flowreel.animation.internal.layout;

import io.flowreel.animation.Direction;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One row of a layout. A wrap or a direction that is null is left to the options. */
public record Place(
        String event,
        double x,
        double y,
        String label,
        String resource,
        String icon,
        @Nullable Integer wrap,
        @Nullable Direction direction,
        Map<String, Object> details) {
    /** Where those who have departed go, after {@code depart} if that has a place too. */
    public static final String EXIT = "exit";

    static final double FURTHEST = 1e9;

    public Place {
        if (event.isEmpty()) {
            throw new InputException("A position needs the name of an event.");
        }
        if (!(Math.abs(x) <= FURTHEST && Math.abs(y) <= FURTHEST)) {
            throw new InputException(
                    "The x and y of " + Phrases.quoted(event) + " must be numbers within a billion of 0.");
        }
    }

    /** A place with nothing but its position and label. */
    public static Place at(String event, double x, double y, String label) {
        return new Place(event, x, y, label, "", "", null, null, Map.of());
    }

    /** The event of a place that shows a store's units, apart from the steps that use them. */
    public static String unitsOf(String store) {
        return store + "_units";
    }

    /** Whether a pool's units are drawn here: at one of its steps, or on their own. */
    public boolean showsUnitsOf(Pool pool) {
        return is(Detail.SHOW_RESOURCES, true)
                && (event.equals(unitsOf(pool.name))
                        || pool.stages.stream().anyMatch(stage -> stage.event.equals(event)));
    }

    /** A copy with a detail, which is a Double or a Boolean. */
    public Place with(Detail detail, Object value) {
        if (value instanceof Double number) {
            detail.faultOf(number).ifPresent(fault -> {
                throw new InputException("The " + detail.column() + " of " + Phrases.quoted(event) + " " + fault + ".");
            });
        }
        var changed = new TreeMap<>(details);
        changed.put(detail.column(), value);
        return new Place(event, x, y, label, resource, icon, wrap, direction, Collections.unmodifiableMap(changed));
    }

    public double number(Detail detail, double usual) {
        return details.get(detail.column()) instanceof Double number ? number : usual;
    }

    public boolean is(Detail detail, boolean usual) {
        return details.get(detail.column()) instanceof Boolean on ? on : usual;
    }

    public boolean sharesSpot(Place other) {
        return x == other.x && y == other.y;
    }

    public static String defaultLabel(String event) {
        return switch (event) {
            case Events.ARRIVAL -> "Entrance";
            case Events.DEPART, EXIT -> "Exit";
            default -> Labels.inWords(event);
        };
    }

    /** The label with its line breaks as newlines. */
    public String lines() {
        return label.replaceAll("(?i)[ \\t]*<br ?/?>[ \\t]*", "\n").strip();
    }
}
