package io.flowreel.report.internal.sections;

import io.flowreel.analysis.MapOptions;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maps.MapPicture;
import io.flowreel.analysis.internal.maps.MapSvg;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.charts.Charts;
import io.flowreel.report.internal.charts.PlaceCharts;
import io.flowreel.report.internal.content.ReportContent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The sections on stores and other places: how busy, how full, and how many would be enough. */
public final class PlaceSections {
    private static final int MOST_CHARTED = 6;
    private static final int MOST_IN_A_ROW = 5;

    private final ReportContent content;
    private final Charts charts;
    private final FigureTable table;

    public PlaceSections(ReportContent content, Charts charts) {
        this.content = content;
        this.charts = charts;
        table = new FigureTable(content);
    }

    public Markup utilisation() {
        List<FigureKey> stores = table.keys(FigureKey.Scope.ALL, Metric.UTILISATION);
        List<FigureKey> units = table.keys(FigureKey.Scope.UNIT, Metric.UTILISATION);
        List<String> bases = stores.stream()
                .limit(FigureTable.MOST_ROWS)
                .flatMap(store -> content.drawn().stream()
                        .flatMap(scenario -> content.shareOf(scenario.figures(), store.name()).stream())
                        .map(basis -> Labels.inWords(store.name()) + ": " + basis + "."))
                .distinct()
                .toList();
        List<FigureKey> columns =
                content.columns(Measurable.Units.class, Measurable.Fullness.class, Measurable.Blocking.class).stream()
                        .filter(column -> !content.namesOf(column.metric()).isEmpty())
                        .toList();
        return stores.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "utilisation",
                        "Utilisation",
                        (bases.isEmpty()
                                        ? "Busy time as a share of staffed time. Time worked past the end of a shift counts in both."
                                        : "Busy time as a share of the time that is given below, or else of staffed time.")
                                + (content.namesOf(Metric.SHARE_BLOCKED).isEmpty()
                                        ? ""
                                        : " Blocked time is part of the time in use.")
                                + " A resource is full when it is staffed and no unit is free.",
                        table.withBars("Resource", stores, key -> Labels.inWords(key.name()), columns),
                        bases.isEmpty()
                                ? Markup.NONE
                                : Markup.of("ul", "note", bases.stream().map(basis -> Markup.of("li", "", basis))),
                        units.isEmpty()
                                ? Markup.NONE
                                : Markup.folded(
                                        "By unit",
                                        table.withBars(
                                                "Unit",
                                                units,
                                                key -> Labels.inWords(key.name()) + " " + key.part(),
                                                columns.subList(0, 1))));
    }

    public Markup occupancy() {
        List<String> places = content.ranked(Metric.P95_IN_USE).stream()
                .sorted(Comparator.comparing(String::isEmpty))
                .toList();
        return Markup.section(
                "occupancy",
                "How many at once",
                "The chance of delay with a number of places is the time spent at just that number, as a share of the time at or below it. It supposes that whoever finds no place goes elsewhere, so it is not given for a resource that people queued for. Vary the size of that one instead.",
                table.of(
                        "Place",
                        table.keys(FigureKey.Scope.ALL, Metric.P95_IN_USE),
                        key -> PlaceCharts.words(key.name()),
                        content.columns(Measurable.Occupied.class)),
                charts.grid(places.stream()
                        .limit(MOST_CHARTED)
                        .flatMap(place -> Stream.of(
                                charts.places.occupancy(place),
                                place.isEmpty() ? Markup.NONE : charts.places.delay(place)))));
    }

    public Markup slots() {
        Markup slots = table.ofStages("Clinic", Metric.SLOTS, content.columns(Measurable.Slots.class));
        return slots.isEmpty()
                ? slots
                : Markup.section(
                        "slots", "Appointment slots", "A slot that nobody could take when it came is lost.", slots);
    }

    /** The process map of each scenario, with the number at each stage and how that varies between runs. */
    public Markup maps() {
        return Markup.section(
                "map",
                "Process map",
                "The ways taken by those who arrived in the measured time, over all runs.",
                Markup.of("div", "maps", content.drawn().stream().map(scenario -> {
                    MeasuredScenario figures = scenario.figures();
                    var picture = new MapPicture(
                                    figures.flow,
                                    figures.timeline.unit(),
                                    new MapPicture.Style(
                                            MapOptions.Time.MEAN, figures.flow.size() > MOST_IN_A_ROW, 0, 0),
                                    Labels::inWords)
                            .withNotes(
                                    event -> numberAt(figures, event),
                                    "In each box: how many came, and the average number there"
                                            + (figures.runs.size() > 1 ? ", with its range over 8 runs in 10." : "."));
                    return Markup.of(
                            "div",
                            "mapped",
                            content.compares() ? Markup.of("h3", "", scenario.tag()) : Markup.NONE,
                            Markup.of("div", "map", new Markup(MapSvg.of(picture))));
                })));
    }

    private static List<String> numberAt(MeasuredScenario figures, String event) {
        return Stream.of(Metric.MEAN_QUEUE_LENGTH, Metric.MEAN_IN_USE, Metric.MEAN_OCCUPANCY)
                .map(metric -> metric.of(event))
                .filter(figures::has)
                .limit(1)
                .map(key -> Arrays.stream(figures.sample(key)).sorted().toArray())
                .map(runs -> Quantities.number(Samples.mean(runs)) + " there"
                        + (runs.length < 2
                                ? ""
                                : " (" + Quantities.number(Samples.quantile(runs, 0.1)) + " to "
                                        + Quantities.number(Samples.quantile(runs, 0.9)) + ")"))
                .toList();
    }
}
