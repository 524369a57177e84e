package io.flowreel.report.internal.content;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.columns.LeftOut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a report is about. */
public record ReportContent(
        Scenarios scenarios, String title, Function<String, Map<String, ?>> parameters, BinaryOperator<String> links) {
    /** A scenario, with its place in the order, which decides its colour. */
    public record Scenario(int index, String name, MeasuredScenario figures) {
        /** Its name after a swatch of its colour. */
        public Markup tag() {
            return Markup.of("span", "scenario c" + Math.min(index, MOST_DRAWN), name);
        }
    }

    /** More scenarios than this would make a chart unreadable. The tables have them all. */
    public static final int MOST_DRAWN = 6;

    public List<Scenario> all() {
        var all = new ArrayList<Scenario>();
        scenarios.all().forEach((name, figures) -> all.add(new Scenario(all.size(), name, figures)));
        return all;
    }

    public List<Scenario> drawn() {
        return all().stream().limit(MOST_DRAWN).toList();
    }

    public MeasuredScenario baseline() {
        return scenarios.baseline();
    }

    public boolean compares() {
        return scenarios.all().size() > 1;
    }

    /** Whether the log tells waiting from other steps. */
    public boolean hasQueues() {
        return scenarios.all().values().stream().anyMatch(figures -> figures.hasQueues);
    }

    /** The events or stores that have a metric in any scenario. */
    public List<String> namesOf(Metric metric) {
        return scenarios.all().values().stream()
                .flatMap(figures -> figures.namesOf(metric).stream())
                .distinct()
                .toList();
    }

    /** The highest mean of a figure in any scenario; 0 if it has none. */
    public double highest(FigureKey key) {
        return scenarios.all().values().stream()
                .mapToDouble(figures -> Math.abs(figures.estimate(key).mean()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** The names that have a metric, the highest first. */
    List<String> ranked(Metric metric) {
        Map<String, Double> sizes =
                namesOf(metric).stream().collect(Collectors.toMap(name -> name, name -> highest(metric.of(name))));
        return namesOf(metric).stream()
                .sorted(Comparator.comparingDouble(name -> -sizes.getOrDefault(name, 0.0)))
                .toList();
    }

    /** The queues in which most time is spent, with those whose names say that they are waits ahead of plain steps. */
    public List<String> queues() {
        return ranked(Metric.MEAN_QUEUE_LENGTH).stream()
                .sorted(Comparator.comparing(queue -> !StayNames.isWait(queue)))
                .toList();
    }

    /** The rows of the scenarios' files that are in no figure. */
    public List<LeftOut> leftOut() {
        return scenarios.all().values().stream()
                .flatMap(figures -> figures.leftOut.stream())
                .distinct()
                .toList();
    }

    /** What a store's utilisation is a share of, unless that is its staffed time. */
    public Optional<String> shareOf(MeasuredScenario scenario, String store) {
        return Optional.ofNullable(scenario.sharesOf.get(store)).filter(basis -> !basis.equals(MeasuredRun.STAFFED));
    }

    /** A sentence that says which scenarios the charts leave out, if any. */
    public String undrawn() {
        return scenarios.all().size() > MOST_DRAWN ? " The charts show the first " + MOST_DRAWN + " scenarios." : "";
    }
}
