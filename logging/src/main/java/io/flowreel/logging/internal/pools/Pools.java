package io.flowreel.logging.internal.pools;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.stays.Problem;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Role;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/** Sorts a run's uses into pools, and gives each use the number of its unit. */
public final class Pools {
    /** Numeric ids beyond this are names, such as rooms 101 to 104, unless the pool is really that large. */
    private static final int LARGEST_SPARSE_ID = 100;

    private final RunStays run;
    private final Rows rows;
    private final Map<String, Pool> byName = new LinkedHashMap<>();
    private final Map<String, Pool> byEvent = new HashMap<>();
    private final Set<Stage> mixed = new HashSet<>();
    private final int[] units;

    public Pools(RunStays run, List<Stage> stages) {
        this.run = run;
        rows = run.rows();
        units = new int[run.size()];
        var stateRows = new HashMap<Pool, IntArrayList>();
        var ofKind = new IntArrayList[rows.kinds().size()];
        for (int row : run.unitStates()) {
            if (rows.unit.code(row) != 0) {
                int kind = rows.kindNumberAt(row);
                if (ofKind[kind] == null) {
                    Pool pool = byName.computeIfAbsent(rows.kind(row).resource(), Pool::new);
                    ofKind[kind] = stateRows.computeIfAbsent(pool, unused -> new IntArrayList());
                }
                ofKind[kind].add(row);
            }
        }
        stages.stream().filter(stage -> stage.role == Role.USE).forEach(this::add);
        for (Pool pool : byName.values()) {
            pool.gatherUses();
            number(pool, stateRows.getOrDefault(pool, new IntArrayList()).toIntArray());
        }
    }

    public Collection<Pool> all() {
        return byName.values();
    }

    /** The pool of a step that uses units. */
    public Pool of(Stage stage) {
        return ofEvent(stage.event);
    }

    public Pool ofEvent(String event) {
        return requireNonNull(byEvent.get(event));
    }

    /** The number of the unit that a use is on. */
    public int unit(int stay) {
        return units[stay];
    }

    /**
     * Makes a pool with more names than its capacity into that many posts, if no more are ever in use: three nurses may take
     * turns at one.
     */
    public void fit(Pool pool, int capacity) {
        if (capacity < pool.size && pool.hasIds && pool.changes.isEmpty() && mostInUse(pool) <= capacity) {
            Arrays.stream(pool.uses).forEach(stay -> units[stay] = 0);
            pool.ids.clear();
            pool.hasIds = false;
            pool.size = 0;
            takeLowestFree(pool);
        }
    }

    private int mostInUse(Pool pool) {
        var ends = new PriorityQueue<Double>();
        int most = 0;
        for (int stay : pool.uses) {
            while (!ends.isEmpty() && ends.element() <= run.start(stay)) {
                ends.remove();
            }
            ends.add(run.end(stay));
            most = Math.max(most, ends.size());
        }
        return most;
    }

    private void add(Stage stage) {
        int kind = run.kindNumber(stage.stays[0]);
        String resource = run.kind(stage.stays[0]).resource();
        // A step with several resources, such as the names of staff, is a pool of those.
        for (int stay : stage.stays) {
            if (run.kindNumber(stay) != kind) {
                mixed.add(stage);
                break;
            }
        }
        Pool pool =
                byName.computeIfAbsent(resource.isEmpty() || mixed.contains(stage) ? stage.event : resource, Pool::new);
        pool.stages.add(stage);
        byEvent.put(stage.event, pool);
    }

