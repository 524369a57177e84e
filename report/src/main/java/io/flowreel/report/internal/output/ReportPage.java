package io.flowreel.report.internal.output;

import io.flowreel.files.internal.pages.Assets;
import io.flowreel.files.internal.pages.Html;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.report.internal.charts.ChartList;
import io.flowreel.report.internal.charts.Charts;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.sections.Differences;
import io.flowreel.report.internal.sections.FirstScreen;
import io.flowreel.report.internal.sections.GroupSections;
import io.flowreel.report.internal.sections.Methods;
import io.flowreel.report.internal.sections.PlaceSections;
import io.flowreel.report.internal.sections.Precision;
import io.flowreel.report.internal.sections.Provenance;
import io.flowreel.report.internal.sections.RunLinks;
import io.flowreel.report.internal.sections.TimeSections;
import java.util.Map;

/** Puts the sections together as one HTML page. */
public final class ReportPage {
    static final Assets FILES = new Assets("", name -> ReportPage.class.getResourceAsStream(name));
    private static final Assets UPLOT = new Assets(
            "META-INF/resources/webjars/uplot/1.6.30/", ReportPage.class.getClassLoader()::getResourceAsStream);

    private ReportPage() {}

    public static String html(ReportContent content, Highlights highlights) {
        var charts = new Charts(content, highlights);
        var times = new TimeSections(content, charts);
        var places = new PlaceSections(content, charts);
        var groups = new GroupSections(content, highlights, charts);
        Markup body = Markup.all(
                new FirstScreen(content, highlights, charts).section(),
                Markup.of("p", "more", "In detail", Markup.with("button", Map.of("id", "open-all"), "Open all")),
                Differences.section(content, highlights),
                groups.groups(),
                groups.measures(),
                times.waits(),
                times.between(),
                times.stays(),
                places.slots(),
                places.utilisation(),
                places.occupancy(),
                times.overTime(),
                times.week(),
                groups.pathways(),
                places.maps(),
                Precision.section(content, highlights, charts),
                RunLinks.section(content, highlights),
                Provenance.reading(content),
                new Methods(content, highlights).section());
        return html(
                content.title(),
                Provenance.line(content),
                body,
                charts.list,
                "The figures are in results.xlsx, and in the CSV files beside this page.");
    }

    /** Any page in the report's style. */
    public static String html(String title, String line, Markup body, ChartList charts, String footer) {
        return Html.page(
                title,
                "img-src data:",
                style(),
                FILES.text("report.html"),
                Map.of(
                        "line",
                        Html.escape(line),
                        "footer",
                        Html.escape(footer),
                        "body",
                        body.html(),
                        "charts",
                        Html.json(charts.data),
                        "library",
                        library(),
                        "script",
                        FILES.script("page.js")));
    }

    static String style() {
        return UPLOT.text("dist/uPlot.min.css") + FILES.text("report.css");
    }

    static String library() {
        return "/*! uPlot. " + UPLOT.text("LICENSE") + " */\n" + UPLOT.text("dist/uPlot.iife.min.js");
    }
}
