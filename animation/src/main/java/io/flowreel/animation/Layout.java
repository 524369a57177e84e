package io.flowreel.animation;

import io.flowreel.animation.internal.arranging.AutoLayout;
import io.flowreel.animation.internal.layout.LayoutFiles;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.layout.Places;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The positions of the events that are drawn. */
public final class Layout {
    static {
        Places.IN_LAYOUT.fit(layout -> layout.places);
    }

    private final Map<String, Place> places;
    private final List<EventPosition> positions;

    private Layout(List<Place> places) {
        this.places = Places.byEvent(places);
        positions = places.stream().map(EventPosition::new).toList();
    }

    /**
     * A layout of these positions.
     *
     * @throws InputException if an event is listed twice
     */
    public static Layout of(EventPosition... positions) {
        return new Layout(Arrays.stream(positions).map(EventPosition::place).toList());
    }

    /**
     * Reads a layout with the columns {@code event}, {@code x} and {@code y}, and optionally {@code label},
     * {@code resource}, {@code icon}, {@code wrap} and {@code direction}.
     *
     * @throws InputException if the file cannot be read or lists an event twice
     */
    public static Layout read(Path file) {
        return new Layout(InputErrors.reading(() -> LayoutFiles.read(file)));
    }

    /** Lays out the stages of some logs from their own flow, with room for the longest queues that the options show. */
    public static Layout automatic(AnimationOptions options, EventLog... logs) {
        return automatic(
                Arrays.stream(logs).flatMap(log -> RunView.allOf(log).stream()).toList(), options);
    }

    static Layout automatic(List<RunView> runs, AnimationOptions options) {
        return new Layout(AutoLayout.of(runs, Settings.of(options)));
    }

    /** The positions, in order. */
    public List<EventPosition> positions() {
        return positions;
    }

    /** Writes the layout as CSV or JSON, as the file's name says. It appears whole or not at all. */
    public void write(Path file) {
        InputErrors.writing(() -> LayoutFiles.write(places.values(), file));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout that && positions.equals(that.positions);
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
