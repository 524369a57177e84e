package io.flowreel.report.internal.charts;

import io.flowreel.files.internal.pages.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The charts of a page: each a place in the HTML, and the data from which charts.js draws it. */
public final class ChartList {
    public final List<Chart> data = new ArrayList<>();

    /** Nothing, if the chart has no lines. */
    public Markup add(String title, String caption, Chart chart) {
        if (chart.lines().isEmpty()) {
            return Markup.NONE;
        }
        data.add(chart);
        return Markup.of(
                "figure",
                "",
                Markup.of("h3", "", title),
                Markup.with(
                        "div",
                        Map.of(
                                "class",
                                "chart",
                                "data-chart",
                                Integer.toString(data.size() - 1),
                                "role",
                                "img",
                                "aria-label",
                                title)),
                Markup.of("figcaption", "", caption));
    }
}
