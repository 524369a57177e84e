package io.flowreel.animation.internal.plotly;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.animation.internal.layout.Detail;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.CanvasSettings;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.plotly.LayoutSpec.Control;
import io.flowreel.animation.internal.plotly.LayoutSpec.Motion;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out the {@code layout} of a Plotly figure: axes, labels, floor plan, slider and buttons. */
final class PlotlyLayout {
    private static final double SMALLEST_SIDE = 10;

    private final Panel panel;
    private final Settings settings;
    private final ClockFormat clock;

    PlotlyLayout(Panel panel, ClockFormat clock) {
        this.panel = panel;
        this.clock = clock;
        settings = panel.settings;
    }

    /** Text that Plotly, which reads some HTML, shows as it is. */
    static String text(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }

    LayoutSpec describe(Collection<Double> times, List<double[]> points) {
        CanvasSettings canvas = settings.canvas();
        Collection<Place> places = panel.places.values();
        return new LayoutSpec(
                new LayoutSpec.Title(text(panel.title())),
                canvas.width() == null ? null : Math.max(SMALLEST_SIDE, canvas.width()),
                Math.max(SMALLEST_SIDE, requireNonNullElse(canvas.height(), 700.0)),
                new LayoutSpec.Margin(40, 40, 50),
                false,
                PlotlyColours.of(requireNonNullElse(canvas.backgroundColour(), "#ffffff")),
                axis(
                        panel.xMax(),
                        Stream.concat(
                                points.stream().map(point -> point[0]),
                                places.stream().map(Place::x))),
                axis(
                        panel.yMax(),
                        Stream.concat(
                                points.stream().map(point -> point[1]),
                                places.stream().map(Place::y))),
                places.stream()
                        .filter(place ->
                                settings.look().stageLabels() && !place.lines().isEmpty())
                        .map(this::label)
                        .toList(),
                List.of(slider(times)),
                settings.playback().playButton() ? List.of(buttons()) : List.of(),
                panel.background.isEmpty() ? null : List.of(floorPlan()));
    }

    private LayoutSpec.Image floorPlan() {
        double opacity = settings.canvas().backgroundOpacity();
        return new LayoutSpec.Image(
                panel.background, "x", "y", 0, panel.yMax(), panel.xMax(), panel.yMax(), "stretch", "below", opacity);
    }

    private LayoutSpec.Axis axis(double max, Stream<Double> values) {
        DoubleSummaryStatistics seen = values.mapToDouble(value -> value).summaryStatistics();
        boolean setup = settings.canvas().setup();
        return new LayoutSpec.Axis(
                List.of(Math.min(0, seen.getMin() - 15), Math.max(max, seen.getMax() + 15)), setup, setup, false);
    }

    /** Under the first row, which nobody stands in, and running the way that the places do. */
    private LayoutSpec.Annotation label(Place place) {
        Optional<Role> role = panel.runs.get(0).stages.stream()
                .filter(stage -> stage.event.equals(place.event()) && RunView.isOccupied(stage))
                .map(stage -> stage.role)
                .findFirst()
                .or(() -> Optional.of(Role.USE).filter(unused -> place.event().endsWith(Place.unitsOf(""))));
        int way = role.map(
                        own -> (int) Math.signum(Grid.of(place, own, settings).step()))
                .orElse(0);
        return new LayoutSpec.Annotation(
                place.x() + place.number(Detail.LABEL_DX, settings.spacing().labelDx()),
                place.y() + place.number(Detail.LABEL_DY, settings.spacing().labelDy()),
                text(place.lines()),
                false,
                List.of("right", "center", "left").get(way + 1),
                "top",
                -12 * way,
                role.equals(Optional.of(Role.USE)) ? -20 : -12,
                new Trace.Font(
                        requireNonNullElse(settings.look().textSize(), 14.0),
                        requireNonNullElse(settings.look().textColour(), "#1c2433")));
    }

    private LayoutSpec.Slider slider(Collection<Double> times) {
        List<Control> steps = times.stream()
                .map(time -> Control.playing(text(clock.format(time)), List.of(Numbers.text(time)), Motion.AT_ONCE))
                .toList();
        return new LayoutSpec.Slider(0.14, 0.86, new LayoutSpec.Pad(20), steps);
    }

    private LayoutSpec.Menu buttons() {
        // Plotly cuts a transition short at the end of its frame.
        double frame = settings.playback().frameDuration();
        Motion play = Motion.of(frame, Math.min(frame, settings.playback().transitionDuration()), true);
        List<Control> buttons = List.of(
                Control.playing("Play", null, play),
                Control.playing("Pause", Collections.singletonList(null), Motion.AT_ONCE));
        return new LayoutSpec.Menu("buttons", "left", false, 0, 0, "left", "top", new LayoutSpec.Pad(45), buttons);
    }
}
