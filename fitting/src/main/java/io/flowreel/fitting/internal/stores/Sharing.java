package io.flowreel.fitting.internal.stores;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds which steps share a store: by what the log calls it, by the names of its units, or by one's waits ending as the other ends. */
final class Sharing {
    private final History history;
    private final Map<String, List<Task>> steps = new LinkedHashMap<>();
    private final boolean namesStores;

    Sharing(History history) {
        this.history = history;
        history.byStep().forEach((step, tasks) -> {
            if (tasks.stream().anyMatch(task -> task.isUse)) {
                steps.put(step, tasks);
            }
        });
        // The names of staff change from row to row, and a store's name does not.
        namesStores = steps.values().stream()
                .allMatch(tasks -> tasks.stream()
                                .filter(task -> task.isUse)
                                .map(task -> task.store)
                                .distinct()
                                .count()
                        == 1);
    }

    private List<Task> tasksOf(String step) {
        return requireNonNull(steps.get(step));
    }

    private String storeOf(String step) {
        return namesStores
                ? tasksOf(step).stream().filter(task -> task.isUse).findFirst().orElseThrow().store
                : "";
    }

    /** The other stores that most uses of a step also held. */
    private List<String> withOf(String step) {
        Map<List<String>, Long> counts = tasksOf(step).stream()
                .filter(Task::isServed)
                .collect(groupingBy(task -> task.with, LinkedHashMap::new, counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey().stream()
                .distinct()
                .toList();
    }

    List<StoreFit> stores() {
        var groups = new ArrayList<List<String>>();
        for (String step : steps.keySet()) {
            List<List<String>> joined = groups.stream()
                    .filter(group -> group.stream().anyMatch(other -> share(step, other)))
                    .toList();
            groups.removeAll(joined);
            groups.add(Stream.concat(joined.stream().flatMap(List::stream), Stream.of(step))
                    .toList());
        }
        var helpers = new LinkedHashMap<String, List<String>>();
        steps.keySet()
                .forEach(step -> withOf(step)
                        .forEach(store -> helpers.computeIfAbsent(store, unused -> new ArrayList<>())
                                .add(step)));
        var taken = new HashSet<>(history.byStep().keySet());
        var stores = new ArrayList<StoreFit>();
        for (List<String> group : groups) {
            String logged = storeOf(group.get(0));
            List<String> alsoFor = requireNonNullElse(helpers.remove(logged), List.<String>of()).stream()
                    .filter(step -> !group.contains(step))
                    .toList();
            String name = group.size() + alsoFor.size() == 1
                    ? group.get(0)
                    : unused(logged.isEmpty() ? nameOf(group) : logged, taken, group);
            stores.add(store(name, logged, group, alsoFor));
        }
        helpers.forEach(
                (logged, alsoFor) -> stores.add(store(unused(logged, taken, List.of()), logged, List.of(), alsoFor)));
        stores.sort(Comparator.comparing(store ->
                List.copyOf(steps.keySet()).indexOf((store.steps.isEmpty() ? store.alsoFor : store.steps).get(0))));
        for (StoreFit store : stores) {
            Stream.concat(store.steps.stream(), store.alsoFor.stream())
                    .forEach(step -> store.partners.put(
                            step,
                            stores.stream()
                                    .filter(other -> !other.equals(store)
                                            && (other.steps.contains(step) || other.alsoFor.contains(step)))
                                    .toList()));
        }
        return stores;
    }

    private StoreFit store(String name, String logged, List<String> own, List<String> alsoFor) {
        return new StoreFit(
                history,
                name,
                logged,
                own,
                alsoFor,
                Stream.concat(own.stream(), alsoFor.stream())
                        .flatMap(step -> tasksOf(step).stream())
                        .toList());
    }

    private static String unused(String wanted, Set<String> taken, List<String> own) {
        String name = wanted;
        for (int i = 2; !own.contains(name) && !taken.add(name); i++) {
            name = wanted + " " + i;
        }
        return name;
    }

    /** What its units' names start with, such as Clerk, but never one person's name. */
    private String nameOf(List<String> group) {
        List<String> units = group.stream()
                .flatMap(step -> tasksOf(step).stream())
                .map(task -> task.unit)
                .distinct()
                .toList();
        List<String> stems = units.stream()
                .map(unit -> unit.replaceFirst("[\\W_]*\\d+$", ""))
                .distinct()
                .toList();
        return units.size() > 1 && stems.size() == 1 && stems.get(0).length() > 2
                ? stems.get(0)
                : group.get(0) + " and others";
    }

    private final Map<String, Map<String, Long>> units = new HashMap<>();

    /** How often each named unit served a step. Plain numbers may start again at each step, so they show nothing. */
    private Map<String, Long> unitsOf(String step) {
        return units.computeIfAbsent(
                step,
                unused -> tasksOf(step).stream()
                        .map(task -> ((namesStores ? "" : task.store) + " " + task.unit).strip())
                        .filter(name -> !name.isEmpty() && Double.isNaN(Numbers.parse(name)))
                        .collect(groupingBy(name -> name, TreeMap::new, counting())));
    }

    private boolean share(String step, String other) {
        if (!storeOf(step).isEmpty() && !storeOf(other).isEmpty()) {
            return storeOf(step).equals(storeOf(other));
        } else if (!unitsOf(step).isEmpty() && !unitsOf(other).isEmpty()) {
            return unitsOf(step).entrySet().stream()
                            .mapToDouble(unit -> Math.min(
                                    (double) unit.getValue() / tasksOf(step).size(),
                                    (double) unitsOf(other).getOrDefault(unit.getKey(), 0L)
                                            / tasksOf(other).size()))
                            .sum()
                    >= 0.5;
        }
        return Collections.disjoint(withOf(step), withOf(other)) && (handsOver(step, other) || handsOver(other, step));
    }

    private final Map<String, double[]> releases = new HashMap<>();

    private double[] releasesOf(String step) {
        return releases.computeIfAbsent(
                step,
                unused -> tasksOf(step).stream()
                        .filter(Task::isServed)
                        .mapToDouble(task -> task.released)
                        .sorted()
                        .toArray());
    }

    /** Whether many waits for one step, that its own ends do not explain, end just as another step does. */
    private boolean handsOver(String from, String to) {
        double instant = history.instant();
        double[] starts = tasksOf(to).stream()
                .filter(task -> task.isServed()
                        && task.start > task.asked + instant
                        && history.minute(task.start) % StoreFit.SLOT != 0)
                .filter(task -> task.before == null || Math.abs(task.before.released - task.start) > instant)
                .mapToDouble(task -> task.start)
                .filter(start -> !HandOvers.isAmong(start, releasesOf(to), instant))
                .toArray();
        return HandOvers.beyondChance(starts, releasesOf(from), instant) >= Math.max(10, 0.15 * starts.length);
    }
}
