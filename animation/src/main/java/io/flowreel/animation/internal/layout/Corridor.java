package io.flowreel.animation.internal.layout;

import io.flowreel.logging.InputException;
import java.util.List;

/** A line that people walk along. Corridors join wherever they cross or touch. */
public record Corridor(String name, List<Point> points) {
    public record Point(double x, double y) {}

    public Corridor {
        points = List.copyOf(points);
        if (points.size() < 2) {
            throw new InputException("A corridor needs at least two points.");
        }
        if (!points.stream().allMatch(at -> Math.abs(at.x) <= Place.FURTHEST && Math.abs(at.y) <= Place.FURTHEST)) {
            throw new InputException("The points of a corridor must be numbers within a billion of 0.");
        }
    }
}
