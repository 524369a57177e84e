package io.flowreel.report.internal;

import io.flowreel.analysis.internal.Key;
import io.flowreel.analysis.internal.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the few figures that matter. A wait never stands without those who are not in it. */
final class Highlights {
    private Highlights() {}

    /** The figure that runs are ranked by: the main queue's wait, or else the time from arriving to leaving. */
    static Figure main(Subject subject) {
        return new Figure(
                subject,
                subject.queues().stream()
                        .filter(queue -> subject.hasQueues())
                        .findFirst()
                        .map(Metric.MEAN_WAIT::of)
                        .orElse(Metric.MEAN_TIME_IN_SYSTEM.of("")));
    }

    /** Those whom a wait leaves out. */
    static List<Figure> leftOutOf(Subject subject, Key wait) {
        return Stream.of(Metric.STILL_WAITING, Metric.RENEGED, Metric.BALKED)
                .map(wait::with)
                .filter(key -> wait.metric() == Metric.MEAN_WAIT
                        && (key.metric() == Metric.STILL_WAITING || subject.highest(key) > 0))
                .map(key -> new Figure(subject, key))
                .toList();
    }

    /** The main figure, any targets, the time in the system and the busiest store. */
    static List<Figure> headline(Subject subject) {
        return Stream.of(
                        Stream.of(main(subject).key),
                        subject.namesOf(Metric.SHARE_WITHIN_TARGET).stream().map(Metric.SHARE_WITHIN_TARGET::of),
                        Stream.of(Metric.MEAN_TIME_IN_SYSTEM.of("")),
                        subject.ranked(Metric.UTILISATION).stream().limit(1).map(Metric.UTILISATION::of))
                .flatMap(keys -> keys)
                .distinct()
                .map(key -> new Figure(subject, key))
                .toList();
    }

    /** The headline figures with what they leave out, and how many came and went. */
    static List<Figure> compared(Subject subject) {
        var figures = new ArrayList<Figure>();
        for (Figure figure : headline(subject)) {
            figures.add(figure);
            figures.addAll(leftOutOf(subject, figure.key));
        }
        Stream.of(Metric.ARRIVALS, Metric.DEPARTURES)
                .forEach(metric -> figures.add(new Figure(subject, metric.of(""))));
        return figures;
    }
}
