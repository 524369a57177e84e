package io.flowreel.animation.internal.plotly;

import com.fasterxml.jackson.core.JsonGenerator;
import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.animation.internal.layout.Capacities;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
import io.flowreel.animation.internal.options.Setting;
import io.flowreel.animation.internal.options.Settings;
import io.flowreel.animation.internal.panels.Looks;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.runs.Attribute;
import io.flowreel.animation.internal.runs.Mark;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.SnapshotRows;
import io.flowreel.animation.internal.runs.Span;
import io.flowreel.animation.internal.runs.TableRun;
import io.flowreel.animation.internal.snapshots.Placer;
import io.flowreel.animation.internal.snapshots.Snapshots;
import io.flowreel.files.internal.text.Json;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run as a Plotly figure, written frame by frame. */
public final class PlotlyFigure {
    private static final long MOST_ROWS = 2_000_000;
    private static final Map<String, String> UNIT_COLOURS = Map.of(
            UnitStates.AVAILABLE,
            "#7fd1a8",
            "busy",
            "#2a78d6",
            UnitStates.OFF_SHIFT,
            "#d5d9e0",
            UnitStates.BROKEN,
            "#d6383a",
            UnitStates.CLEANING,
            "#e0a800");

    private record Unit(String pool, int number, double x, double y, String icon) {}

    private final Panel panel;
    private final Settings settings;
    private final RunView run;
    private final ClockFormat clock;
    private final Map<Double, List<Mark>> frames = new LinkedHashMap<>();
    private final List<Unit> units = new ArrayList<>();
    private final Map<String, Attribute> attributes = new HashMap<>();
    private final Looks looks;

    public PlotlyFigure(List<Panel> panels) {
        panel = panels.get(0);
        if (panels.size() > 1 || panel.runs.size() > 1) {
            throw new InputException(
                    "A Plotly figure holds one run of one log. Choose one with --run, or with EventLog.run.");
        }
        settings = panel.settings;
        run = panel.runs.get(0);
        clock = ClockFormat.of(settings, panel.timeline(), panel.spans.get(0).until());
        TableRun table = run.table;
        if (table == null) {
            var placer = new Placer(panel.places, settings);
            new Snapshots(run, Span.forTables(run, settings))
                    .limitedTo(MOST_ROWS)
                    .forEach((time, present) -> frames.put(time, placer.place(present)));
            Looks.columns(settings).forEach(column -> attributes.put(column, new Attribute(run, column)));
        } else {
            table.snapshots.forEach((time, present) ->
                    frames.put(time, present.stream().map(table.source::mark).toList()));
        }
        looks = new Looks(
                settings,
                column -> table != null
                        ? table.source.values(column)
                        : attributes.containsKey(column) ? attributes.get(column).values : List.of());
        var capacities = new Capacities(settings, panel.places);
        for (Pool pool : run.pools.all()) {
            pool.stages.stream()
                    .map(stage -> panel.places.get(stage.event))
                    .filter(Objects::nonNull)
                    .forEach(place -> {
                        Grid grid = Grid.of(place, Role.USE, settings);
                        String icon = place.icon().isEmpty() ? settings.text(Setting.RESOURCE_ICON) : place.icon();
                        IntStream.rangeClosed(1, capacities.size(pool))
                                .forEach(k -> units.add(new Unit(pool.name, k, grid.x(k), grid.y(k) - 10, icon)));
                    });
        }
    }

