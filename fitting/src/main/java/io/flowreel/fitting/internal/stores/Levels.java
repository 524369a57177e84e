package io.flowreel.fitting.internal.stores;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds from a store's {@link Chances} when it is closed, and how many units it has when it is open. */
final class Levels {
    /** Starts are this many times rarer in a store that is full or closed. They happen, since real records have slips and extra beds. */
    private static final double RARER = 30;
    /** The logarithm of how much likelier a size must make the record before it is believed. */
    private static final double PROOF = 10;

    private static final double MOST_STARTS_WHEN_CLOSED = 0.03;

    private final Chances chances;
    private final int states;
    private final double usual;
    private final Stretches stretches;

    Levels(Chances chances) {
        this.chances = chances;
        states = chances.started[0].length + 1;
        double starts = total(chances.started, slot -> true);
        double all = starts + total(chances.waited, slot -> true);
        usual = (starts + 0.5) / (all + 1);
        stretches = new Stretches(3 * Math.log(starts + 3), chances.store.history.showsHours());
    }

    private static double total(int[][] counts, IntPredicate slots) {
        return IntStream.range(0, counts.length)
                .filter(slots)
                .flatMap(slot -> IntStream.of(counts[slot]))
                .asLongStream()
                .sum();
    }

    private static double cost(double starts, double waits, double chance) {
        return -starts * Math.log(chance) - waits * Math.log1p(-chance);
    }

    /** 0 for each half hour in which it is closed, and 1 for the rest. */
    int[] open() {
        int[] putDown = chances.putDown();
        int[] open = stretches
                .cheapest(slots -> {
                    double starts = total(chances.started, slots::contains);
                    double waits = total(chances.waited, slots::contains)
                            + slots.stream().mapToInt(slot -> putDown[slot]).sum();
                    return new double[] {cost(starts, waits, usual / RARER) + 1e-3, cost(starts, waits, usual)};
                })
                .states();
        if (IntStream.of(open).sum() == 0
                || total(chances.started, slot -> open[slot] == 0)
                        > MOST_STARTS_WHEN_CLOSED * total(chances.started, slot -> true)) {
            Arrays.fill(open, 1);
        }
        // If it closes at all, it is closed on days with no starts, and from midnight to a known closure. Evenings stay
        // open, for overtime.
        int day = StoreFit.SLOTS / 7;
        for (int midnight = 0;
                midnight < StoreFit.SLOTS && IntStream.of(open).anyMatch(each -> each == 0);
                midnight += day) {
            int end = midnight + day;
            int firstStart = IntStream.range(midnight, end)
                    .filter(slot -> IntStream.of(chances.started[slot]).sum() > 0)
                    .findFirst()
                    .orElse(end);

            Arrays.fill(
                    open,
                    midnight,
                    firstStart == end && chances.store.history.coversAWeek()
                            ? end
                            : IntStream.range(midnight, firstStart)
                                    .filter(slot -> open[slot] == 0)
                                    .max()
                                    .orElse(midnight),
                    0);
        }
        return open;
    }

    /** The number on in each half hour, if the record proves a limit. */
    Optional<int[]> sizes(int[] open) {
        Function<List<Integer>, double[]> costs = slots ->
                costOfEachSize(slots.stream().filter(slot -> open[slot] == 1).toList());
        Stretches.Choice limited = stretches.cheapest(costs);
        if (stretches.constant(costs, states - 1, limited) - limited.cost() < PROOF) {
            return Optional.empty();
        }
        // A size that was never reached in some hours is at least the most that were in use.
        int most = chances.store.mostInUse();
        return Optional.of(IntStream.range(0, StoreFit.SLOTS)
                .map(slot -> open[slot] * Math.max(1, Math.min(most, limited.states()[slot])))
                .toArray());
    }

    /** The last is the cost of having no limit. */
    private double[] costOfEachSize(List<Integer> slots) {
        double[] starts = new double[states];
        double[] waits = new double[states];
        for (int size = 1; size < states; size++) {
            starts[size] = starts[size - 1];
            waits[size] = waits[size - 1];
            for (int slot : slots) {
                starts[size] += chances.started[slot][size - 1];
                waits[size] += chances.waited[slot][size - 1];
            }
        }
        double[] costs = new double[states];
        costs[0] = 1e12;
        for (int size = 1; size < states; size++) {
            double chance = (starts[size] + 2 * usual) / (starts[size] + waits[size] + 2);
            costs[size] = cost(starts[size], waits[size], chance)
                    + cost(starts[states - 1] - starts[size], waits[states - 1] - waits[size], chance / RARER);
        }
        return costs;
    }
}
