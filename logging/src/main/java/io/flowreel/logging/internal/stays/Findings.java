package io.flowreel.logging.internal.stays;

import io.flowreel.logging.internal.columns.Rows;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The problems found in a log, counted, with the first few rows of each. */
public final class Findings {
    private static final int EXAMPLES = 3;

    private final Rows rows;
    private final Map<Problem, Long> counts = new EnumMap<>(Problem.class);
    private final Map<Problem, List<String>> places = new EnumMap<>(Problem.class);

    public Findings(Rows rows) {
        this.rows = rows;
    }

    public void add(Problem problem, int row) {
        counts.merge(problem, 1L, Long::sum);
        List<String> examples = examples(problem);
        if (examples.size() < EXAMPLES) {
            examples.add(rows.place(row));
        }
    }

    /** Takes in the findings of another run of the same log. */
    public void addAll(Findings other) {
        other.counts.forEach((problem, count) -> {
            counts.merge(problem, count, Long::sum);
            List<String> examples = examples(problem);
            other.examples(problem).stream()
                    .limit(EXAMPLES - (long) examples.size())
                    .forEach(examples::add);
        });
    }

    private List<String> examples(Problem problem) {
        return places.computeIfAbsent(problem, unused -> new ArrayList<>());
    }

    /** One sentence or two for each kind of problem. */
    public List<String> messages() {
        return counts.entrySet().stream()
                .map(found -> rows.prefix() + found.getKey().message(found.getValue(), examples(found.getKey())))
                .toList();
    }
}
