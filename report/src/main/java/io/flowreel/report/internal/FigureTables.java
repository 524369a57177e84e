package io.flowreel.report.internal;

import io.flowreel.analysis.internal.Key;
import io.flowreel.analysis.internal.Metric;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.logging.internal.vocabulary.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of figures: a row for each stage in each scenario, and a column for each metric. */
final class FigureTables {
    private record Column(String heading, Metric metric) {}

    private static final int MOST_ROWS = 400;

    private final Subject subject;

    FigureTables(Subject subject) {
        this.subject = subject;
    }

    Markup waits() {
        return table(
                subject.hasQueues() ? "Queue or step" : "Step",
                subject.namesOf(Metric.MEAN_QUEUE_LENGTH).stream()
                        .map(Metric.MEAN_WAIT::of)
                        .toList(),
                key -> Labels.inWords(key.name()),
                List.of(
                        new Column("Average", Metric.MEAN_WAIT),
                        new Column("Median", Metric.MEDIAN_WAIT),
                        new Column("95% within", Metric.P95_WAIT),
                        new Column("Still there at end", Metric.STILL_WAITING),
                        new Column("Gave up", Metric.RENEGED),
                        new Column("Did not join", Metric.BALKED),
                        new Column("Average number", Metric.MEAN_QUEUE_LENGTH),
                        new Column("Most at once", Metric.MAX_QUEUE_LENGTH)));
    }

    Markup between() {
        List<Key> pairs = subject.namesOf(Metric.FINISHED).stream()
                .map(Metric.FINISHED::of)
                .toList();
        var columns = new ArrayList<>(List.of(
                new Column("Average", Metric.MEAN_TIME_BETWEEN),
                new Column("Median", Metric.MEDIAN_TIME_BETWEEN),
                new Column("95% within", Metric.P95_TIME_BETWEEN),
                new Column("Finished", Metric.FINISHED),
                new Column("Unfinished", Metric.UNFINISHED)));
        if (!subject.namesOf(Metric.SHARE_WITHIN_TARGET).isEmpty()) {
            columns.add(new Column("Within target", Metric.SHARE_WITHIN_TARGET));
        }
        return pairs.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "between",
                        "Time between events",
                        "The times are of those who finished.",
                        table("Events", pairs, Key::name, columns));
    }

    Markup pathways() {
        List<Key> keys = keys(Key.Scope.PATHWAY, Metric.ARRIVALS);
        Function<Key, String> pathway = key -> key.part().isEmpty() ? "(none)" : key.part();
        return keys.size() < 2
                ? Markup.NONE
                : Markup.section(
                        "pathways",
                        "By pathway",
                        "",
                        table(
                                "Pathway",
                                keys,
                                pathway,
                                List.of(
                                        new Column("Arrived", Metric.ARRIVALS),
                                        new Column("Left", Metric.DEPARTURES),
                                        new Column("Still there at end", Metric.IN_SYSTEM_AT_END),
                                        new Column("Arriving to leaving", Metric.MEAN_TIME_IN_SYSTEM))),
                        Markup.folded(
                                "Waits by pathway",
                                table(
                                        "Pathway and queue",
                                        keys(Key.Scope.PATHWAY, Metric.MEAN_WAIT),
                                        key -> pathway.apply(key) + ": " + Labels.inWords(key.name()),
                                        List.of(
                                                new Column("Average", Metric.MEAN_WAIT),
                                                new Column("95% within", Metric.P95_WAIT),
                                                new Column("Still there at end", Metric.STILL_WAITING),
                                                new Column("Gave up", Metric.RENEGED),
                                                new Column("Did not join", Metric.BALKED)))));
    }

    Markup measures() {
        List<Key> keys = Stream.of(Metric.MEAN_VALUE, Metric.MEAN_LEVEL, Metric.FINAL_LEVEL)
                .flatMap(metric -> keys(Key.Scope.ALL, metric).stream())
                .toList();
        return keys.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "measures",
                        "The model's own measures",
                        "",
                        rows("Measure", keys, Wording::label, List.of("Value"), key -> {
                            var figure = new Figure(subject, key);
                            return scenario -> List.of(figure.cell(scenario.figures()));
                        }));
    }

    Markup utilisation() {
        List<Key> stores = keys(Key.Scope.ALL, Metric.UTILISATION);
        List<Key> units = keys(Key.Scope.UNIT, Metric.UTILISATION);
        return stores.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "utilisation",
                        "Utilisation",
                        "Busy time as a share of staffed time. Time worked past the end of a shift counts in both.",
                        bars("Resource", stores, key -> Labels.inWords(key.name())),
                        units.isEmpty()
                                ? Markup.NONE
                                : Markup.folded(
                                        "By unit",
                                        bars("Unit", units, key -> Labels.inWords(key.name()) + " " + key.part())));
    }

    private List<Key> keys(Key.Scope scope, Metric metric) {
        return subject.all().stream()
                .flatMap(scenario -> scenario.figures().keys(scope).stream())
                .filter(key -> key.metric() == metric)
                .distinct()
                .sorted(Comparator.comparing(
                        key -> scope == Key.Scope.PATHWAY ? key.part() : "", NaturalOrder.OF_NAMES))
                .toList();
    }

    private Markup bars(String heading, List<Key> keys, Function<Key, String> name) {
        return rows(heading, keys, name, List.of("", "In use"), key -> {
            var figure = new Figure(subject, key);
            double scale = figure.scale();
            return scenario -> List.of(figure.bar(scenario, scale), figure.cell(scenario.figures()));
        });
    }

    private Markup table(String heading, List<Key> keys, Function<Key, String> name, List<Column> columns) {
        return rows(heading, keys, name, columns.stream().map(Column::heading).toList(), key -> {
            List<Figure> figures = columns.stream()
                    .map(column -> new Figure(subject, key.with(column.metric)))
                    .toList();
            return scenario -> figures.stream()
                    .map(figure -> figure.cell(scenario.figures()))
                    .toList();
        });
    }

    private Markup rows(
            String heading,
            List<Key> keys,
            Function<Key, String> name,
            List<String> headings,
            Function<Key, Function<Subject.Scenario, List<Markup>>> cellsOf) {
        List<Subject.Scenario> scenarios = subject.drawn();
        List<String> naming = subject.compares() ? List.of(heading, "Scenario") : List.of(heading);
        var rows = new ArrayList<List<Object>>();
        for (Key key : keys.subList(0, Math.min(keys.size(), MOST_ROWS / scenarios.size()))) {
            Function<Subject.Scenario, List<Markup>> cells = cellsOf.apply(key);
            for (Subject.Scenario scenario : scenarios) {
                var row = new ArrayList<Object>(List.of(scenario.index() == 0 ? name.apply(key) : "", scenario.tag())
                        .subList(0, naming.size()));
                row.addAll(cells.apply(scenario));
                rows.add(row);
            }
        }
        int all = keys.size() * subject.scenarios().all().size();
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
