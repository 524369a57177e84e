package io.flowreel.fitting.internal.discovery;

import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.core.Variate;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.StepTerms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The terms of one step: for everyone, for those who come from another step, and for each kind of patient. */
final class Variations {
    private static final int FEWEST = 15;
    private static final double CLEARLY = 3.3;
    private static final double WORTH_SAYING = 0.05;

    /** A length of time in a task, which may not have been over when the log ended. */
    record Length(Task task, double value, boolean over) {}

    /** A way to split tasks, and the terms of the parts that differ. */
    record Split(Function<Task, String> key, Map<String, StepTerms> terms) {
        void add(String part, StepTerms more) {
            terms.merge(part, more, StepTerms::but);
        }
    }

    final Split byKind = new Split(task -> task.visit.kind, new TreeMap<>());
    final Split byPrevious = new Split(Task::previousStep, new TreeMap<>());
    StepTerms usual = StepTerms.NONE;
    private final double rounding;

    Variations(double rounding) {
        this.rounding = rounding;
    }

    void add(StepTerms more) {
        usual = usual.but(more);
    }

    Variate distribution(List<Length> lengths) {
        Function<Boolean, double[]> values = over -> lengths.stream()
                .filter(each -> each.over == over)
                .mapToDouble(each -> Math.max(0, each.value))
                .toArray();
        double[] finished = values.apply(true);
        return finished.length == 0
                ? Variate.constant(Ranking.rounded(
                        DoubleStream.of(values.apply(false)).max().orElse(0), 3))
                : Ranking.quickly(finished, values.apply(false), rounding);
    }

    /** Fits some lengths, apart for each kind, or else each earlier step, whose lengths clearly differ from the rest's. */
    void fit(List<Length> lengths, Function<Variate, StepTerms> as) {
        var rest = new ArrayList<>(lengths);
        for (Split split : List.of(byKind, byPrevious)) {
            List<Map.Entry<String, List<Length>>> parts = lengths.stream()
                    .collect(groupingBy(each -> split.key.apply(each.task), TreeMap::new, Collectors.toList()))
                    .entrySet()
                    .stream()
                    .sorted(Comparator.comparing(part -> -part.getValue().size()))
                    .toList();
            // The largest stays with the rest, unless it can: patients who came from nowhere have no key.
            var differing = new ArrayList<>(parts.stream()
                    .filter(part -> !part.getKey().isEmpty() && differs(part.getValue(), lengths, split, part.getKey()))
                    .toList());
            if (differing.size() == parts.size()
                    || differing.stream()
                                    .mapToInt(part -> part.getValue().size())
                                    .sum()
                            > lengths.size() - FEWEST) {
                differing.remove(parts.isEmpty() ? null : parts.get(0));
            }
            for (Map.Entry<String, List<Length>> part : differing) {
                split.add(part.getKey(), as.apply(distribution(part.getValue())));
                rest.removeIf(each -> split.key.apply(each.task).equals(part.getKey()));
            }
            if (!differing.isEmpty()) {
                break;
            }
        }
        add(as.apply(distribution(rest)));
    }

    private static boolean differs(List<Length> part, List<Length> all, Split split, String key) {
        double[] own =
                part.stream().filter(Length::over).mapToDouble(Length::value).toArray();
        double[] others = all.stream()
                .filter(each -> each.over && !split.key.apply(each.task).equals(key))
                .mapToDouble(Length::value)
                .toArray();
        if (own.length < FEWEST || others.length < FEWEST) {
            return false;
        }
        // Square roots, so that a few very long stays neither make a difference nor hide one.
        double[] a =
                DoubleStream.of(own).map(value -> Math.sqrt(Math.abs(value))).toArray();
        double[] b =
                DoubleStream.of(others).map(value -> Math.sqrt(Math.abs(value))).toArray();
        double gap = Math.abs(Samples.mean(a) - Samples.mean(b));
        return gap > CLEARLY * Math.sqrt(Samples.variance(a) / a.length + Samples.variance(b) / b.length)
                && gap > WORTH_SAYING / 2 * Samples.mean(b);
    }
}
