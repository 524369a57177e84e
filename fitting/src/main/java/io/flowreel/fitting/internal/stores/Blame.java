package io.flowreel.fitting.internal.stores;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.fitting.internal.history.Task;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether a store's limit is seen to hold people up. People who come evenly, as from one machine, also seldom start while it is
 * at its busiest, so the {@link Levels} alone could take a delay for a queue.
 */
record Blame(StoreFit store) {
    private static final int FEWEST = 5;
    private static final double CLEARLY = 4;

    boolean isProved() {
        Map<Boolean, List<Task>> found = store.tasks.stream()
                .collect(Collectors.partitioningBy(task -> store.isFull(task.asked - 2 * store.history.instant())));
        List<Task> full = requireNonNull(found.get(true));
        return full.stream().filter(task -> task.fate == Task.Fate.BALKED).count() >= FEWEST
                || waitLonger(full, requireNonNull(found.get(false)))
                || startAsOthersEnd();
    }

    private boolean waitLonger(List<Task> some, List<Task> others) {
        Function<List<Task>, double[]> roots = tasks -> tasks.stream()
                .mapToDouble(task -> Math.sqrt(Math.min(task.start, store.history.until()) - task.asked))
                .filter(Double::isFinite)
                .toArray();
        double[] own = roots.apply(some);
        double[] rest = roots.apply(others);
        return Samples.mean(own) - Samples.mean(rest)
                > CLEARLY * Math.sqrt(Samples.variance(own) / own.length + Samples.variance(rest) / rest.length);
    }

    private boolean startAsOthersEnd() {
        double instant = store.history.instant();
        double[] starts = store.tasks.stream()
                .filter(task -> task.isServed() && task.start > task.asked + instant)
                .mapToDouble(task -> task.start - store.lag)
                .toArray();
        return HandOvers.beyondChance(starts, HandOvers.releases(Stream.of(store)), instant) >= FEWEST;
    }
}
