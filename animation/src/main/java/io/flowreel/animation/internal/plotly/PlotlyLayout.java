package io.flowreel.animation.internal.plotly;

import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.files.internal.text.Json;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code layout} of a Plotly figure: axes, labels, floor plan, slider and buttons. */
final class PlotlyLayout {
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

    Map<String, Object> describe(Collection<Double> times, List<double[]> points) {
        Map<String, Object> layout = Json.object(
                "title", Json.object("text", text(panel.title())),
                "height", settings.number(Setting.HEIGHT, 700),
                "margin", Json.object("l", 40, "r", 40, "t", 50),
                "showlegend", false,
                "plot_bgcolor",
                        settings.isSet(Setting.BACKGROUND_COLOUR)
                                ? settings.text(Setting.BACKGROUND_COLOUR)
                                : "#ffffff",
                "xaxis",
                        axis(
                                Setting.X_MAX,
                                Stream.concat(
                                        points.stream().map(point -> point[0]),
                                        panel.places.values().stream().map(Place::x))),
                "yaxis",
                        axis(
                                Setting.Y_MAX,
                                Stream.concat(
                                        points.stream().map(point -> point[1]),
                                        panel.places.values().stream().map(Place::y))),
                "annotations",
                        settings.flag(Setting.STAGE_LABELS)
                                ? panel.places.values().stream()
                                        .filter(place -> !place.lines().isEmpty())
                                        .map(this::label)
                                        .toList()
                                : List.of(),
                "sliders", List.of(slider(times)),
                "updatemenus", settings.flag(Setting.PLAY_BUTTON) ? List.of(buttons()) : List.of());
        if (settings.isSet(Setting.WIDTH)) {
            layout.put("width", settings.number(Setting.WIDTH));
        }
        if (!panel.background.isEmpty()) {
            layout.put(
                    "images",
                    List.of(Json.object(
                            "source",
                            panel.background,
                            "xref",
                            "x",
                            "yref",
                            "y",
                            "x",
                            0,
                            "y",
                            panel.axisMax(Setting.Y_MAX),
                            "sizex",
                            panel.axisMax(Setting.X_MAX),
                            "sizey",
                            panel.axisMax(Setting.Y_MAX),
                            "sizing",
                            "stretch",
                            "layer",
                            "below",
                            "opacity",
                            settings.number(Setting.BACKGROUND_OPACITY))));
        }
        return layout;
    }

    private Map<String, Object> axis(Setting max, Stream<Double> values) {
        DoubleSummaryStatistics seen = values.mapToDouble(value -> value).summaryStatistics();
        boolean setup = settings.flag(Setting.SETUP);
        List<Double> range = List.of(Math.min(0, seen.getMin() - 15), Math.max(panel.axisMax(max), seen.getMax() + 15));
        return Json.object("range", range, "visible", setup, "showgrid", setup, "zeroline", false);
    }

    /** Under the first row, which nobody stands in, and running the way that the places do. */
    private Map<String, Object> label(Place place) {
        Optional<Role> role = panel.runs.get(0).stages.stream()
                .filter(stage -> stage.event.equals(place.event()) && RunView.isOccupied(stage))
                .map(stage -> stage.role)
                .findFirst();
        int way = role.map(
                        own -> (int) Math.signum(Grid.of(place, own, settings).step()))
                .orElse(0);
        return Json.object(
                "x",
                place.x(),
                "y",
                place.y(),
                "text",
                text(place.lines()),
                "showarrow",
                false,
                "xanchor",
                List.of("right", "center", "left").get(way + 1),
                "yanchor",
                "top",
                "xshift",
                -12 * way,
                "yshift",
                role.equals(Optional.of(Role.USE)) ? -20 : -12,
                "font",
                Json.object(
                        "size",
                        settings.number(Setting.TEXT_SIZE, 14),
                        "color",
                        settings.isSet(Setting.TEXT_COLOUR) ? settings.text(Setting.TEXT_COLOUR) : "#1c2433"));
    }

    private Map<String, Object> slider(Collection<Double> times) {
        List<Map<String, Object>> steps = times.stream()
                .map(time -> Json.object(
                        "label",
                        text(clock.format(time)),
                        "method",
                        "animate",
                        "args",
                        List.of(List.of(Numbers.text(time)), motion(0, 0))))
                .toList();
        return Json.object("x", 0.14, "len", 0.86, "pad", Json.object("t", 20), "steps", steps);
    }

    private Map<String, Object> buttons() {
        // Plotly cuts a transition short at the end of its frame.
        double frame = settings.number(Setting.FRAME_DURATION);
        Map<String, Object> play = motion(frame, Math.min(frame, settings.number(Setting.TRANSITION_DURATION)));
        play.put("fromcurrent", true);
        return Json.object(
                "type",
                "buttons",
                "direction",
                "left",
                "showactive",
                false,
                "x",
                0,
                "y",
                0,
                "xanchor",
                "left",
                "yanchor",
                "top",
                "pad",
                Json.object("t", 45),
                "buttons",
                List.of(
                        Json.object("label", "Play", "method", "animate", "args", Arrays.asList(null, play)),
                        Json.object(
                                "label",
                                "Pause",
                                "method",
                                "animate",
                                "args",
                                List.of(Collections.singletonList(null), motion(0, 0)))));
    }

    private static Map<String, Object> motion(double frame, double transition) {
        return Json.object(
                "mode", "immediate",
                "frame", Json.object("duration", frame, "redraw", false),
                "transition", Json.object("duration", transition, "easing", "linear"));
    }
}
