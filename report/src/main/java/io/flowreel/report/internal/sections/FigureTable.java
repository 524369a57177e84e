package io.flowreel.report.internal.sections;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.FigureLabels;
import io.flowreel.report.internal.content.ReportContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table of figures: a row for each stage in each scenario, and a column for each metric. */
final class FigureTable {
    static final int MOST_ROWS = 400;

    private final ReportContent content;

    FigureTable(ReportContent content) {
        this.content = content;
    }

    /** The figures of a metric in any scenario. */
    List<FigureKey> keys(FigureKey.Scope scope, Metric metric) {
        return content.all().stream()
                .flatMap(scenario -> scenario.figures().keys(scope).stream())
                .filter(key -> key.metric() == metric)
                .distinct()
                .sorted(Comparator.comparing(
                        key -> scope == FigureKey.Scope.PATHWAY ? key.part() : "", NaturalOrder.OF_NAMES))
                .toList();
    }

    /** A row for each stage that has a metric. Each column is any figure of its own metric. */
    Markup ofStages(String heading, Metric having, List<FigureKey> columns) {
        return of(heading, keys(FigureKey.Scope.ALL, having), key -> Labels.inWords(key.name()), columns);
    }

    Markup of(String heading, List<FigureKey> rows, Function<FigureKey, String> name, List<FigureKey> columns) {
        return rows(heading, rows, name, headings(columns), row -> cells(row, columns));
    }

    /** With a bar of the first column before the figures. */
    Markup withBars(String heading, List<FigureKey> rows, Function<FigureKey, String> name, List<FigureKey> columns) {
        return rows(
                heading,
                rows,
                name,
                Stream.concat(Stream.of(""), headings(columns).stream()).toList(),
                row -> {
                    var figure = new FigureDisplay(content, row);
                    double scale = figure.scale();
                    var cells = cells(row, columns);
                    return scenario -> Stream.concat(
                                    Stream.of(figure.bar(scenario, scale)), cells.apply(scenario).stream())
                            .toList();
                });
    }

    private List<String> headings(List<FigureKey> columns) {
        return columns.stream()
                .map(column -> column.metric() == Metric.UNSERVED
                        ? StayNames.capital(FigureLabels.unserved(content))
                        : column.heading())
                .toList();
    }

    private Function<ReportContent.Scenario, List<Markup>> cells(FigureKey row, List<FigureKey> columns) {
        List<FigureDisplay> figures = columns.stream()
                .map(column -> new FigureDisplay(content, column.of(row.name(), row.scope(), row.part())))
                .toList();
        return scenario -> figures.stream()
                .map(figure -> figure.key.scope() == FigureKey.Scope.ALL
                                && Shortfall.meanOf(figure.key).isPresent()
                                && figure.isTooLow(scenario.figures())
                        ? Markup.all("cannot tell")
                        : figure.cell(scenario.figures()))
                .toList();
    }

    <T> Markup rows(
            String heading,
            List<T> things,
            Function<T, String> name,
            List<String> headings,
            Function<T, Function<ReportContent.Scenario, List<Markup>>> cellsOf) {
        List<ReportContent.Scenario> scenarios = content.drawn();
        List<String> naming = content.compares() ? List.of(heading, "Scenario") : List.of(heading);
        var rows = new ArrayList<List<Object>>();
        for (T thing : things.subList(0, Math.min(things.size(), MOST_ROWS / scenarios.size()))) {
            Function<ReportContent.Scenario, List<Markup>> cells = cellsOf.apply(thing);
            for (ReportContent.Scenario scenario : scenarios) {
                var row = new ArrayList<Object>(List.of(scenario.index() == 0 ? name.apply(thing) : "", scenario.tag())
                        .subList(0, naming.size()));
                row.addAll(cells.apply(scenario));
                rows.add(row);
            }
        }
        int all = things.size() * content.scenarios().all().size();
        return things.isEmpty()
                ? Markup.NONE
                : Markup.all(
                        Markup.table(
                                naming.size(),
                                Stream.concat(naming.stream(), headings.stream())
                                        .toList(),
                                rows.stream()),
                        rows.size() < all
                                ? Markup.of(
                                        "p",
                                        "note",
                                        "These are " + rows.size() + " of " + all
                                                + " rows. The CSV files have them all.")
                                : Markup.NONE);
    }
}
