package io.flowreel.report.internal;

import static java.util.stream.Collectors.joining;

import io.flowreel.analysis.Estimate;
import io.flowreel.files.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The main figures as a table for a terminal. */
public final class PlainSummary {
    private static final int MOST_COLUMNS = 4;

    private PlainSummary() {}

    public static String of(Subject subject) {
        List<Subject.Scenario> scenarios =
                subject.all().stream().limit(MOST_COLUMNS).toList();
        var rows = new ArrayList<List<String>>();
        if (subject.compares()) {
            rows.add(Stream.concat(Stream.of(""), scenarios.stream().map(Subject.Scenario::name))
                    .toList());
        }
        for (Figure figure : Highlights.compared(subject)) {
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
        String table = rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(joining())
                        .stripTrailing()
                        .replaceAll("\\p{Cntrl}", "?"))
                .collect(joining("\n"));
        int more = subject.all().size() - scenarios.size();
        // A console may have no encoding but ASCII.
        return (subject.title() + ": " + Provenance.line(subject) + "\n\n" + table
                        + (subject.baseline().runs.size() > 1 ? "\n\nRanges are 95% confidence intervals." : "")
                        + (more > 0
                                ? "\nThe report has " + Numbers.count(more, "more scenario", "more scenarios") + "."
                                : ""))
                .replace(" · ", ", ")
                .replace('–', '-');
    }
}
