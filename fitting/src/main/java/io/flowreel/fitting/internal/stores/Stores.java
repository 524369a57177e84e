package io.flowreel.fitting.internal.stores;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.core.Variate;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.fitting.internal.distributions.Ranking;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.logging.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a history shows of its stores. */
public final class Stores {
    public final List<StoreFit> all;
    public final Overtaking order;

    private final History history;
    private final Map<StoreFit, HandOvers> handOvers = new LinkedHashMap<>();
    /** How long after a unit came free a start may still have been waiting for it. */
    private final Map<StoreFit, Double> allowances = new HashMap<>();

    private final Map<String, List<StoreFit>> limiting = new HashMap<>();

    /** Takes the sizes that the user knows, by the name of a store or of one of its steps. */
    public Stores(History history, Map<String, Integer> given) {
        this.history = history;
        all = new Sharing(history).stores();
        var sizes = new HashMap<StoreFit, Integer>();
        given.forEach((name, size) -> sizes.put(named(name), size));
        if (given.values().stream().anyMatch(size -> size < 1 || size > 100_000)) {
            throw new InputException("A capacity must be from 1 to 100,000.");
        }
        all.forEach(store -> store.setLag(HandOvers.constantLag(store)));
        // A store that many steps need can hold each of them below its own size, so it is measured first.
        all.stream()
                .sorted(Comparator.comparing(store -> -store.alsoFor.size()))
                .forEach(store -> measure(store, sizes.get(store)));
        closeTogether();
        for (StoreFit store : all.stream().filter(StoreFit::hasSize).toList()) {
            handOvers.put(store, new HandOvers(store));
            Stream.concat(store.steps.stream(), store.alsoFor.stream())
                    .forEach(step -> limiting.computeIfAbsent(step, unused -> new ArrayList<>())
                            .add(
                                    store.steps.contains(step)
                                            ? 0
                                            : requireNonNull(limiting.get(step)).size(),
                                    store));
        }
        handOvers.forEach((store, own) -> {
            double[] idle = store.lag > 0 ? new double[0] : own.idleTimes(handOvers);
            store.cleaning = store.lag > 0
                    ? Variate.constant(Ranking.rounded(store.lag, 4))
                    : idle.length > 0 ? Ranking.quickly(idle, new double[0], history.rounding()) : null;
            allowances.put(store, history.instant() + (idle.length > 0 ? Samples.quantile(idle, 0.98) : 0));
        });
        order = new Overtaking(List.copyOf(handOvers.keySet()), this::wasQueuing);
    }

    /** A little-used store has too few waits to show its hours. It is closed when another is and nothing starts anywhere. */
    private void closeTogether() {
        List<StoreFit> guessed = all.stream()
                .filter(store -> store.evidence != StoreFit.Evidence.ROSTER)
                .toList();
        int[] starts = new int[StoreFit.SLOTS];
        all.forEach(
                store -> store.tasks.stream().filter(Task::isServed).forEach(task -> starts[store.slot(task.start)]++));
        for (int slot : IntStream.range(0, StoreFit.SLOTS)
                .filter(slot -> starts[slot] == 0 && guessed.stream().anyMatch(store -> store.levels[slot] == 0))
                .toArray()) {
            guessed.forEach(store -> store.levels[slot] = 0);
        }
    }

    private StoreFit named(String name) {
        Function<StoreFit, Stream<String>> names =
                store -> Stream.concat(Stream.of(store.name, store.logged), store.steps.stream());
        List<String> known = all.stream().map(store -> store.name).toList();
        return all.stream()
                .filter(store ->
                        names.apply(store).anyMatch(each -> Spelling.key(each).equals(Spelling.key(name))))
                .findFirst()
                .orElseThrow(() -> new InputException("A capacity was given for " + Phrases.quoted(name)
                        + ", which is no store of this log." + Spelling.suggestion(name, known)
                        + (known.isEmpty()
                                ? " It has none, since no step has both a start and an end."
                                : " It has " + Phrases.listed(known, 20) + ".")));
    }

    private void measure(StoreFit store, @Nullable Integer given) {
        var levels = new Levels(new Chances(store));
        int[] open = levels.open();
        Optional<int[]> roster = Optional.ofNullable(history.rosters().get(store.logged))
                .map(steps -> usual(store, steps))
                .filter(counts -> IntStream.of(counts).sum() > 0);
        Optional<int[]> found = roster.or(() -> levels.sizes(open).filter(sizes -> {
            store.levels = sizes;
            return new Blame(store).isProved();
        }));
        store.evidence = given != null
                ? StoreFit.Evidence.GIVEN
                : roster.isPresent()
                        ? StoreFit.Evidence.ROSTER
                        : found.isPresent() ? StoreFit.Evidence.WAITS : StoreFit.Evidence.NONE;
        store.levels = found.orElseGet(
                () -> IntStream.of(open).map(each -> each * StoreFit.UNLIMITED).toArray());
        if (given != null) {
            int most = store.size();
            store.levels = IntStream.of(store.levels)
                    .map(level -> level == 0 ? 0 : Math.max(1, given - (most - level)))
                    .toArray();
        }
    }

    /** The median number on shift in each half hour of the week. One that the log lacks is as on another day. */
    private int[] usual(StoreFit store, Steps onShift) {
        double half = history.week().lasting(StoreFit.SLOT);
        double first = history.week()
                .time((Math.floor(history.week().minute(history.from()) / StoreFit.SLOT) + 0.5) * StoreFit.SLOT);
        Map<Integer, List<Double>> times = DoubleStream.iterate(
                        first < history.from() ? first + half : first,
                        time -> time < history.until(),
                        time -> time + half)
                .boxed()
                .collect(groupingBy(time -> history.coversAWeek() ? store.slot(time) : store.slot(time) % 48));
        return IntStream.range(0, StoreFit.SLOTS)
                .map(slot -> {
                    double[] counts =
                            times.getOrDefault(slot, times.getOrDefault(slot % 48, List.of(history.until()))).stream()
                                    .mapToDouble(onShift::at)
                                    .sorted()
                                    .toArray();
                    return (int) counts[counts.length / 2];
                })
                .toArray();
    }

    /** The stores with a size that a step needs, its own first. */
    public List<StoreFit> limiting(String step) {
        return limiting.getOrDefault(step, List.of());
    }

    public Optional<StoreFit> own(String step) {
        return all.stream().filter(store -> store.steps.contains(step)).findFirst();
    }

    /** Whether a task started as soon as a unit was there for it, so that any delay of its own was over by then. */
    public boolean wasQueuing(Task task) {
        return task.start > task.asked + history.instant()
                && limiting(task.step).stream()
                        .anyMatch(store -> task.start
                                        - requireNonNull(handOvers.get(store))
                                                .freeFor(task)
                                                .since()
                                <= requireNonNull(allowances.get(store)));
    }

    /** Whether every store that a task needed had a unit free when it asked. */
    public boolean foundRoom(Task task) {
        double before = task.asked - 2 * history.instant();
        return limiting(task.step).stream().noneMatch(store -> store.isFull(before));
    }
}
