package io.flowreel.fitting.internal.discovery;

import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.stores.Stores;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The part of the waits at one step that no busy store explains. */
final class Delays {
    private static final int FEWEST = 20;

    private final History history;
    private final Stores stores;
    private final List<Task> tasks;
    private final DoubleBinaryOperator openTime;

    Delays(History history, Stores stores, List<Task> tasks, DoubleBinaryOperator openTime) {
        this.history = history;
        this.stores = stores;
        this.tasks = tasks;
        this.openTime = openTime;
    }

    /** None, if they are too slight to matter. */
    List<Variations.Length> lengths() {
        List<Variations.Length> lengths = stores.limiting(tasks.get(0).step).isEmpty() ? wholeWaits() : beforeQueuing();
        return isSlight(lengths) ? List.of() : lengths;
    }

    private double between(double from, double to) {
        double time = openTime.applyAsDouble(from, Math.min(to, history.until()));
        return time > history.instant() ? time : 0;
    }

    private List<Variations.Length> wholeWaits() {
        return tasks.stream()
                .filter(task -> task.fate != Task.Fate.BALKED)
                .map(task -> new Variations.Length(task, between(task.ready, task.start), task.isServed()))
                .toList();
    }

    private boolean isSlight(List<Variations.Length> lengths) {
        double whole = tasks.stream()
                .filter(task -> task.end < Double.POSITIVE_INFINITY)
                .mapToDouble(task -> between(task.ready, task.end))
                .average()
                .orElse(0);
        double mean =
                lengths.stream().mapToDouble(Variations.Length::value).average().orElse(0);
        long delayed = lengths.stream().filter(each -> each.value() > 0).count();
        return mean <= 0.01 * whole || (delayed < 0.15 * lengths.size() && mean < 0.04 * whole);
    }

    /** From those who found a unit free, and did not then start just as another came free: the whole of their wait was a delay. */
    private List<Variations.Length> beforeQueuing() {
        List<Task> served = tasks.stream().filter(Task::isServed).toList();
        List<Task> lucky = served.stream().filter(stores::foundRoom).toList();
        List<Task> used = lucky.size() >= FEWEST ? lucky : served;
        List<Task> unhindered =
                used.stream().filter(task -> !stores.wasQueuing(task)).toList();
        List<Variations.Length> inQueue = unhindered.stream()
                .filter(unused -> 5 * unhindered.size() >= used.size())
                .map(task -> new Variations.Length(task, waitOf(task), true))
                .toList();
        // Where the log says when they joined the queue, the time before that is known for everyone.
        return isSlight(inQueue)
                ? tasks.stream()
                        .map(task -> new Variations.Length(task, between(task.ready, task.asked), true))
                        .toList()
                : inQueue.stream()
                        .map(each -> new Variations.Length(
                                each.task(), each.value() + between(each.task().ready, each.task().asked), true))
                        .toList();
    }

    private double waitOf(Task task) {
        return between(task.asked, task.start);
    }
}
