package io.flowreel.fitting.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.files.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds time in one step that was really a wait for the next, as in a theatre when recovery is full. The log has no wait there, but
 * the move comes just as the next store frees a unit. When those patients were ready is not recorded, so it is drawn from the others' times.
 */
final class HiddenBlocking {
    private static final int FEWEST = 10;

    private HiddenBlocking() {}

    /** Moves the ends of the steps that were prolonged, and says which. */
    static List<String> find(History history) {
        var notes = new ArrayList<String>();
        double instant = history.instant();
        history.byStep().forEach((step, tasks) -> {
            List<Task> uses = tasks.stream().filter(task -> task.isUse).toList();
            List<Task> moves = uses.stream()
                    .filter(task -> task.before != null
                            && task.before.isUse
                            && !task.before.step.equals(step)
                            && Math.abs(task.before.released - task.start) <= instant)
                    .toList();
            if (moves.size() < FEWEST || moves.stream().anyMatch(task -> task.start > task.asked + instant)) {
                return;
            }
            Steps inUse = Task.inUse(uses, task -> task.released - instant);
            double most = inUse.peak(Double.NEGATIVE_INFINITY, history.until());
            Predicate<Task> wasFull = task -> inUse.at(task.start - 2 * instant) == most;
            Set<Task> held = moves.stream().filter(wasFull).collect(Collectors.toSet());
            // Were nobody held, about as many would move an instant after that, and many would overfill it.
            long later = moves.stream()
                    .filter(task -> !wasFull.test(task) && inUse.at(task.start - 4 * instant) == most)
                    .count();
            if (held.size() >= FEWEST + 3 * later) {
                Map<String, double[]> usual = moves.stream()
                        .filter(wasFull.negate())
                        .map(task -> requireNonNull(task.before))
                        .collect(groupingBy(
                                task -> task.step,
                                Collectors.collectingAndThen(
                                        Collectors.toList(),
                                        some -> some.stream()
                                                .mapToDouble(task -> task.end - task.start)
                                                .sorted()
                                                .toArray())));
                var random = new Random(1);
                // Each was ready after the last who found room, and after those who moved before them.
                double since = Double.NEGATIVE_INFINITY;
                for (Task task : uses.stream()
                        .sorted(Comparator.comparingDouble(each -> each.start))
                        .toList()) {
                    if (held.contains(task)) {
                        moveReadiness(task, usual.getOrDefault(task.previousStep(), new double[0]), since, random);
                    }
                    since = Math.max(since, task.asked);
                }
                notes.add(
                        Numbers.count(held.size(), "patient", "patients") + " moved to " + step
                                + " just as it had room again, and are taken to have been blocked in the step before. How long for is estimated.");
            }
        });
        return notes;
    }

    private static void moveReadiness(Task task, double[] usual, double since, Random random) {
        Task before = requireNonNull(task.before);
        int first = Samples.atMost(usual, since - before.start);
        int end = Samples.atMost(usual, before.end - before.start);
        before.end = first < end
                ? before.start + usual[random.nextInt(first, end)]
                : (Math.max(since, before.start) + before.end) / 2;
        task.ready = before.end;
        task.asked = before.end;
    }
}
