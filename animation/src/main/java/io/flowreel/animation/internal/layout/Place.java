package io.flowreel.animation.internal.layout;

import io.flowreel.animation.Direction;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.vocabulary.Events;
import io.flowreel.logging.internal.vocabulary.Labels;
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
        @Nullable Direction direction) {
    /** Where those who have departed go, after {@code depart} if that has a place too. */
    public static final String EXIT = "exit";

    private static final double FURTHEST = 1e9;

    public Place {
        if (event.isEmpty()) {
            throw new InputException("A position needs the name of an event.");
        }
        if (!(Math.abs(x) <= FURTHEST && Math.abs(y) <= FURTHEST)) {
            throw new InputException(
                    "The x and y of " + Phrases.quoted(event) + " must be numbers within a billion of 0.");
        }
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
