package io.flowreel.report.internal.output;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.report.internal.content.Answer;
import io.flowreel.report.internal.content.Caveats;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import io.flowreel.report.internal.sections.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The main figures as a table for a terminal. */
public final class PlainSummary {
    private static final int MOST_COLUMNS = 4;

    private PlainSummary() {}

    public static String of(ReportContent content) {
        var highlights = new Highlights(content);
        List<ReportContent.Scenario> scenarios =
                content.all().stream().limit(MOST_COLUMNS).toList();
        var rows = new ArrayList<List<String>>();
        if (content.compares()) {
            rows.add(Stream.concat(Stream.of(""), scenarios.stream().map(ReportContent.Scenario::name))
                    .toList());
        }
        for (FigureDisplay figure : highlights.compared()) {
            rows.add(Stream.concat(Stream.of(figure.label), scenarios.stream().map(scenario -> {
                        Estimate estimate = figure.in(scenario.figures());
                        String interval = figure.interval(estimate);
                        return figure.text(estimate.mean()) + (interval.isEmpty() ? "" : " (" + interval + ")");
                    }))
                    .toList());
        }
        int[] widths = IntStream.rangeClosed(0, scenarios.size())
                .map(column -> rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(0)
                        + 3)
                .toArray();
        String table = Phrases.asLines(rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(joining())
                        .stripTrailing())
                .toList());

        int more = content.all().size() - scenarios.size();
        // A console may have no encoding but ASCII.
        return (content.title() + ": " + Provenance.line(content) + "\n\n" + table
                        + notes(content, highlights, scenarios)
                        + (more > 0
                                ? "\nThe report has " + Numbers.count(more, "more scenario", "more scenarios") + "."
                                : ""))
                .replace(" · ", ", ")
                .replace('–', '-');
    }

    /** The answer, what the ranges are, and what must be said of the headlines. */
    private static String notes(ReportContent content, Highlights highlights, List<ReportContent.Scenario> scenarios) {
        var lines = new ArrayList<>(List.of(new Answer(content, highlights).inWords()));
        if (content.isRepeated()) {
            lines.add("Ranges are " + content.confidence() + " confidence intervals.");
        }
        for (FigureDisplay figure : highlights.headlines) {
            if (figure.key.metric() == Metric.UTILISATION) {
                content.shareOf(content.baseline(), figure.key.name())
                        .ifPresent(basis -> lines.add("The share in use is of " + basis + "."));
            }
            for (ReportContent.Scenario scenario : scenarios) {
                String shortfall = new Caveats(content, highlights, scenario.figures()).shortfall(figure);
                lines.add(
                        shortfall.isEmpty()
                                ? ""
                                : figure.label + (content.compares() ? " (" + scenario.name() + ")" : "") + ". "
                                        + shortfall);
            }
        }
        lines.addAll(highlights.missing);
        lines.removeIf(String::isEmpty);
        return lines.isEmpty() ? "" : "\n\n" + Phrases.asLines(lines);
    }
}
