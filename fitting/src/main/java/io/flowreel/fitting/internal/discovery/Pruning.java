package io.flowreel.fitting.internal.discovery;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.Patients;
import io.flowreel.fitting.internal.models.StepSpec;
import io.flowreel.fitting.internal.models.StepTerms;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps a model short: rare steps are pooled before the fit, and steps that no route then reaches are left out. */
final class Pruning {
    private static final int MOST_STEPS = 30;
    private static final int FEWEST_VISITS = 5;

    private Pruning() {}

    /** Gives rare steps one name, and says what was done. */
    static Optional<String> poolRareSteps(History history) {
        Map<String, List<Task>> steps = history.byStep();
        List<String> common = steps.keySet().stream()
                .sorted(Comparator.comparing(
                        step -> -requireNonNull(steps.get(step)).size()))
                .filter(step -> requireNonNull(steps.get(step)).stream()
                                .map(task -> task.visit)
                                .distinct()
                                .count()
                        >= FEWEST_VISITS)
                .limit(MOST_STEPS)
                .toList();
        steps.keySet().removeAll(common);
        steps.values().forEach(tasks -> tasks.forEach(task -> task.step = "other steps"));
        return steps.isEmpty()
                ? Optional.empty()
                : Optional.of(Numbers.count(steps.size(), "rare step is", "rare steps are")
                        + " pooled as \"other steps\", with "
                        + Numbers.count(
                                steps.values().stream().mapToInt(List::size).sum(), "row", "rows") + " in all.");
    }

    /** The steps that some route reaches. */
    static Set<String> reached(Map<String, Patients> kinds, Map<String, StepSpec> steps) {
        var reached = new LinkedHashSet<String>();
        var open = new ArrayDeque<String>();
        kinds.values().forEach(kind -> open.addAll(kind.first().keySet()));
        while (!open.isEmpty()) {
            String name = open.remove();
            StepSpec step = requireNonNull(steps.get(name));
            if (reached.add(name)) {
                Stream.of(
                                Stream.of(step.terms()),
                                step.after().values().stream(),
                                kinds.values().stream().map(kind -> kind.steps().getOrDefault(name, StepTerms.NONE)))
                        .flatMap(terms -> terms)
                        .map(StepTerms::next)
                        .filter(Objects::nonNull)
                        .forEach(next -> open.addAll(next.keySet()));
                open.addAll(step.otherwise().isEmpty() ? List.of() : List.of(step.otherwise()));
            }
        }
        return reached;
    }

    /** A step with no word of those that are left out. */
    static StepSpec within(StepSpec step, Set<String> steps) {
        var after = new LinkedHashMap<>(step.after());
        after.keySet().removeIf(key -> !steps.containsAll(StepSpec.stepsIn(key, steps)));
        return new StepSpec(
                step.store(),
                step.with(),
                step.time(),
                step.delay(),
                step.priority(),
                step.patience(),
                step.balkAt(),
                step.overlap(),
                step.next(),
                step.order(),
                step.pauses(),
                step.blocks(),
                step.keeps().stream().filter(steps::contains).toList(),
                step.otherwise(),
                after);
    }
}
