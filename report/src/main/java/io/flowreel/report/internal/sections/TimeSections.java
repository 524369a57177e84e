package io.flowreel.report.internal.sections;

import io.flowreel.analysis.internal.maths.Curve;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.analysis.internal.metrics.Metric;
import io.flowreel.analysis.internal.scenarios.Shortfall;
import io.flowreel.files.internal.pages.Markup;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.internal.charts.Charts;
import io.flowreel.report.internal.content.ReportContent;
import java.util.List;
import java.util.stream.Stream;

/** The sections on how long things took, and on how the numbers went over time. */
public final class TimeSections {
    private final ReportContent content;
    private final Charts charts;
    private final FigureTable table;

    public TimeSections(ReportContent content, Charts charts) {
        this.content = content;
        this.charts = charts;
        table = new FigureTable(content);
    }

    /** The columns of some subjects. An estimate with the unfinished is shown only where it differs for some stage. */
    private List<FigureKey> columns(Class<?>... subjects) {
        return content.columns(subjects).stream()
                .filter(column -> Shortfall.meanOf(column).isEmpty()
                        || content.namesOf(column.metric()).stream()
                                .anyMatch(name -> content.drawn().stream()
                                        .anyMatch(scenario -> Shortfall.of(
                                                        scenario.figures(),
                                                        column.metric().of(name))
                                                != Shortfall.NONE)))
                .toList();
    }

    public Markup waits() {
        List<String> queues = content.queues().stream()
                .filter(queue -> content.highest(Metric.MEAN_WAIT.of(queue)) > 0)
                .toList();
        List<FigureKey> columns = columns(Measurable.Waits.class, Measurable.Balks.class).stream()
                .map(column -> !content.givingUp().isEmpty()
                                && List.of(Metric.RENEGED, Metric.BALKED).contains(column.metric())
                        ? column.with(Metric.UNSERVED)
                        : column)
                .distinct()
                .toList();
        return content.queues().isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "waits",
                        content.hasQueues() ? "Waits" : "Time at each step",
                        (content.hasQueues()
                                        ? "The times are of those whose wait ended in being served. Those who were still waiting, gave up or did not join are counted beside them."
                                        : "The log does not tell waiting from being served, so each time runs from one event to that entity's next.")
                                + content.undrawn(),
                        table.ofStages(
                                content.hasQueues() ? "Queue or step" : "Step", Metric.MEAN_QUEUE_LENGTH, columns),
                        charts.grid(Stream.of(charts.spreads.boxes(
                                "How they are spread",
                                queues.stream().map(Metric.MEAN_WAIT::of).toList()))),
                        charts.grid(queues, queue -> charts.spreads.cumulative(Metric.MEAN_WAIT.of(queue))),
                        queues.isEmpty()
                                ? Markup.NONE
                                : Markup.folded(
                                        "Histograms, without the longest 0.5%",
                                        charts.grid(queues, charts.spreads::histogram)));
    }

    public Markup stays() {
        List<String> steps = content.hasQueues() ? content.ranked(Metric.MEAN_DURATION) : List.of();
        boolean blocks = !content.namesOf(Metric.SHARE_BLOCKED).isEmpty();
        return steps.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "stays",
                        "Length of stay",
                        "The times are of those whose stay ended."
                                + (blocks
                                        ? " Blocked time, in which a unit is kept until the next place is free, is counted apart from the stay."
                                        : ""),
                        table.ofStages("Step", Metric.MEAN_DURATION, columns(Measurable.Durations.class)),
                        table.ofStages("Number there", Metric.MEAN_OCCUPANCY, columns(Measurable.Stays.class)),
                        charts.grid(Stream.of(charts.spreads.boxes(
                                "How they are spread",
                                steps.stream().map(Metric.MEAN_DURATION::of).toList()))));
    }

    public Markup between() {
        List<FigureKey> pairs = table.keys(FigureKey.Scope.ALL, Metric.MEAN_TIME_BETWEEN);
        List<FigureKey> columns = content.columns(Measurable.Passes.class, Measurable.Target.class).stream()
                .filter(column -> !content.namesOf(column.metric()).isEmpty())
                .filter(column -> column.metric() != Metric.SHARE_SERVED_WITHIN_TARGET
                        || content.highest(Metric.UNSERVED.of("")) > 0)
                .toList();
        return pairs.isEmpty()
                ? Markup.NONE
                : Markup.section(
                        "between",
                        "Time between events",
                        "The times are of those who finished.",
                        table.of("Events", pairs, FigureKey::name, columns),
                        charts.grid(pairs.stream().map(charts.spreads::cumulative)));
    }

    public Markup overTime() {
        List<String> queues = content.queues().stream()
                .filter(queue -> content.highest(Metric.MEAN_QUEUE_LENGTH.of(queue)) > 0)
                .toList();
        Stream<String> dotted = Stream.concat(
                queues.stream().filter(unused -> content.hasQueues()).limit(1), Stream.of(""));
        return Markup.section(
                "queues",
                "Over time",
                (content.baseline().runs.size() >= 5
                                ? "The line is the average over the runs. The band holds the middle 80% of them. "
                                : "")
                        + charts.overTime.points(),
                charts.grid(
                        queues,
                        queue ->
                                charts.overTime.number(Labels.inWords(queue), new Curve.Of(Curve.QUEUE_LENGTH, queue))),
                charts.grid(
                        content.namesOf(Metric.MEAN_OCCUPANCY),
                        stay -> charts.overTime.number(Labels.inWords(stay), new Curve.Of(Curve.OCCUPANCY, stay))),
                charts.grid(
                        content.ranked(Metric.UTILISATION),
                        store -> charts.overTime.number(
                                Labels.inWords(store) + " in use", new Curve.Of(Curve.IN_USE, store))),
                charts.grid(dotted.map(queue -> charts.overTime.againstArrival(
                        queue,
                        charts.spreads.target(
                                (queue.isEmpty() ? Metric.MEAN_TIME_SERVED : Metric.MEAN_WAIT).of(queue))))));
    }

    public Markup week() {
        Markup maps = Markup.all(content.drawn().stream().map(charts.overTime::week));
        return maps.isEmpty()
                ? maps
                : Markup.section(
                        "week",
                        "By hour and weekday",
                        "Each cell is the average of all such hours. Darker is more.",
                        Markup.of("div", "charts pairs", maps));
    }
}
