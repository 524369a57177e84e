package io.flowreel.animation;

import io.flowreel.animation.internal.arranging.AutoLayout;
import io.flowreel.animation.internal.layout.Corridor;
import io.flowreel.animation.internal.layout.LayoutFiles;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The positions of the events that are drawn. */
public final class Layout {
    static {
        Places.IN_LAYOUT.fit(layout -> layout.places);
    }

    private final Places places;
    private final List<EventPosition> positions;

    private Layout(Places places) {
        this.places = places;
        positions = places.byEvent().values().stream().map(EventPosition::new).toList();
    }

    /**
     * A layout of these positions.
     *
     * @throws InputException if an event is listed twice
     */
    public static Layout of(EventPosition... positions) {
        return new Layout(
                Places.of(Arrays.stream(positions).map(EventPosition::place).toList()));
    }

    /**
     * Reads a layout with the columns {@code event}, {@code x} and {@code y}, and optionally {@code label},
     * {@code resource}, {@code icon}, {@code wrap}, {@code direction} and the others that the manual lists.
     *
     * @throws InputException if the file cannot be read or lists an event twice
     */
    public static Layout read(Path file) {
        return new Layout(InputErrors.reading(() -> LayoutFiles.read(file)));
    }

    /** Lays out the stages of some logs from their own flow, to fill a window in which they play side by side. */
    public static Layout automatic(AnimationOptions options, EventLog... logs) {
        return automatic(
                Arrays.stream(logs).flatMap(log -> RunView.allOf(log).stream()).toList(), logs.length, options);
    }

    static Layout automatic(List<RunView> runs, int panels, AnimationOptions options) {
        return new Layout(Places.of(AutoLayout.of(runs, panels, Settings.of(options))));
    }

    /**
     * A copy with one more corridor, through the points {@code x1, y1, x2, y2} and so on. Corridors join wherever they
     * cross or touch, and people take the shortest way along them.
     *
     * @throws InputException unless there are at least two whole points
     */
    public Layout corridor(double... xy) {
        if (xy.length % 2 != 0) {
            throw new InputException("A corridor needs a y for each x, but was given " + xy.length + " numbers.");
        }
        return new Layout(places.withCorridor(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Corridor.Point(xy[2 * i], xy[2 * i + 1]))
                .toList()));
    }

    /** The positions, in order. */
    public List<EventPosition> positions() {
        return positions;
    }

    /** Writes the layout as CSV or JSON, as the file's name says. It appears whole or not at all. */
    public void write(Path file) {
        InputErrors.writing(() -> LayoutFiles.write(places, file));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout that
                && positions.equals(that.positions)
                && places.corridors().equals(that.places.corridors());
    }

    @Override
    public int hashCode() {
        return positions.hashCode();
    }

    @Override
    public String toString() {
        return positions.toString();
    }
}
