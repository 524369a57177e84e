package io.flowreel.fitting.internal.stores;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import io.flowreel.fitting.internal.history.Task;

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
