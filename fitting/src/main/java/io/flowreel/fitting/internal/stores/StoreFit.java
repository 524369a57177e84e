package io.flowreel.fitting.internal.stores;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.core.Variate;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.Week;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A store, the tasks that used it, and what they show of it. */
public final class StoreFit {
    static final int SLOT = 30;
    static final int SLOTS = Week.MINUTES / SLOT;
    static final int UNLIMITED = Integer.MAX_VALUE;

    /** How its size is known. */
    public enum Evidence {
        NONE,
        WAITS,
        ROSTER,
        GIVEN
    }

    public final String name;
    /** The steps that it is the first store of, and those that need it as well. */
    public final List<String> steps;

    public final List<String> alsoFor;
    final History history;
    final List<Task> tasks;
    /** What the log calls it. */
    final String logged;

    public Evidence evidence = Evidence.NONE;
    public @Nullable Variate cleaning;
    /** The other stores that each step needs. */
    final Map<String, List<StoreFit>> partners = new HashMap<>();
    /** The number on in each half hour of the week. */
    int[] levels = new int[SLOTS];
    /** A constant time for which a unit is out of use after each patient. */
    double lag;

    private Steps inUse;

    StoreFit(History history, String name, String logged, List<String> steps, List<String> alsoFor, List<Task> tasks) {
        this.history = history;
        this.name = name;
        this.logged = logged;
        this.steps = steps;
        this.alsoFor = alsoFor;
        this.tasks = tasks;
        inUse = counted();
        Arrays.fill(levels, mostInUse());
    }

    void setLag(double time) {
        lag = time;
        inUse = counted();
        Arrays.fill(levels, mostInUse());
    }

    /** Whether a task held a unit for long enough to count. */
    boolean holds(Task task) {
        return task.isServed() && task.released + lag > task.start + history.instant();
    }

    private Steps counted() {
        double early = history.instant();
        return Task.inUse(tasks.stream().filter(this::holds).toList(), task -> task.released + lag - early);
    }

    public int mostInUse() {
        return (int) inUse.peak(Double.NEGATIVE_INFINITY, history.until());
    }

    int slot(double time) {
        return Math.floorMod((long) Math.floor(history.minute(time) / SLOT), SLOTS);
    }

    boolean isFull(double time) {
        return inUse.at(time) >= levels[slot(time)];
    }

    public boolean hasSize() {
        return evidence != Evidence.NONE;
    }

    /** The most that are on at once. */
    public int size() {
        return IntStream.of(levels).max().orElseThrow();
    }

    /** How many patients found it full. */
    public long timesFull() {
        return tasks.stream()
                .filter(task -> (task.gaveUp() || task.start > task.asked + history.instant())
                        && isFull(task.asked)
                        && levels[slot(task.asked)] > 0)
                .count();
    }

    /** Its hours as a model file has them; empty if it is the same at all times. */
    public Optional<String> hours() {
        return IntStream.of(levels).distinct().count() == 1
                ? Optional.empty()
                : Optional.of(HoursText.of(levels, size()));
    }

    /** The share of its open hours of the week in which nothing ever started, if the log is long enough to tell. */
    public double unusedShare() {
        var used = new BitSet();
        tasks.stream().filter(Task::isServed).forEach(task -> used.set(slot(task.start)));
        boolean tells = history.showsHours() && history.coversAWeek() && tasks.size() >= 3 * used.cardinality();
        return tells
                ? IntStream.range(0, SLOTS)
                        .filter(slot -> levels[slot] > 0)
                        .mapToDouble(slot -> used.get(slot) ? 0 : 1)
                        .average()
                        .orElse(0)
                : 0;
    }

    public boolean closes() {
        return IntStream.of(levels).anyMatch(level -> level == 0);
    }
}
