package io.flowreel.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Measurements of several sides, which take turns so that a busy moment of the machine falls on all alike. */
record Rounds(Map<String, double[]> values) {
    static Rounds of(Map<String, Side> sides) {
        return of(sides, 4, 9);
    }

    /** For work that takes many seconds, and starts cold each time. */
    static Rounds few(Map<String, Side> sides) {
        return of(sides, 1, 5);
    }

    private static Rounds of(Map<String, Side> sides, int warmUp, int measured) {
        var values = new TreeMap<String, double[]>();
        try {
            for (int round = -warmUp; round < measured; round++) {
                for (Map.Entry<String, Side> side : new TreeMap<>(sides).entrySet()) {
                    values.computeIfAbsent(side.getKey(), unused -> new double[measured])[Math.max(0, round)] =
                            side.getValue().measure();
                }
            }
        } finally {
            sides.values().forEach(Side::close);
        }
        values.forEach((name, own) -> System.err.printf(
                Locale.ROOT,
                "  %s: median %.3g%n",
                name,
                Arrays.stream(own).sorted().toArray()[measured / 2]));
        return new Rounds(values);
    }

    /** Prints one side's value over another's, round by round. */
    Rounds ratio(String work, String over, String under, Goal goal) {
        goal.print(
                work,
                IntStream.range(0, requireNonNull(values.get(over)).length)
                        .mapToDouble(round ->
                                requireNonNull(values.get(over))[round] / requireNonNull(values.get(under))[round])
                        .toArray());
        return this;
    }

    void value(String work, String side, Goal goal) {
        goal.print(work, requireNonNull(values.get(side)));
    }
}
