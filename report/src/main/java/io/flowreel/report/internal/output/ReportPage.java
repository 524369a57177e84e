package io.flowreel.report.internal.output;

import io.flowreel.analysis.MapOptions;
import io.flowreel.analysis.internal.maps.MapPicture;
import io.flowreel.analysis.internal.maps.MapSvg;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.files.internal.pages.Assets;
import io.flowreel.files.internal.pages.Html;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.sections.Charts;
import io.flowreel.report.internal.sections.FigureTables;
import io.flowreel.report.internal.sections.Headlines;
import io.flowreel.report.internal.sections.Precision;
import io.flowreel.report.internal.sections.Provenance;
import io.flowreel.report.internal.sections.RunLinks;
import java.util.Map;

/** Puts the sections together as one HTML page. */
public final class ReportPage {
    private static final Assets FILES = new Assets("", name -> ReportPage.class.getResourceAsStream(name));
    private static final Assets UPLOT = new Assets(
            "META-INF/resources/webjars/uplot/1.6.30/", ReportPage.class.getClassLoader()::getResourceAsStream);

    private static final int MOST_IN_A_ROW = 5;

    private ReportPage() {}

    public static String html(ReportContent content) {
        var charts = new Charts(content);
        var tables = new FigureTables(content);
        boolean queues = !content.queues().isEmpty();
        boolean banded = content.baseline().runs.size() >= 5;
        Markup body = Markup.all(
                Headlines.findings(content),
                Provenance.notes(content),
                Headlines.comparison(content),
                !queues
                        ? Markup.NONE
                        : Markup.section(
                                "waits",
                                content.hasQueues() ? "Waits" : "Time at each step",
                                (content.hasQueues()
                                                ? "The times are of those whose wait ended in being served. Those who were still waiting, gave up or did not join are counted beside them."
                                                : "The log does not tell waiting from being served, so each time runs from one event to that entity's next.")
                                        + " The charts leave out the longest 0.5%." + content.undrawn(),
                                tables.waits(),
                                charts.histograms()),
                !queues
                        ? Markup.NONE
                        : Markup.section(
                                "queues",
                                content.hasQueues() ? "Queues over time" : "Numbers at each step over time",
                                (banded
                                                ? "The line is the average over the runs. The band holds the middle 80% of them. "
                                                : "")
                                        + "Each point is the average over a 200th of the run, so brief peaks are flattened.",
                                charts.queues()),
                tables.stays(charts),
                tables.slots(),
                tables.between(),
                tables.utilisation(),
                tables.pathways(),
                tables.measures(),
                maps(content),
                Precision.section(content, charts),
                RunLinks.section(content),
                Provenance.reading(content),
                Provenance.section(content));
        return Html.fill(
                FILES.text("report.html"),
                Map.of(
                        "title", Html.escape(content.title()),
                        "line", Html.escape(Provenance.line(content)),
                        "style", UPLOT.text("dist/uPlot.min.css") + FILES.text("report.css"),
                        "body", body.html(),
                        "charts", Html.json(charts.data),
                        "library",
                                "/*! uPlot. " + UPLOT.text("LICENSE") + " */\n" + UPLOT.text("dist/uPlot.iife.min.js"),
                        "script", FILES.script("charts.js")));
    }

    private static Markup maps(ReportContent content) {
        return Markup.section(
                "map",
                "Process map",
                "The ways taken by those who arrived in the measured time, over all runs.",
                content.drawn().stream().map(scenario -> {
                    MeasuredScenario figures = scenario.figures();
                    boolean downwards = figures.flow.size() > MOST_IN_A_ROW;
                    var picture = new MapPicture(
                            figures.flow,
                            figures.timeline.unit(),
                            new MapPicture.Style(MapOptions.Time.MEAN, downwards, 0, 0),
                            Labels::inWords);
                    Markup map = Markup.of("div", "map", new Markup(MapSvg.of(picture)));
                    return Markup.of(
                            "div",
                            "mapped",
                            content.compares() ? Markup.of("h3", "", scenario.tag()) : Markup.NONE,
                            map);
                }));
    }
}
