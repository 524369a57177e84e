package io.flowreel.animation.internal.page;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.animation.internal.layout.Corridor;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.CanvasSettings;
import io.flowreel.animation.internal.options.LookSettings;
import io.flowreel.animation.internal.options.PlaybackSettings;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the player is given. Its types.js describes the same records. */
record Scene(
        Options options,
        double every,
        @Nullable Double opening,
        Map<String, String> images,
        Clock clock,
        List<String> icons,
        List<List<String>> iconOf,
        List<List<String>> colourOf,
        List<String> notes,
        List<PanelSpec> panels) {
    record Options(
            @JsonUnwrapped CanvasSettings canvas,
            @JsonUnwrapped LookSettings look,
            @JsonUnwrapped PlaybackSettings playback) {}

    record Clock(String pattern, String unit, double seconds, long start, List<Change> changes, boolean dated) {
        record Change(double time, int seconds) {}

        static Clock of(ClockFormat format) {
            Timeline timeline = format.timeline();
            return new Clock(
                    format.pattern(),
                    Timeline.name(timeline.unit()),
                    Timeline.seconds(timeline.unit()),
                    format.start().toEpochSecond(ZoneOffset.UTC),
                    timeline.clockChanges().stream()
                            .map(change -> new Change(change.time(), change.seconds()))
                            .toList(),
                    timeline.start() != null);
        }
    }

    /**
     * One picture. Its axes are empty unless they are fixed, and its layout unless it may be edited.
     *
     * @param stretches whether the floor plan may take the window's shape
     */
    record PanelSpec(
            String title,
            String background,
            List<Double> axes,
            boolean stretches,
            Collection<Place> layout,
            List<Corridor> corridors,
            List<RunSpec> runs) {}

    /** One run, whose data is a {@link PackedRun} and its table of times. */
    record RunSpec(String name, double from, double until, String data) {}
}
