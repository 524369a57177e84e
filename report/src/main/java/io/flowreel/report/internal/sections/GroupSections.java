package io.flowreel.report.internal.sections;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.charts.Charts;
import io.flowreel.report.internal.content.FigureDisplay;
import io.flowreel.report.internal.content.Highlights;
import io.flowreel.report.internal.content.ReportContent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sections on what the user chose to count, and to split by. */
public final class GroupSections {
    private final ReportContent content;
    private final Highlights highlights;
    private final Charts charts;
    private final FigureTable table;

    public GroupSections(ReportContent content, Highlights highlights, Charts charts) {
        this.content = content;
        this.highlights = highlights;
        this.charts = charts;
        table = new FigureTable(content);
    }

    public Markup pathways() {
        List<FigureKey> keys = table.keys(FigureKey.Scope.PATHWAY, Metric.ARRIVALS);
        List<FigureKey> inBrief = Stream.of(Metric.MEAN_WAIT, Metric.P95_WAIT, Metric.STILL_WAITING, Metric.UNSERVED)
                .map(metric -> metric.of(""))
                .toList();
        return keys.size() < 2
                ? Markup.NONE
                : Markup.section(
                        "pathways",
                        "By pathway",
                        "",
                        table.of(
                                "Pathway",
                                keys,
                                key -> group(key.part()),
                                content.columns(Measurable.Visits.class, Measurable.Losses.class).stream()
                                        .filter(column -> column.metric().subject == Measurable.Visits.class
                                                || content.highest(Metric.UNSERVED.of("")) > 0)
                                        .toList()),
                        content.queues().isEmpty()
                                ? Markup.NONE
                                : Markup.folded(
                                        "Waits by pathway",
                                        table.of(
                                                "Pathway and queue",
                                                table.keys(FigureKey.Scope.PATHWAY, Metric.MEAN_WAIT),
                                                key -> group(key.part()) + ": " + Labels.inWords(key.name()),
                                                inBrief)));
    }

    private static String group(String name) {
        return name.isEmpty() ? "(none)" : name;
    }

    /** For each column that was asked for, the headlines that can be split by it. */
    public Markup groups() {
        List<String> all = content.baseline().settings.wanted().by();
        return Markup.all(IntStream.range(0, all.size())
                .mapToObj(i -> Markup.section(
                        "by-" + (i + 1),
                        "By " + words(all.get(i)),
                        "Each figure is of those in the group. groups.csv has every figure that can be split.",
                        by(all.get(i)))));
    }

    private static String words(String by) {
        return by.matches("hour|weekday|month") ? by + " of arrival" : by.replaceFirst(":[\\d.]+$", "");
    }

    private Markup by(String by) {
        Set<FigureKey> known = content.drawn().stream()
                .flatMap(scenario -> scenario.figures().keys(FigureKey.Scope.GROUP).stream())
                .filter(key -> key.part().startsWith(by + "="))
                .collect(Collectors.toSet());
        List<String> groups = known.stream()
                .map(key -> key.part().substring(by.length() + 1))
                .distinct()
                .sorted(ScenarioTables.GROUP_ORDER)
                .toList();
        BiFunction<FigureDisplay, String, FigureKey> inGroup =
                (figure, group) -> figure.key.of(figure.key.name(), FigureKey.Scope.GROUP, by + "=" + group);
        List<FigureDisplay> figures = Stream.concat(
                        Stream.of(new FigureDisplay(content, Metric.ARRIVALS.of(""))),
                        highlights.headlines.stream()
                                .filter(figure -> figure.key.metric() != Metric.ARRIVALS)
                                // Little's law does not hold for those who arrive in one hour.
                                .map(figure -> Shortfall.meanOf(figure.key)
                                        .map(mean -> new FigureDisplay(content, mean))
                                        .orElse(figure)))
                .filter(figure -> groups.stream().anyMatch(group -> known.contains(inGroup.apply(figure, group))))
                .toList();
        return table.rows(
                StayNames.capital(words(by)),
                groups,
                GroupSections::group,
                figures.stream().map(figure -> figure.label).toList(),
                group -> scenario -> figures.stream()
                        .map(figure -> Markup.of(
                                "span",
                                "brief",
                                figure.about(inGroup.apply(figure, group)).cell(scenario.figures())))
                        .toList());
    }

    public Markup measures() {
        Map<Boolean, List<FigureKey>> recorded = table.keys(FigureKey.Scope.ALL, Metric.COUNT).stream()
                .collect(Collectors.partitioningBy(key -> content.isOnlyCounted(key.name())));
        List<FigureKey> values = recorded.getOrDefault(false, List.of());
        Function<FigureKey, String> name = key -> Labels.inWords(key.name());
        Markup all = Markup.all(
                table.of(
                        "Counted",
                        recorded.getOrDefault(true, List.of()),
                        name,
                        List.of(Metric.COUNT.of(""), Metric.RATE.of(""))),
                table.of("Recorded", values, name, content.columns(Measurable.Values.class)),
                table.ofStages("Level", Metric.MEAN_LEVEL, content.columns(Measurable.Level.class)),
                charts.grid(values.stream().map(FigureKey::name).toList(), charts.spreads::values));
        return all.isEmpty() ? all : Markup.section("measures", "The model's own measures", "", all);
    }
}
