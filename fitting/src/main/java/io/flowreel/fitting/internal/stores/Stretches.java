package io.flowreel.fitting.internal.stores;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives each half hour of the week a state, at the least cost, where every change of state also has a price. The days are
 * all alike, or alike but for the weekend, or each their own, whichever is cheapest.
 *
 * @param varies whether the state may change at all
 */
record Stretches(double price, boolean varies) {
    private static final int IN_A_DAY = StoreFit.SLOTS / 7;
    /** A pattern with more changes in a day would be noise, and too long to read. */
    private static final int MOST_CHANGES = 6;

    private static final List<List<List<Integer>>> GROUPINGS = List.of(
            List.of(List.of(0, 1, 2, 3, 4, 5, 6)),
            List.of(List.of(0, 1, 2, 3, 4), List.of(5, 6)),
            IntStream.range(0, 7).mapToObj(List::of).toList());

    /** The cost leaves out the prices, which are {@code paid}. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    record Choice(int[] states, double cost, double paid, List<List<Integer>> grouping) {}

    /** Takes the cost of each state for some half hours together. */
    Choice cheapest(Function<List<Integer>, double[]> costs) {
        Choice best = null;
        for (List<List<Integer>> grouping : varies ? GROUPINGS : GROUPINGS.subList(0, 1)) {
            int[] states = new int[StoreFit.SLOTS];
            double cost = 0;
            double paid = price * (grouping.size() - 1);
            for (List<Integer> days : grouping) {
                double[][] table = table(costs, days);
                int[] day = path(table, varies ? price : Double.MAX_VALUE);
                for (double dearer = 2 * price; changes(day) > MOST_CHANGES; dearer *= 2) {
                    day = path(table, dearer);
                }
                for (int slot = 0; slot < IN_A_DAY; slot++) {
                    cost += table[slot][day[slot]];
                    for (int each : days) {
                        states[each * IN_A_DAY + slot] = day[slot];
                    }
                }
                paid += price * changes(day);
            }
            // Finer groups explain any record a little better, since each half hour has its own chance of starting.
            var choice = new Choice(states, cost, paid, grouping);
            if (best == null || cost + paid < priced(costs, best, grouping)) {
                best = choice;
            }
        }
        return requireNonNull(best);
    }

    /** What an earlier choice costs when it is reckoned by finer groups. */
    private static double priced(Function<List<Integer>, double[]> costs, Choice choice, List<List<Integer>> grouping) {
        return choice.paid + sum(costs, grouping, slot -> choice.states[slot]);
    }

    /** The cost of one state throughout, less the prices that a choice has paid, reckoned as that choice was. */
    double constant(Function<List<Integer>, double[]> costs, int state, Choice choice) {
        return sum(costs, choice.grouping, slot -> state) - choice.paid;
    }

    private static double sum(
            Function<List<Integer>, double[]> costs, List<List<Integer>> grouping, IntUnaryOperator state) {
        double sum = 0;
        for (List<Integer> days : grouping) {
            double[][] table = table(costs, days);
            for (int slot = 0; slot < IN_A_DAY; slot++) {
                sum += table[slot][state.applyAsInt(days.get(0) * IN_A_DAY + slot)];
            }
        }
        return sum;
    }

    private static double[][] table(Function<List<Integer>, double[]> costs, List<Integer> days) {
        return IntStream.range(0, IN_A_DAY)
                .mapToObj(slot -> costs.apply(
                        days.stream().map(day -> day * IN_A_DAY + slot).toList()))
                .toArray(double[][]::new);
    }

    private static int changes(int[] day) {
        return (int) IntStream.range(0, day.length)
                .filter(slot -> day[slot] != day[(slot + 1) % day.length])
                .count();
    }

    /** Viterbi's algorithm over three such days, of which the middle one is given, so that midnight is no edge. */
    private static int[] path(double[][] table, double price) {
        double[][] best = new double[3 * IN_A_DAY][];
        best[0] = table[0].clone();
        for (int i = 1; i < best.length; i++) {
            double[] before = best[i - 1];
            double changing = before[lowest(before)] + price;
            double[] own = table[i % IN_A_DAY];
            best[i] = IntStream.range(0, own.length)
                    .mapToDouble(state -> own[state] + Math.min(before[state], changing))
                    .toArray();
        }
        int[] path = new int[best.length];
        path[best.length - 1] = lowest(best[best.length - 1]);
        for (int i = best.length - 2; i >= 0; i--) {
            int other = lowest(best[i]);
            path[i] = best[i][path[i + 1]] <= best[i][other] + price ? path[i + 1] : other;
        }
        return Arrays.copyOfRange(path, IN_A_DAY, 2 * IN_A_DAY);
    }

    private static int lowest(double[] costs) {
        int lowest = 0;
        for (int i = 1; i < costs.length; i++) {
            lowest = costs[i] < costs[lowest] ? i : lowest;
        }
        return lowest;
    }
}
