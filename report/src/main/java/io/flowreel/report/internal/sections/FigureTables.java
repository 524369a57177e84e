package io.flowreel.report.internal.sections;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.ReportContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of figures: a row for each stage in each scenario, and a column for each metric. */
public final class FigureTables {

    private static final int MOST_ROWS = 400;
    private static final List<Metric> WAITS_IN_BRIEF =
            List.of(Metric.MEAN_WAIT, Metric.P95_WAIT, Metric.STILL_WAITING, Metric.RENEGED, Metric.BALKED);

    private final ReportContent content;

    public FigureTables(ReportContent content) {
        this.content = content;
    }

    public Markup waits() {
        return table(
                content.hasQueues() ? "Queue or step" : "Step",
                content.namesOf(Metric.MEAN_QUEUE_LENGTH).stream()
                        .map(Metric.MEAN_WAIT::of)
                        .toList(),
                key -> Labels.inWords(key.name()),
                Metric.tabulated(Measurable.Waits.class, Measurable.Balks.class));
    }

    public Markup stays(Charts charts) {
        List<FigureKey> keys = keys(FigureKey.Scope.ALL, Metric.MEAN_STAY);
        boolean blocks = !content.namesOf(Metric.SHARE_BLOCKED).isEmpty();
        return keys.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "stays",
                        "Stays",
                        "The times are of those whose stay ended."
                                + (blocks
                                        ? " Blocked time, in which a unit is kept until the next place is free, is counted apart from the stay."
                                        : ""),
                        table(
                                "Stay",
                                keys,
                                key -> Labels.inWords(key.name()),
                                Metric.tabulated(Measurable.Stays.class)),
                        charts.occupancy());
    }

    public Markup slots() {
        List<FigureKey> keys = keys(FigureKey.Scope.ALL, Metric.SLOTS);
        return keys.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "slots",
                        "Appointment slots",
                        "A slot that nobody could take when it came is lost.",
                        table(
                                "Clinic",
                                keys,
                                key -> Labels.inWords(key.name()),
                                Metric.tabulated(Measurable.Slots.class)));
    }

    public Markup between() {
        List<FigureKey> pairs = content.namesOf(Metric.FINISHED).stream()
                .map(Metric.FINISHED::of)
                .toList();
        List<Metric> columns = Metric.tabulated(Measurable.Passes.class, Measurable.Target.class).stream()
                .filter(metric -> !content.namesOf(metric).isEmpty())
                .toList();
        return pairs.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "between",
                        "Time between events",
                        "The times are of those who finished.",
                        table("Events", pairs, FigureKey::name, columns));
    }

    public Markup pathways() {
        List<FigureKey> keys = keys(FigureKey.Scope.PATHWAY, Metric.ARRIVALS);
        Function<FigureKey, String> pathway = key -> key.part().isEmpty() ? "(none)" : key.part();
        return keys.size() < 2
                ? Markup.NONE
                : Markup.section(
                        "pathways",
                        "By pathway",
                        "",
                        table("Pathway", keys, pathway, Metric.tabulated(Measurable.Visits.class)),
                        content.queues().isEmpty()
                                ? Markup.NONE
                                : Markup.folded(
                                        "Waits by pathway",
                                        table(
                                                "Pathway and queue",
                                                keys(FigureKey.Scope.PATHWAY, Metric.MEAN_WAIT),
                                                key -> pathway.apply(key) + ": " + Labels.inWords(key.name()),
                                                WAITS_IN_BRIEF)));
    }

    public Markup measures() {
        List<FigureKey> keys = Metric.tabulated(Measurable.Values.class, Measurable.Level.class).stream()
                .flatMap(metric -> keys(FigureKey.Scope.ALL, metric).stream())
                .toList();
        return keys.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "measures",
                        "The model's own measures",
                        "",
                        rows(
                                "Measure",
                                keys,
                                FigureKey::label,
                                List.of(keys.get(0).metric().heading),
                                key -> {
                                    var figure = new FigureDisplay(content, key);
                                    return scenario -> List.of(figure.cell(scenario.figures()));
                                }));
    }

    public Markup utilisation() {
        List<FigureKey> stores = keys(FigureKey.Scope.ALL, Metric.UTILISATION);
        List<FigureKey> units = keys(FigureKey.Scope.UNIT, Metric.UTILISATION);
        List<String> bases = stores.stream()
                .limit(MOST_ROWS)
                .flatMap(store -> content.drawn().stream()
                        .flatMap(scenario -> content.shareOf(scenario.figures(), store.name()).stream())
                        .map(basis -> Labels.inWords(store.name()) + ": " + basis + "."))
                .distinct()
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
                                        : " Blocked time is part of the time in use."),
                        bars("Resource", stores, key -> Labels.inWords(key.name())),
                        bases.isEmpty()
                                ? Markup.NONE
                                : Markup.of("ul", "note", bases.stream().map(basis -> Markup.of("li", "", basis))),
                        units.isEmpty()
                                ? Markup.NONE
                                : Markup.folded(
                                        "By unit",
                                        bars("Unit", units, key -> Labels.inWords(key.name()) + " " + key.part())));
    }

    private List<FigureKey> keys(FigureKey.Scope scope, Metric metric) {
        return content.all().stream()
                .flatMap(scenario -> scenario.figures().keys(scope).stream())
                .filter(key -> key.metric() == metric)
                .distinct()
                .sorted(Comparator.comparing(
                        key -> scope == FigureKey.Scope.PATHWAY ? key.part() : "", NaturalOrder.OF_NAMES))
                .toList();
    }

    private Markup bars(String heading, List<FigureKey> keys, Function<FigureKey, String> name) {
        boolean blocks = keys.get(0).scope() == FigureKey.Scope.ALL
                && !content.namesOf(Metric.SHARE_BLOCKED).isEmpty();
        List<Metric> columns = blocks ? List.of(Metric.UTILISATION, Metric.SHARE_BLOCKED) : List.of(Metric.UTILISATION);
        List<String> headings = Stream.concat(Stream.of(""), columns.stream().map(metric -> metric.heading))
                .toList();
        return rows(heading, keys, name, headings, key -> {
            var figure = new FigureDisplay(content, key);
            double scale = figure.scale();
            var cells = cells(key, columns);
            return scenario -> Stream.concat(Stream.of(figure.bar(scenario, scale)), cells.apply(scenario).stream())
                    .toList();
        });
    }

    private Markup table(String heading, List<FigureKey> keys, Function<FigureKey, String> name, List<Metric> columns) {
        return rows(
                heading,
                keys,
                name,
                columns.stream().map(metric -> metric.heading).toList(),
                key -> cells(key, columns));
    }

    private Function<ReportContent.Scenario, List<Markup>> cells(FigureKey row, List<Metric> columns) {
        List<FigureDisplay> figures = columns.stream()
                .map(metric -> new FigureDisplay(content, row.with(metric)))
                .toList();
        return scenario ->
                figures.stream().map(figure -> figure.cell(scenario.figures())).toList();
    }

    private Markup rows(
            String heading,
            List<FigureKey> keys,
            Function<FigureKey, String> name,
            List<String> headings,
            Function<FigureKey, Function<ReportContent.Scenario, List<Markup>>> cellsOf) {
        List<ReportContent.Scenario> scenarios = content.drawn();
        List<String> naming = content.compares() ? List.of(heading, "Scenario") : List.of(heading);
        var rows = new ArrayList<List<Object>>();
        for (FigureKey key : keys.subList(0, Math.min(keys.size(), MOST_ROWS / scenarios.size()))) {
            Function<ReportContent.Scenario, List<Markup>> cells = cellsOf.apply(key);
            for (ReportContent.Scenario scenario : scenarios) {
                var row = new ArrayList<Object>(List.of(scenario.index() == 0 ? name.apply(key) : "", scenario.tag())
                        .subList(0, naming.size()));
                row.addAll(cells.apply(scenario));
                rows.add(row);
            }
        }
        int all = keys.size() * content.scenarios().all().size();
        return Markup.all(
                Markup.table(
                        naming.size(),
                        Stream.concat(naming.stream(), headings.stream()).toList(),
                        rows.stream()),
                rows.size() < all
                        ? Markup.of(
                                "p",
                                "note",
                                "These are " + rows.size() + " of " + all + " rows. The CSV files have them all.")
                        : Markup.NONE);
    }
}
