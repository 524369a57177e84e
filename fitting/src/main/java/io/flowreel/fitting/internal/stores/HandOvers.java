package io.flowreel.fitting.internal.stores;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.fitting.internal.history.Task;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When the unit that each patient took had come free. Units are taken in the order in which they came free. */
final class HandOvers extends Rerun {
    private static final int FEWEST = 10;
    private static final int RELEASES_LOOKED_AT = 10;

    /** A unit that another patient left may need cleaning, and one that came on shift does not. */
    record Free(double since, boolean used) {}

    final Map<Task, Free> taken = new HashMap<>();
    private final Deque<Free> free = new ArrayDeque<>();

    HandOvers(StoreFit store) {
        super(store);
        IntStream.range(0, store.size()).forEach(unused -> free.add(new Free(Double.NEGATIVE_INFINITY, false)));
        run();
    }

    @Override
    void freed(double time) {
        free.add(new Free(time, true));
    }

    @Override
    void went(Task task) {
        if (task.isServed()) {
            settled(task.start);
            taken.put(
                    task,
                    requireNonNullElse(store.holds(task) ? free.poll() : free.peek(), new Free(task.start, false)));
        }
    }

    @Override
    void settled(double time) {
        int wanted = Math.max(0, store.levels[store.slot(time)] - inUse);
        while (free.size() > wanted) {
            free.remove();
        }
        while (free.size() < wanted) {
            free.add(new Free(time, false));
        }
    }

    @Override
    boolean isWatchingTheClock() {
        return true;
    }

    /** A constant time by which the starts of those who waited follow a release, if there is one. Otherwise 0. */
    static double constantLag(StoreFit store) {
        double instant = store.history.instant();
        double grain = Math.max(2 * instant, store.history.week().lasting(1e-3));
        double[] releases = releases(Stream.of(store));
        double[] anyReleases = releases(
                Stream.concat(Stream.of(store), store.partners.values().stream().flatMap(List::stream)));
        var lags = new TreeMap<Long, Integer>();
        int unexplained = 0;
        for (Task task : store.tasks) {
            if (task.isServed()
                    && task.start > task.asked + instant
                    && !isAmong(task.start, anyReleases, instant)
                    && store.history.minute(task.start) % StoreFit.SLOT != 0) {
                unexplained++;
                int last = Samples.atMost(releases, task.start);
                Arrays.stream(releases, Math.max(0, last - RELEASES_LOOKED_AT), last)
                        .mapToLong(release -> Math.round((task.start - release) / grain))
                        .distinct()
                        .forEach(lag -> lags.merge(lag, 1, Integer::sum));
            }
        }
        List<Map.Entry<Long, Integer>> commonest = lags.entrySet().stream()
                .sorted(Map.Entry.<Long, Integer>comparingByValue().reversed())
                .limit(2)
                .toList();
        int count = commonest.isEmpty() ? 0 : commonest.get(0).getValue();
        boolean clear = count >= Math.max(FEWEST / 2, unexplained / 2)
                && (commonest.size() < 2 || count >= 2 * commonest.get(1).getValue());
        return clear ? commonest.get(0).getKey() * grain : 0;
    }

    static double[] releases(Stream<StoreFit> stores) {
        return stores.flatMap(store -> store.tasks.stream())
                .filter(Task::isServed)
                .mapToDouble(task -> task.released)
                .sorted()
                .toArray();
    }

    /** How many more of some starts fall on a release than would a little earlier or later; 0 if that could be chance. */
    static double beyondChance(double[] starts, double[] releases, double instant) {
        DoubleUnaryOperator matches = shift -> (double) DoubleStream.of(starts)
                .filter(start -> isAmong(start + shift, releases, instant))
                .count();
        double byChance = DoubleStream.of(-6, -4, 4, 6)
                .map(steps -> matches.applyAsDouble(steps * instant))
                .average()
                .orElseThrow();
        double excess = matches.applyAsDouble(0) - byChance;
        return excess >= 5 * Math.sqrt(byChance) ? excess : 0;
    }

    static boolean isAmong(double time, double[] sorted, double instant) {
        return Samples.atMost(sorted, time + instant) > Samples.atMost(sorted, time - instant);
    }

    /**
     * How long units lay idle while someone was ready for them. Those who might still have been in a delay of their own are
     * left out, and so are those for whom another store came free later.
     */
    double[] idleTimes(Map<StoreFit, HandOvers> all) {
        List<Task> served = store.tasks.stream().filter(taken::containsKey).toList();
        double[] slack = served.stream()
                .mapToDouble(task -> task.asked - freeFor(task).since)
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        double longFree = slack.length == 0 ? 0 : slack[slack.length / 2];
        double[] delays = served.stream()
                .filter(task -> task.asked - freeFor(task).since >= longFree)
                .mapToDouble(task -> task.start - task.asked)
                .sorted()
                .toArray();
        double ready = delays.length < FEWEST ? 0 : Samples.quantile(delays, 0.9);
        double[] idle = served.stream()
                .filter(task -> freeFor(task).used && freeFor(task).since > task.asked + 2 * ready)
                .filter(task -> store.partners.getOrDefault(task.step, List.of()).stream()
                        .map(all::get)
                        .filter(Objects::nonNull)
                        .allMatch(other -> other.freeFor(task).since <= freeFor(task).since))
                .mapToDouble(task -> Math.max(0, task.start - freeFor(task).since))
                .sorted()
                .toArray();
        return idle.length >= FEWEST && Samples.quantile(idle, 0.5) > store.history.instant() ? idle : new double[0];
    }

    Free freeFor(Task task) {
        return taken.getOrDefault(task, new Free(task.start, false));
    }
}
