package io.flowreel.fitting.internal.discovery;

import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.StepTerms;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** How long people wait at one step before they leave, and how long a queue they will not join. */
record GivingUp(History history, List<Task> tasks, Variations step) {
    void fitPatience() {
        ToDoubleFunction<Task> wait = task -> Math.min(task.start, history.until()) - task.ready;
        List<Task> waited = tasks.stream()
                .filter(task -> task.fate == Task.Fate.RENEGED
                        || (task.fate != Task.Fate.BALKED && wait.applyAsDouble(task) > history.instant()))
                .toList();
        forEachKind(
                waited,
                Task.Fate.RENEGED,
                wait,
                some -> new StepTerms(
                        null,
                        null,
                        null,
                        step.distribution(some.stream()
                                .map(task -> new Variations.Length(
                                        task, wait.applyAsDouble(task), task.fate == Task.Fate.RENEGED))
                                .toList()),
                        null,
                        null,
                        null));
    }

    void fitBalking(List<Task> ofStore) {
        Steps queue = Steps.counting(
                ofStore.stream().mapToDouble(task -> task.asked).sorted().toArray(),
                ofStore.stream().mapToDouble(task -> task.start).toArray());
        List<Task> faced = tasks.stream()
                .filter(task -> task.fate == Task.Fate.BALKED || task.start > task.asked + history.instant())
                .toList();
        forEachKind(faced, Task.Fate.BALKED, task -> 1, some -> {
            // As many would be turned away at this length as were.
            double[] seen = some.stream()
                    .mapToDouble(task -> queue.at(task.asked) - (task.fate == Task.Fate.BALKED ? 0 : 1))
                    .sorted()
                    .toArray();
            int balked = (int)
                    some.stream().filter(task -> task.fate == Task.Fate.BALKED).count();
            return new StepTerms(
                    null,
                    null,
                    null,
                    null,
                    (int) Math.max(0, seen[Math.min(seen.length - 1, seen.length - balked + balked / 10)]),
                    null,
                    null);
        });
    }

    /** Sets terms for everyone, or for each kind that gives up if the kinds clearly differ in how readily they do. */
    private void forEachKind(
            List<Task> atRisk, Task.Fate fate, ToDoubleFunction<Task> exposure, Function<List<Task>, StepTerms> terms) {
        ToDoubleFunction<List<Task>> count =
                some -> (double) some.stream().filter(task -> task.fate == fate).count();
        ToDoubleFunction<List<Task>> rate = some ->
                count.applyAsDouble(some) / (some.stream().mapToDouble(exposure).sum() + 1e-12);
        if (count.applyAsDouble(atRisk) == 0) {
            return;
        }
        Map<String, List<Task>> kinds =
                atRisk.stream().collect(groupingBy(task -> task.visit.kind, TreeMap::new, Collectors.toList()));
        boolean othersNeverWait = kinds.size()
                < tasks.stream().map(task -> task.visit.kind).distinct().count();
        kinds.values().removeIf(some -> count.applyAsDouble(some) == 0);
        double surprise = 2
                * kinds.values().stream()
                        .mapToDouble(some -> count.applyAsDouble(some)
                                * Math.log(rate.applyAsDouble(some) / rate.applyAsDouble(atRisk)))
                        .sum();
        if (othersNeverWait || surprise > 8 + 3 * kinds.size()) {
            kinds.forEach((kind, some) -> step.byKind.add(kind, terms.apply(some)));
        } else {
            step.add(terms.apply(atRisk));
        }
    }

    /** Where most who give up go next; empty if they leave. */
    String otherwise() {
        return Routes.counts(tasks.stream()
                        .filter(task -> task.gaveUp() && task.isFollowed())
                        .map(Task::nextStep))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }
}
