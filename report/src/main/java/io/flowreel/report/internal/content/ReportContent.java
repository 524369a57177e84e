package io.flowreel.report.internal.content;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.LeftOut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a report is about.
 *
 * @param methods what its author says of how the study was made, by item
 */
public record ReportContent(
        Scenarios scenarios,
        String title,
        Function<String, Map<String, ?>> parameters,
        BinaryOperator<String> links,
        Map<String, String> methods) {
    /** A scenario, with its place in the order, which decides its colour. */
    public record Scenario(int index, String name, MeasuredScenario figures) {
        /** Its name after a swatch of its colour. */
        public Markup tag() {
            return Markup.of("span", "scenario c" + Math.min(index, MOST_DRAWN), words());
        }

        /** Its name as a reader would say it: {@code nCubicles=7} is "7 cubicles". */
        public String words() {
            return ScenarioNames.inWords(name);
        }
    }

    /** Just enough to put one scenario's figures into words. */
    public static ReportContent of(MeasuredScenario figures) {
        return new ReportContent(
                new Scenarios(Map.of("", figures), false), "", name -> Map.of(), (name, run) -> "", Map.of());
    }

    /** The same with only some scenarios, of which the first is the baseline. */
    public ReportContent only(String... names) {
        var some = new LinkedHashMap<String, MeasuredScenario>();
        Stream.of(names).forEach(name -> some.put(name, scenarios.named(name)));
        return new ReportContent(new Scenarios(some, scenarios.alwaysPaired()), title, parameters, links, methods);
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

    /** Whether any scenario has several runs, and so intervals. */
    public boolean isRepeated() {
        return scenarios.all().values().stream().anyMatch(figures -> figures.runs.size() > 1);
    }

    /** The level of the intervals, such as "95%". */
    public String confidence() {
        return Numbers.brief(100 * baseline().confidence()) + "%";
    }

    /** The model's word for giving up or being turned away; empty if it has none. */
    public String givingUp() {
        return scenarios.all().values().stream()
                .map(figures -> figures.givingUp)
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The columns of a table of some subjects: their metrics that have a heading, and each family's members that were asked for. */
    public List<FigureKey> columns(Class<?>... subjects) {
        List<FigureKey> asked = drawn().stream()
                .flatMap(scenario -> scenario.figures.keys(FigureKey.Scope.ALL).stream())
                .filter(key -> key.metric().isFamily())
                .map(key -> key.of("", FigureKey.Scope.ALL, ""))
                .distinct()
                .toList();
        return Arrays.stream(Metric.values())
                .filter(metric -> List.of(subjects).contains(metric.subject))
                .flatMap(metric -> metric.isFamily()
                        ? asked.stream().filter(key -> key.metric() == metric)
                        : Stream.of(metric.of("")))
                .filter(key -> !key.heading().isEmpty())
                .toList();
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
    public List<String> ranked(Metric metric) {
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

    /** Whether every value that was recorded under a name is 1, so that only their count says anything. */
    public boolean isOnlyCounted(String name) {
        return scenarios.all().values().stream()
                .allMatch(figures ->
                        Arrays.equals(figures.sample(Metric.COUNT.of(name)), figures.sample(Metric.TOTAL.of(name)))
                                && !(figures.estimate(Metric.P95_VALUE.of(name)).mean() > 1));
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
