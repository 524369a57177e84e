package io.flowreel.report.internal.charts;

import io.flowreel.analysis.Estimate;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.content.ScenarioNames;
import io.flowreel.report.internal.content.Varied;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The charts of a report, of each kind. */
public final class Charts {
    private static final int MOST_OF_A_KIND = 12;

    public final ChartList list = new ChartList();
    public final TimeCharts overTime;
    public final SpreadCharts spreads;
    public final PlaceCharts places;
    private final ReportContent content;

    public Charts(ReportContent content, Highlights highlights) {
        this.content = content;
        overTime = new TimeCharts(content, this);
        spreads = new SpreadCharts(content, highlights, this);
        places = new PlaceCharts(content, this);
    }

    /** Charts of the first of some stages, under a key to the scenarios. */
    public Markup grid(List<String> stages, Function<String, Markup> chart) {
        return Markup.all(
                grid(stages.stream().limit(MOST_OF_A_KIND).map(chart)),
                stages.size() > MOST_OF_A_KIND
                        ? Markup.of(
                                "p",
                                "note",
                                "These are the " + MOST_OF_A_KIND + " of " + stages.size()
                                        + " in which most time is spent.")
                        : Markup.NONE);
    }

    public Markup grid(Stream<Markup> charts) {
        Markup all = Markup.all(charts);
        return all.isEmpty()
                ? all
                : Markup.all(
                        content.compares()
                                ? Markup.of(
                                        "p", "legend", content.drawn().stream().map(ReportContent.Scenario::tag))
                                : Markup.NONE,
                        Markup.of("div", "charts", all));
    }

    /** A headline against the number that was varied, with its interval as a band. */
    public Markup curve(FigureDisplay figure, Varied varied, String caption) {
        var lines = new ArrayList<Chart.Line>();
        double factor = figure.unit().factor();
        varied.lines().forEach((name, points) -> {
            Function<ToDoubleFunction<Estimate>, double[]> values = part -> points.stream()
                    .mapToDouble(point ->
                            part.applyAsDouble(figure.in(point.scenario().figures())) * factor)
                    .toArray();
            lines.add(Chart.Line.of(
                    name,
                    lines.size(),
                    points.stream().mapToDouble(Varied.Point::value).toArray(),
                    values.apply(Estimate::mean),
                    values.apply(Estimate::low),
                    values.apply(Estimate::high)));
        });
        return add(
                figure.label,
                caption,
                Chart.of(
                                Chart.Kind.POINTS,
                                ScenarioNames.parameter(varied.parameter()),
                                figure.unit().name(),
                                lines)
                        .withTarget("y", figure.target * factor));
    }

    /** Nothing, if the chart has no lines. */
    Markup add(String title, String caption, Chart chart) {
        return list.add(title, caption, chart);
    }
}
