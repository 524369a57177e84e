package io.flowreel.animation.internal.plotly;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.animation.internal.formats.ClockFormat;
import io.flowreel.animation.internal.formats.Images;
import io.flowreel.animation.internal.layout.Grid;
import io.flowreel.animation.internal.layout.Place;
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
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run as a Plotly figure, written frame by frame. */
public final class PlotlyFigure {
    private static final long MOST_ROWS = 2_000_000;
    /** Plotly has only text for icons, so this stands for an image. */
    private static final String PLAIN_ICON = "🧑";

    /** The frames are made as they are written, so that only one is held at a time. */
    private record Figure(List<Trace> data, LayoutSpec layout, Iterator<Frame> frames) {}

    private record Frame(String name, List<Trace> data) {}

    private final Panel panel;
    private final Settings settings;
    private final RunView run;
    private final ClockFormat clock;
    private final Map<Double, List<Mark>> frames = new LinkedHashMap<>();
    private final PlotlyUnits units;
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
        clock = panel.clock(panel.spans.get(0).until());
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
        units = new PlotlyUnits(panel);
    }

    public void writeTo(Writer out) throws IOException {
        double first = frames.keySet().stream().findFirst().orElse(0.0);
        List<double[]> points = Stream.concat(
                        frames.values().stream()
                                .flatMap(List::stream)
                                .filter(Mark::isDrawn)
                                .map(mark -> new double[] {mark.x(), mark.y()}),
                        units.at(List.of()).stream().map(unit -> new double[] {unit.x(), unit.y()}))
                .toList();
        Json.write(
                out,
                new Figure(
                        traces(first, frames.getOrDefault(first, List.of())),
                        new PlotlyLayout(panel, clock).describe(frames.keySet(), points),
                        frames.entrySet().stream()
                                .map(frame -> new Frame(
                                        Numbers.text(frame.getKey()), traces(frame.getKey(), frame.getValue())))
                                .iterator()));
    }

    private List<Trace> traces(double time, List<Mark> marks) {
        Map<Boolean, List<Mark>> drawn =
                marks.stream().filter(Mark::isDrawn).collect(Collectors.partitioningBy(mark -> mark.additional() > 0));
        return List.of(
                units.trace(marks),
                people(time, drawn.getOrDefault(false, List.of())),
                hidden(drawn.getOrDefault(true, List.of())));
    }

    private Trace people(double time, List<Mark> marks) {
        double size = requireNonNullElse(settings.look().iconSize(), 20.0);
        String colourBy = settings.look().colourBy();
        Trace.Marker marker = colourBy.isEmpty()
                ? null
                : new Trace.Marker(
                        size * 1.4,
                        marks.stream()
                                .map(mark -> looks.colourOf.getOrDefault(value(colourBy, mark, time), "#d5d9e0"))
                                .map(PlotlyColours::of)
                                .toList());
        return new Trace.People(
                points("Entities", marks, mark -> icon(mark, time), new Trace.Font(size, null)),
                marker == null ? "text" : "markers+text",
                false,
                marks.stream().map(Mark::entity).toList(),
                "text",
                marks.stream().map(mark -> hover(mark, time)).toList(),
                marker);
    }

    private Trace hidden(List<Mark> marks) {
        var font = new Trace.Font(14, requireNonNullElse(settings.look().overflowColour(), "#b4451a"));
        List<String> queues =
                marks.stream().map(mark -> mark.presence().event()).toList();
        List<String> sides = queues.stream()
                .map(panel.places::get)
                .map(place ->
                        place != null && Grid.of(place, Role.QUEUE, settings).step() > 0
                                ? "middle right"
                                : "middle left")
                .toList();
        return new Trace.Hidden(
                points("Hidden", marks, mark -> "+ " + mark.additional() + " more", font),
                "text",
                false,
                queues,
                "skip",
                sides);
    }

    private static Trace.Points points(String name, List<Mark> marks, Function<Mark, String> text, Trace.Font font) {
        return new Trace.Points(
                name,
                marks.stream().map(Mark::x).toList(),
                marks.stream().map(Mark::y).toList(),
                marks.stream().map(text).toList(),
                font);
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
        String icon = edited.isEmpty()
                ? looks.icon(mark.entity(), value(settings.look().iconBy(), mark, time))
                : edited;
        return Images.isImage(icon) ? PLAIN_ICON : icon;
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
