package io.flowreel.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Statistics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A report's page as a reader sees it, with no browser. */
final class Page {
    // Binding is strict, so a chart that gains a field fails here until a test says what the field should hold.
    record Chart(String kind, String x, String y, List<Line> lines, Double shadeUntil, Target target) {}

    record Target(String axis, Double at) {}

    record Line(String name, int colour, List<Double> x, List<Double> y, List<List<Double>> band) {}

    private static final ObjectMapper JSON = new ObjectMapper();

    final Document html;
    final List<Chart> charts;

    Page(String text) {
        html = Jsoup.parse(text);
        try {
            charts = List.of(JSON.readValue(html.expectFirst("script#charts").data(), Chart[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        html.select("script, style").remove();
        html.select("small, span").forEach(setApart -> setApart.prependText(" "));
    }

    static Page of(Comparison scenarios) {
        return new Page(Report.of(scenarios).toHtml());
    }

    static Page of(Statistics only) {
        return of(Comparison.of("now", only));
    }

    /** The text of each element that a selector finds, empty or not. */
    List<String> texts(String selector) {
        return html.select(selector).stream().map(Element::text).toList();
    }

    /** The text of the first element that a selector finds. */
    String text(String selector) {
        return html.expectFirst(selector).text();
    }

    /** Each table row that a selector finds, with a bar between its cells. */
    List<String> rows(String selector) {
        return html.select(selector).stream()
                .map(row -> row.children().stream().map(Element::text).collect(joining("|")))
                .toList();
    }

    /** The data of the first chart in a section that has a title. */
    Chart chart(String section, String title) {
        return chartsIn(section).get(texts(section + " figure h3").indexOf(title));
    }

    /** The data of each chart in a section. */
    List<Chart> chartsIn(String section) {
        return html.select(section + " .chart").stream()
                .map(holder -> charts.get(Integer.parseInt(holder.attr("data-chart"))))
                .toList();
    }
}
