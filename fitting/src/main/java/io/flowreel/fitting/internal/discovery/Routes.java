package io.flowreel.fitting.internal.discovery;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.StepTerms;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The chance of each next step, with a memory of the step before, or of the kind of patient, where that matters. */
final class Routes {
    private static final int FEWEST = 8;

    private Routes() {}

    private static StepTerms next(Map<String, Double> chances) {
        return new StepTerms(null, null, null, null, null, null, chances);
    }

    static void fit(List<Task> tasks, Variations step) {
        List<Task> known = tasks.stream()
                .filter(task -> task.isServed() && task.isFollowed())
                .toList();
        Map<String, Long> all = counts(known.stream().map(Task::nextStep));
        Variations.Split best = step.byKind;
        Map<String, Map<String, Long>> apart = Map.of();
        double most = 0;
        for (Variations.Split split : List.of(step.byKind, step.byPrevious)) {
            var differing = new TreeMap<String, Map<String, Long>>();
            double gained = 0;
            for (Map.Entry<String, List<Task>> part : known.stream()
                    .collect(groupingBy(split.key(), TreeMap::new, Collectors.toList()))
                    .entrySet()) {
                Map<String, Long> own = counts(part.getValue().stream().map(Task::nextStep));
                // By the Bayesian information criterion.
                double gain = surprise(own, all) - Math.max(1, own.size() - 1) * Math.log(known.size()) - 2;
                if (gain > 0
                        && part.getValue().size() >= FEWEST
                        && !part.getKey().isEmpty()) {
                    differing.put(part.getKey(), own);
                    gained += gain;
                }
            }
            if (gained > 1.2 * most) {
                best = split;
                apart = differing;
                most = gained;
            }
        }
        Set<String> keys = apart.keySet();
        Function<Task, String> key = best.key();
        Map<String, Long> rest = counts(
                known.stream().filter(task -> !keys.contains(key.apply(task))).map(Task::nextStep));
        for (Map.Entry<String, Map<String, Long>> part : apart.entrySet().stream()
                .sorted(Comparator.comparing(part -> -total(part.getValue())))
                .toList()) {
            if (rest.isEmpty()) {
                rest = part.getValue();
            } else if (!chances(part.getValue()).equals(chances(rest))) {
                best.add(part.getKey(), next(chances(part.getValue())));
            }
        }
        if (!chances(rest).isEmpty()) {
            step.add(next(chances(rest)));
        }
        if (best.equals(step.byPrevious) || apart.isEmpty()) {
            known.stream().collect(groupingBy(Task::previousStep)).values().forEach(some -> rememberTwo(some, step));
        }
    }

    /** Takes the tasks that came from one step. Two steps back tell, say, whether this is the last of three tests. */
    private static void rememberTwo(List<Task> tasks, Variations step) {
        Map<String, Long> all = counts(tasks.stream().map(Task::nextStep));
        tasks.stream().collect(groupingBy(Task::previousTwo)).forEach((two, some) -> {
            Map<String, Long> own = counts(some.stream().map(Task::nextStep));
            if (!two.isEmpty()
                    && some.size() >= 3 * FEWEST
                    && surprise(own, all) > 2 * all.size() * Math.log(tasks.size())) {
                step.byPrevious.add(two, next(chances(own)));
            }
        });
    }

    static Map<String, Long> counts(Stream<String> names) {
        return names.collect(groupingBy(name -> name, TreeMap::new, counting()));
    }

    private static double total(Map<String, Long> counts) {
        return (double) counts.values().stream().mapToLong(count -> count).sum();
    }

    /** The likelihood ratio statistic of some counts against the shares of all. */
    private static double surprise(Map<String, Long> own, Map<String, Long> all) {
        return 2
                * own.entrySet().stream()
                        .mapToDouble(count -> count.getValue()
                                * Math.log(count.getValue()
                                        / total(own)
                                        / (all.getOrDefault(count.getKey(), 0L) / total(all))))
                        .sum();
    }

    /** To three places, the likeliest first, and without the chance of leaving. A path that very few took is shared among the rest. */
    static Map<String, Double> chances(Map<String, Long> counts) {
        var kept = new TreeMap<>(counts);
        double all = total(counts);
        kept.entrySet()
                .removeIf(count -> !count.getKey().isEmpty()
                        && (count.getValue() < 0.0005 * all
                                || (count.getValue() < 3 && count.getValue() < 0.01 * all)));
        var chances = new LinkedHashMap<String, Double>();
        double sum = 0;
        long given = 0;
        for (Map.Entry<String, Long> count : kept.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList()) {
            if (!count.getKey().isEmpty()) {
                sum += count.getValue();
                long upTo = Math.round(1000 * sum / total(kept));
                chances.put(count.getKey(), (upTo - given) / 1000.0);
                given = upTo;
            }
        }
        chances.values().removeIf(chance -> chance == 0);
        return chances;
    }
}