    private void number(Pool pool, int[] stateRows) {
        var ids = new Ids();
        for (Stage stage : pool.stages) {
            boolean isMixed = mixed.contains(stage);
            for (int stay : stage.stays) {
                units[stay] = isMixed
                        ? ids.of((run.kind(stay).resource() + " " + run.unit(stay)).strip())
                        : ids.withCode(run.unitCode(stay));
            }
        }
        int[] stateUnits = new int[stateRows.length];
        for (int i = 0; i < stateRows.length; i++) {
            stateUnits[i] = ids.withCode(rows.unit.code(stateRows[i]));
        }
        var seen = new HashMap<>(ids.indexes);
        boolean anyWithout = seen.remove("") != null;
        pool.hasIds = !seen.isEmpty();
        assignNumbers(pool, seen);
        int[] numbers = new int[ids.indexes.size()];
        ids.indexes.forEach((id, index) -> numbers[index] = seen.getOrDefault(id, 0));
        for (int stay : pool.uses) {
            units[stay] = numbers[units[stay]];
        }
        for (int i = 0; i < stateRows.length; i++) {
            int row = stateRows[i];
            pool.changes.add(new Pool.Change(
                    rows.time.get(row), numbers[stateUnits[i]], rows.kind(row).event()));
        }
        if (anyWithout) {
            takeLowestFree(pool);
        }
        if (pool.hasIds) {
            findSecondHolders(pool);
        }
    }

    /** The different ids of a pool's units, each with an index. */
    private final class Ids {
        final Map<String, Integer> indexes = new HashMap<>();

        /** The index plus one, for the small numbers that most ids are. */
        private final int[] byCode = new int[256];

        int of(String id) {
            return indexes.computeIfAbsent(id, unused -> indexes.size());
        }

        int withCode(int code) {
            if (code < 0 || code >= byCode.length) {
                return of(rows.unit.text(code));
            }
            if (byCode[code] == 0) {
                byCode[code] = of(rows.unit.text(code)) + 1;
            }
            return byCode[code] - 1;
        }
    }

    private void findSecondHolders(Pool pool) {
        double[] heldUntil = new double[pool.size + 1];
        Arrays.fill(heldUntil, Double.NEGATIVE_INFINITY);
        for (int stay : pool.uses) {
            if (heldUntil[unit(stay)] > run.start(stay) && run.end(stay) > run.start(stay)) {
                run.findings().add(rows.ofSteps ? Problem.SHARED_UNIT : Problem.TWO_HOLDERS, run.row(stay));
            }
            heldUntil[unit(stay)] = Math.max(heldUntil[unit(stay)], run.end(stay));
        }
    }

    private void assignNumbers(Pool pool, Map<String, Integer> seen) {
        var range = seen.keySet().stream().mapToInt(Numbers::plainWhole).summaryStatistics();
        // In a table of steps, room 8 does not mean that there are seven others.
        int largest = rows.ofSteps
                ? seen.size() - 1 + Math.min(1, range.getMin())
                : Math.max(LARGEST_SPARSE_ID, 3 * seen.size());
        if (!seen.isEmpty() && range.getMin() >= 0 && range.getMax() <= largest) {
            int shift = range.getMin() == 0 ? 1 : 0;
            seen.replaceAll((id, unused) -> Integer.parseInt(id) + shift);
            pool.size = range.getMax() + shift;
            IntStream.range(0, shift * pool.size).forEach(id -> pool.ids.add(Integer.toString(id)));
        } else {
            seen.keySet().stream().sorted(NaturalOrder.OF_NAMES).forEach(pool.ids::add);
            pool.ids.forEach(id -> seen.put(id, ++pool.size));
        }
    }

    private void takeLowestFree(Pool pool) {
        var busy = new BitSet();
        var open = new PriorityQueue<Integer>(Comparator.comparingDouble(run::end));
        for (int stay : pool.uses) {
            while (!open.isEmpty() && run.end(open.element()) <= run.start(stay)) {
                busy.clear(unit(open.remove()));
            }
            if (unit(stay) == 0) {
                units[stay] = busy.nextClearBit(1);
            }
            busy.set(unit(stay));
            open.add(stay);
            pool.size = Math.max(pool.size, unit(stay));
        }
    }
}
