package io.flowreel.logging.internal.pools;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.stays.RunStays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** How many units the pools of a log have: as given, as the log describes, or else the most seen in any of its runs. */
public final class UnitCounts {
    private final Map<String, Integer> given;
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, Integer> highest = new LinkedHashMap<>();
    private final Map<String, String> over = new LinkedHashMap<>();

    public UnitCounts(Map<String, Integer> given) {
        this.given = given;
        given.forEach((name, units) -> {
            if (units < 0 || units > 1_000_000) {
                throw new InputException("The capacity of " + Phrases.quoted(name)
                        + " must be from 0 to 1,000,000, but was " + units + ".");
            }
        });
    }

    /** The names that a pool answers to: its own, and its steps' with or without {@code _begins}. */
    public static List<String> namesOf(Pool pool) {
        return Stream.concat(
                        Stream.of(pool.name),
                        pool.stages.stream()
                                .flatMap(stage -> Stream.of(stage.event, stage.event.replaceFirst("_begins$", ""))))
                .distinct()
                .toList();
    }

    /** The capacity that was given for a pool. {@code n_cubicles} serves for {@code cubicles}. */
    public OptionalInt given(Pool pool) {
        return given.entrySet().stream()
                .filter(entry -> namesOf(pool).stream().anyMatch(name -> means(entry.getKey(), name)))
                .mapToInt(Map.Entry::getValue)
                .findFirst();
    }

    private static boolean means(String given, String name) {
        return Spelling.key(given).equals(Spelling.key(name))
                || Spelling.key(given).equals("n" + Spelling.key(name));
    }

    /** Adds the pools of a run, each fitted to the capacity that is given for it. */
    public void add(Pools pools, RunStays run) {
        for (Pool pool : pools.all()) {
            given(pool).ifPresent(capacity -> pools.fit(pool, capacity));
            add(pool, run);
        }
    }

    private void add(Pool pool, RunStays run) {
        if (!given.isEmpty()) {
            names.addAll(namesOf(pool));
        }
        highest.merge(pool.name, pool.size, Math::max);
        int capacity = given(pool).orElse(pool.size);
        if (capacity < pool.size && capacity < pool.mostAtOnce()) {
            var units = new HashSet<String>();
            String example = Arrays.stream(pool.uses)
                    .filter(stay -> units.add(run.unit(stay)) && units.size() > capacity)
                    .mapToObj(stay -> " (" + run.rows().place(run.row(stay)) + ")")
                    .findFirst()
                    .orElse("");
            over.putIfAbsent(
                    pool.name,
                    run.rows().prefix() + Phrases.quoted(pool.name) + " has " + pool.size + " units" + example
                            + ", but its capacity is given as " + capacity + ". All " + pool.size
                            + " are counted. Check --capacity and the resource_id column.");
        }
    }

    /** The units to count for a pool, once every run has been added: never fewer than the log mentions. */
    public int size(Pool pool) {
        return Math.max(pool.size, given(pool).orElse(pool.changes.isEmpty() ? highest.getOrDefault(pool.name, 0) : 0));
    }

    public Map<String, Integer> highestSeen() {
        return highest;
    }

    public List<String> problems() {
        var problems = new ArrayList<>(over.values());
        given.keySet().stream()
                .filter(wanted -> names.stream().noneMatch(name -> means(wanted, name)))
                .forEach(wanted -> problems.add("A capacity is given for " + Phrases.quoted(wanted)
                        + ", which is no resource or step here." + Spelling.suggestion(wanted, names)
                        + (highest.isEmpty() ? "" : " There are " + Phrases.listed(highest.keySet(), 8) + ".")));
        return problems;
    }

    /** Says that numbers of units, given as {@code name=n}, had to be assumed. */
    public static String assumed(Collection<String> pairs) {
        return "Numbers of units are the highest seen in the log (" + Phrases.listed(pairs, 8)
                + "), and each is taken to be there all the time. If there are more or fewer, give them with --capacity NAME=N.";
    }
}
