package io.flowreel.report.internal.content;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the few figures that matter. A wait never stands without those who are not in it. */
public final class Highlights {
    private Highlights() {}

    /** The figure that runs are ranked by: the main queue's wait, or else the time from arriving to leaving. */
    public static FigureDisplay main(ReportContent content) {
        return new FigureDisplay(
                content,
                content.queues().stream()
                        .filter(queue -> content.hasQueues())
                        .findFirst()
                        .map(Metric.MEAN_WAIT::of)
                        .orElse(Metric.MEAN_TIME_IN_SYSTEM.of("")));
    }

    /** Those whom a wait leaves out. */
    public static List<FigureDisplay> leftOutOf(ReportContent content, FigureKey wait) {
        return Stream.of(Metric.STILL_WAITING, Metric.RENEGED, Metric.BALKED)
                .map(wait::with)
                .filter(key -> wait.metric() == Metric.MEAN_WAIT
                        && (key.metric() == Metric.STILL_WAITING || content.highest(key) > 0))
                .map(key -> new FigureDisplay(content, key))
                .toList();
    }

    /** The main figure, any targets, the time in the system and the busiest store. */
    public static List<FigureDisplay> headline(ReportContent content) {
        return Stream.of(
                        Stream.of(main(content).key),
                        content.namesOf(Metric.SHARE_WITHIN_TARGET).stream().map(Metric.SHARE_WITHIN_TARGET::of),
                        Stream.of(Metric.MEAN_TIME_IN_SYSTEM.of("")),
                        content.ranked(Metric.UTILISATION).stream().limit(1).map(Metric.UTILISATION::of))
                .flatMap(keys -> keys)
                .distinct()
                .map(key -> new FigureDisplay(content, key))
                .toList();
    }

    /** The headline figures with what they leave out, and how many came and went. */
    public static List<FigureDisplay> compared(ReportContent content) {
        var figures = new ArrayList<FigureDisplay>();
        for (FigureDisplay figure : headline(content)) {
            figures.add(figure);
            figures.addAll(leftOutOf(content, figure.key));
        }
        Stream.of(Metric.ARRIVALS, Metric.DEPARTURES)
                .forEach(metric -> figures.add(new FigureDisplay(content, metric.of(""))));
        return figures;
    }
}
