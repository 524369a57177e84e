package io.flowreel.fitting.internal.stores;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Counts, for each half hour of the week and each number in use, how often someone who was waiting started, and how often
 * they did not. A store's size shows as a number in use at which people wait and nobody starts. Under a delay that has
 * nothing to do with the store, people start just as readily whatever the number.
 */
final class Chances extends Rerun {
    final int[][] started;
    final int[][] waited;
    private final Map<String, Integer> waiting = new HashMap<>();

    Chances(StoreFit store) {
        super(store);
        started = new int[StoreFit.SLOTS][store.mostInUse() + 2];
        waited = new int[StoreFit.SLOTS][store.mostInUse() + 2];
        run();
    }

    /**
     * For each half hour of the week, how many short tasks lay unfinished through it for hours on end, as work does that is put
     * down overnight. A few are slips in the record.
     */
    int[] putDown() {
        History history = store.history;
        List<Task> done = store.tasks.stream()
                .filter(task -> task.isServed() && task.end < Double.POSITIVE_INFINITY)
                .toList();
        double usual = Samples.quantile(
                done.stream()
                        .mapToDouble(task -> task.end - task.start)
                        .sorted()
                        .toArray(),
                0.5);
        double half = history.week().lasting(StoreFit.SLOT);
        List<Task> overnight = done.stream()
                .filter(task -> task.end - task.start > Math.max(10 * usual, 16 * half))
                .toList();
        int[] counts = new int[StoreFit.SLOTS];
        if (usual < 4 * half && overnight.size() >= Math.max(5, done.size() / 100)) {
            overnight.forEach(
                    task -> DoubleStream.iterate(task.start + half, time -> time < task.end - half, time -> time + half)
                            .limit(StoreFit.SLOTS)
                            .forEach(time -> counts[store.slot(time)]++));
        }
        return counts;
    }

    private void count(int[][] counts, double time) {
        int[] slot = counts[store.slot(time)];
        slot[Math.max(0, Math.min(inUse, slot.length - 1))]++;
    }

    @Override
    void asked(Task task) {
        waiting.merge(task.step, 1, Integer::sum);
    }

    @Override
    void went(Task task) {
        waiting.computeIfPresent(task.step, (step, count) -> count == 1 ? null : count - 1);
        if (store.holds(task)) {
            count(started, task.start);
        } else if (task.fate == Task.Fate.BALKED && isToBlame(task.step, task.start)) {
            count(waited, task.start);
        }
    }

    @Override
    void settled(double time) {
        if (waiting.keySet().stream().anyMatch(step -> isToBlame(step, time))) {
            count(waited, time);
        }
    }

    /** Not if another store that the step needs was full. */
    private boolean isToBlame(String step, double time) {
        return store.partners.getOrDefault(step, List.of()).stream().noneMatch(other -> other.isFull(time));
    }

    @Override
    boolean isWatchingTheClock() {
        return !waiting.isEmpty();
    }
}
