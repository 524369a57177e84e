package io.flowreel.logging.internal.guessing;

import io.flowreel.files.internal.dates.DateText;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.times.Notation;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column's heading and first cells, from which its meaning is guessed. */
final class Sample {
    /** How many cells are enough to tell what a column holds. */
    private static final int TRIED = 200;

    final int index;
    final Heading heading;

    /** By row; empty where the value is missing. */
    final List<String> cells = new ArrayList<>();

    private @Nullable List<String> tried;
    private @Nullable Set<String> distinct;

    Sample(int index, String heading) {
        this.index = index;
        this.heading = Heading.of(heading);
    }

    String name() {
        return heading.text();
    }

    /** Cells that are not missing, from all through the sample. */
    List<String> tried() {
        if (tried == null) {
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            int step = 1 + filled.size() / TRIED;
            tried = IntStream.iterate(0, i -> i < filled.size(), i -> i + step)
                    .mapToObj(filled::get)
                    .filter(cell -> !Notation.meansMissing(cell))
                    .toList();
        }
        return tried;
    }

    /** The share of the values that pass a test; 0 if there are none. */
    double share(Predicate<String> test) {
        return (double) tried().stream().filter(test).count() / Math.max(1, tried().size());
    }

    Set<String> distinct() {
        if (distinct == null) {
            distinct = new LinkedHashSet<>(cells);
            distinct.remove("");
        }
        return distinct;
    }

    /** The share of the rows that have a value. */
    double filled() {
        return (double) cells.stream().filter(cell -> !cell.isEmpty()).count() / Math.max(1, cells.size());
    }

    /** Whether many rows have a value that an earlier row has. */
    boolean repeats() {
        return distinct().size() < 0.9 * filled() * cells.size();
    }

    boolean holdsNumbers() {
        return share(cell -> !Double.isNaN(number(cell))) >= 0.7;
    }

    /** Whether the values are numbers that seldom fall from one row to the next, as a log's times do. */
    boolean mostlyRises() {
        double[] values = cells.stream().mapToDouble(Sample::number).toArray();
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        return holdsNumbers() && distinct().size() > 1 && 3 * falls < values.length - 1;
    }

    /** Whether the values could be names or ids: they are neither times nor measurements. */
    boolean holdsNames() {
        return filled() >= 0.5
                && share(cell -> DateText.parse(cell) != null
                                || !Double.isNaN(DateText.timeAlone(cell))
                                || number(cell) % 1 > 0)
                        < 0.5;
    }

    /** For each value here that is in several rows, whether another column is the same in them all. */
    DoubleSummaryStatistics decides(List<String> other) {
        var groups = new HashMap<String, List<String>>();
        for (int row = 0; row < cells.size(); row++) {
            groups.computeIfAbsent(cells.get(row), unused -> new ArrayList<>()).add(other.get(row));
        }
        groups.remove("");
        return groups.values().stream()
                .filter(group -> group.size() > 1)
                .mapToDouble(group -> Set.copyOf(group).size() == 1 ? 1 : 0)
                .summaryStatistics();
    }

    static double number(String cell) {
        double plain = Numbers.parse(cell);
        return Double.isNaN(plain)
                ? Numbers.parse(cell.replaceAll("[., '\\u00a0\\u202f](?=\\d{3}(?:\\D|$))", "")
                        .replace(',', '.')
                        .replace('\u2212', '-'))
                : plain;
    }
}