    public void writeTo(Writer out) throws IOException {
        double first = frames.keySet().stream().findFirst().orElse(0.0);
        try (JsonGenerator json = Json.writer(out)) {
            json.writeStartObject();
            json.writeFieldName("data");
            Json.write(json, traces(first, frames.getOrDefault(first, List.of())));
            json.writeFieldName("layout");
            List<double[]> points = Stream.concat(
                            frames.values().stream()
                                    .flatMap(List::stream)
                                    .filter(Mark::isDrawn)
                                    .map(mark -> new double[] {mark.x(), mark.y()}),
                            units.stream().map(unit -> new double[] {unit.x, unit.y}))
                    .toList();
            Json.write(json, new PlotlyLayout(panel, clock).describe(frames.keySet(), points));
            json.writeArrayFieldStart("frames");
            for (Map.Entry<Double, List<Mark>> frame : frames.entrySet()) {
                Json.write(
                        json,
                        Json.object(
                                "name",
                                Numbers.text(frame.getKey()),
                                "data",
                                traces(frame.getKey(), frame.getValue())));
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private List<Object> traces(double time, List<Mark> marks) {
        List<Mark> entities = marks.stream()
                .filter(mark -> mark.isDrawn() && mark.additional() == 0)
                .toList();
        List<Mark> more = marks.stream()
                .filter(mark -> mark.isDrawn() && mark.additional() > 0)
                .toList();
        double size = settings.number(Setting.ICON_SIZE, 20);
        Map<String, Object> people = trace("Entities", entities, mark -> icon(mark, time), Json.object("size", size));
        people.put("ids", entities.stream().map(Mark::entity).toList());
        people.put("hoverinfo", "text");
        people.put("hovertext", entities.stream().map(mark -> hover(mark, time)).toList());
        if (settings.isSet(Setting.COLOUR_BY)) {
            people.put("mode", "markers+text");
            people.put(
                    "marker",
                    Json.object(
                            "size",
                            size * 1.4,
                            "color",
                            entities.stream()
                                    .map(mark -> looks.colourOf.getOrDefault(
                                            value(settings.text(Setting.COLOUR_BY), mark, time), "#d5d9e0"))
                                    .toList()));
        }
        String colour = settings.isSet(Setting.OVERFLOW_COLOUR) ? settings.text(Setting.OVERFLOW_COLOUR) : "#b4451a";
        Map<String, Object> hidden = trace(
                "Hidden", more, mark -> "+ " + mark.additional() + " more", Json.object("size", 14, "color", colour));
        hidden.put(
                "textposition",
                more.stream()
                        .map(mark -> panel.places.get(mark.presence().event()))
                        .map(place -> place != null
                                        && Grid.of(place, Role.QUEUE, settings).step() > 0
                                ? "middle right"
                                : "middle left")
                        .toList());
        hidden.put("ids", more.stream().map(mark -> mark.presence().event()).toList());
        return List.of(unitTrace(marks), people, hidden);
    }

    private static Map<String, Object> trace(String name, List<Mark> marks, Function<Mark, String> text, Object font) {
        return Json.object(
                "type",
                "scatter",
                "name",
                name,
                "mode",
                "text",
                "hoverinfo",
                "skip",
                "textfont",
                font,
                "cliponaxis",
                false,
                "x",
                marks.stream().map(Mark::x).toList(),
                "y",
                marks.stream().map(Mark::y).toList(),
                "text",
                marks.stream().map(text).map(PlotlyLayout::text).toList());
    }

    private Map<String, Object> unitTrace(List<Mark> marks) {
        var states = new HashMap<String, String>();
        marks.stream()
                .map(Mark::presence)
                .filter(presence -> !presence.pool().isEmpty())
                .forEach(presence -> states.put(
                        presence.pool() + " " + presence.rank(),
                        presence.role() == Role.USE ? "busy" : presence.event()));
        List<String> each = units.stream()
                .map(unit -> states.getOrDefault(unit.pool + " " + unit.number, UnitStates.AVAILABLE))
                .toList();
        double size = settings.number(Setting.RESOURCE_ICON_SIZE, 14);
        return Json.object(
                "type",
                "scatter",
                "name",
                "Units",
                "mode",
                "markers+text",
                "opacity",
                settings.number(Setting.RESOURCE_OPACITY),
                "x",
                units.stream().map(Unit::x).toList(),
                "y",
                units.stream().map(Unit::y).toList(),
                "text",
                units.stream().map(unit -> PlotlyLayout.text(unit.icon)).toList(),
                "textfont",
                Json.object("size", size),
                "hoverinfo",
                "text",
                "hovertext",
                each.stream()
                        .map(state -> PlotlyLayout.text(Labels.inWords(state)))
                        .toList(),
                "marker",
                Json.object(
                        "size",
                        size,
                        "color",
                        each.stream()
                                .map(state -> UNIT_COLOURS.getOrDefault(state, "#d5d9e0"))
                                .toList()));
    }

    private String value(String column, Mark mark, double time) {
        int row = mark.presence().row();
        if (run.table != null) {
            return run.table.source.text(column, row);
        }
        Attribute attribute = attributes.get(column);
        return attribute == null ? "" : attribute.at(run.stays.entities().at(row), time);
    }

    private String icon(Mark mark, double time) {
        String edited = run.table == null ? "" : value(SnapshotRows.ICON, mark, time);
        return edited.isEmpty() ? looks.icon(mark.entity(), value(settings.text(Setting.ICON_BY), mark, time)) : edited;
    }

    private String hover(Mark mark, double time) {
        Stream<String> own = Stream.of(
                mark.entity(),
                Place.defaultLabel(mark.presence().event()) + " since "
                        + clock.format(mark.presence().since()));
        Stream<String> more = Looks.columns(settings).stream().map(column -> column + ": " + value(column, mark, time));
        return PlotlyLayout.text(Stream.concat(own, more).collect(Collectors.joining("\n")));
    }
}
