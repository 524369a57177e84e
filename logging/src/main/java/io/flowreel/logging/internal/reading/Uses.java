package io.flowreel.logging.internal.reading;

import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.Sorting;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.stays.Findings;
import io.flowreel.logging.internal.stays.Problem;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes uses of what logs with no event types have in their place: a lifecycle column, or a start and an end. */
final class Uses {
    private static final Set<String> ENDS = Set.of("complete", "completed", "end", "ateabort", "piabort", "abort");

    private Uses() {}

    /** Where an activity has start rows, those and its complete rows bound a use. Any other activity is a plain step. */
    static void fromLifecycle(Rows rows, TextColumn lifecycle) {
        var words = new HashMap<Integer, String>();
        IntFunction<String> word =
                row -> words.computeIfAbsent(lifecycle.code(row), code -> Spelling.key(lifecycle.text(code)));
        Set<String> started = IntStream.range(0, rows.size())
                .filter(row -> word.apply(row).equals("start"))
                .mapToObj(row -> rows.kind(row).event())
                .collect(Collectors.toSet());
        for (int row = 0; row < rows.size(); row++) {
            if (started.contains(rows.kind(row).event())) {
                String transition = word.apply(row);
                setRole(
                        rows,
                        row,
                        transition.equals("start") ? Role.USE : ENDS.contains(transition) ? Role.USE_END : Role.NOTE);
            }
        }
    }

    /**
     * Puts rows, in which each end follows its start, in order of their starts: one step then ends before the next
     * begins, even in the same minute. A use that ends before it starts becomes notes.
     */
    static Rows inOrderOfStarts(Rows rows, List<String> notes) {
        int[] starts = IntStream.range(0, rows.size())
                .filter(row -> rows.kind(row).role() == Role.USE)
                .toArray();
        IntPredicate hasEnd = row -> row + 1 < rows.size() && rows.kind(row + 1).role() == Role.USE_END;
        Sorting.byKey(starts, row -> hasEnd.test(row) ? rows.time.get(row + 1) : Double.POSITIVE_INFINITY);
        Sorting.byKey(starts, rows.time::get);
        var findings = new Findings(rows);
        Rows sorted = rows.emptyLike();
        for (int row : starts) {
            boolean ends = hasEnd.test(row);
            if (ends && rows.time.get(row + 1) < rows.time.get(row)) {
                findings.add(Problem.ENDS_BEFORE_START, row);
                setRole(rows, row, Role.NOTE);
                setRole(rows, row + 1, Role.NOTE);
            }
            if (!ends) {
                rows.outcome.set(row, Outcomes.ONGOING);
            }
            IntStream.rangeClosed(row, ends ? row + 1 : row).forEach(own -> sorted.append(rows, own));
        }
        notes.addAll(findings.messages());
        sorted.endsAdded = true;
        return sorted;
    }

    static void setRole(Rows rows, int row, Role role) {
        rows.setKind(
                row, new Kind(role.type, rows.kind(row).event(), rows.kind(row).resource()));
    }
}
