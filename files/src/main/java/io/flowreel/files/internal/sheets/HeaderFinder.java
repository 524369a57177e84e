package io.flowreel.files.internal.sheets;

import io.flowreel.files.internal.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the header from the title rows above it. */
final class HeaderFinder {
    /** How many rows are looked at. */
    static final int ROWS = 30;

    private final Set<String> expected;

    HeaderFinder(Collection<String> expected) {
        this.expected = expected.stream().map(Spelling::key).collect(Collectors.toSet());
    }

    /** The index of the first row with the most usual headings; if none has two, of the first full row. */
    int find(List<List<String>> rows) {
        int best = 0;
        for (int i = 1; i < rows.size(); i++) {
            if (known(rows.get(i)) > known(rows.get(best))) {
                best = i;
            }
        }
        if (rows.isEmpty() || known(rows.get(best)) >= 2) {
            return best;
        }
        long widest = rows.stream().mapToLong(HeaderFinder::filled).max().orElse(0);
        return IntStream.range(0, rows.size())
                .filter(i -> filled(rows.get(i)) >= Math.min(widest, Math.max(3, widest / 2)))
                .findFirst()
                .orElse(0);
    }

    /** Whether any of some rows has three of the usual headings. */
    boolean fits(List<List<String>> rows) {
        return rows.stream().anyMatch(row -> known(row) >= 3);
    }

    /** How much a row looks like the header: its usual headings first, then its width. */
    long score(List<String> row) {
        return known(row) * 100_000 + filled(row);
    }

    private long known(List<String> row) {
        return row.stream()
                .filter(cell -> cell.length() < 100)
                .map(Spelling::key)
                .distinct()
                .filter(expected::contains)
                .count();
    }

    private static long filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
