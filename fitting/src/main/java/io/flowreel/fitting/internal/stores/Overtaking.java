package io.flowreel.fitting.internal.stores;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.StepSpec;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Who goes first, from who was left waiting each time that a unit was handed over. */
public final class Overtaking {
    private static final int FEWEST = 5;

    /** Patients of one kind at one step. */
    public record Line(String step, String kind) {}

    /** For two lines: how often the first went ahead of someone who had come earlier, and how often it waited its turn. */
    private final Map<List<Line>, int[]> contests = new HashMap<>();
    /** For a step: how often there was a choice in one line, the earliest was taken, and the latest. */
    private final Map<String, int[]> choices = new HashMap<>();

    /** For the lines of each store in which some go first. */
    public final Map<Line, Integer> priorities = new HashMap<>();

    Overtaking(List<StoreFit> stores, Predicate<Task> queued) {
        stores.forEach(store -> new Queues(store, queued).run());
        stores.forEach(this::rank);
    }

    private static Line lineOf(Task task) {
        return new Line(task.step, task.visit.kind);
    }

    private final class Queues extends Rerun {
        private final Map<Line, TreeMap<Double, Integer>> waiting = new HashMap<>();
        private final Predicate<Task> queued;

        /** For each step, how long after asking someone may still be in a delay, and so not yet in the queue. */
        private final Map<String, Double> delays = new HashMap<>();

        Queues(StoreFit store, Predicate<Task> queued) {
            super(store);
            this.queued = queued;
            store.tasks.stream()
                    .filter(task -> task.isServed() && !queued.test(task))
                    .collect(groupingBy(task -> task.step))
                    .forEach((step, tasks) -> delays.put(
                            step,
                            Samples.quantile(
                                    tasks.stream()
                                            .mapToDouble(task -> task.start - task.asked)
                                            .sorted()
                                            .toArray(),
                                    0.9)));
        }

        @Override
        void asked(Task task) {
            waiting.computeIfAbsent(lineOf(task), unused -> new TreeMap<>()).merge(task.asked, 1, Integer::sum);
        }

        @Override
        void went(Task task) {
            Line own = lineOf(task);
            requireNonNull(waiting.get(own))
                    .computeIfPresent(task.asked, (time, count) -> count == 1 ? null : count - 1);
            if (!task.isServed() || !queued.test(task)) {
                return;
            }
            waiting.forEach((line, times) -> {
                if (times.isEmpty()
                        || times.firstKey() >= task.start - store.history.instant()
                        || store.partners.getOrDefault(line.step, List.of()).stream()
                                .anyMatch(other -> !line.step.equals(task.step) && other.isFull(task.start))) {
                    return;
                }
                if (line.equals(own)) {
                    int[] count = choices.computeIfAbsent(task.step, unused -> new int[3]);
                    count[0]++;
                    count[1] += task.asked <= times.firstKey() ? 1 : 0;
                    count[2] += task.asked > times.lastKey() ? 1 : 0;
                } else if (times.firstKey() + delays.getOrDefault(line.step, 0.0) < task.asked) {
                    contests.computeIfAbsent(List.of(own, line), unused -> new int[2])[0]++;
                } else if (times.firstKey() > task.asked + delays.getOrDefault(task.step, 0.0)) {
                    contests.computeIfAbsent(List.of(line, own), unused -> new int[2])[1]++;
                }
            });
        }
    }

    private int[] contest(Line first, Line second) {
        return contests.getOrDefault(List.of(first, second), new int[2]);
    }

    private boolean goesAhead(Line first, Line second) {
        int[] own = contest(first, second);
        int[] other = contest(second, first);
        return own[0] >= FEWEST && own[0] >= 0.7 * (own[0] + own[1]) && other[0] <= 0.3 * (other[0] + other[1]) + 1;
    }

    private void rank(StoreFit store) {
        Map<Line, Long> lines =
                store.tasks.stream().collect(groupingBy(Overtaking::lineOf, LinkedHashMap::new, counting()));
        var behind = new LinkedHashMap<Line, Long>();
        for (Line line : lines.keySet()) {
            if (lines.keySet().stream().anyMatch(other -> goesAhead(line, other) || goesAhead(other, line))) {
                behind.put(
                        line,
                        lines.keySet().stream()
                                .filter(other -> goesAhead(other, line))
                                .count());
            }
        }
        if (behind.isEmpty()) {
            return;
        }
        List<Long> ranks = behind.values().stream().distinct().sorted().toList();
        // Those who were never seen to compete go with the commonest.
        Line commonest = Collections.max(behind.keySet(), Comparator.comparing(line -> lines.getOrDefault(line, 0L)));
        lines.keySet()
                .forEach(line -> priorities.merge(
                        line,
                        1 + ranks.indexOf(behind.getOrDefault(line, requireNonNull(behind.get(commonest)))),
                        Math::max));
    }

    public StepSpec.Order orderAt(String step) {
        int[] count = choices.getOrDefault(step, new int[3]);
        return count[0] < 4 * FEWEST || count[1] >= 0.6 * count[0]
                ? StepSpec.Order.FIRST_COME
                : count[2] >= 0.8 * count[0] ? StepSpec.Order.LAST_COME : StepSpec.Order.RANDOM;
    }
}
