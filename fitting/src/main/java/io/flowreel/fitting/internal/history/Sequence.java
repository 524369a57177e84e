package io.flowreel.fitting.internal.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Works out how the tasks of each visit follow one another: in turn, overlapping, inside another, or with a unit blocked. */
final class Sequence {
    private static final double NEARLY_ALWAYS = 0.9;
    private static final int FEWEST = 5;

    private final double instant;
    final Map<String, List<String>> keeps = new HashMap<>();

    Sequence(List<Visit> visits, double instant) {
        this.instant = instant;
        for (Visit visit : visits) {
            visit.tasks.sort(Comparator.comparingDouble(
                            (Task task) -> task.start < Double.POSITIVE_INFINITY ? task.start : Double.MAX_VALUE)
                    .thenComparingDouble(task -> task.end));
            visit.link();
        }
        findKept(visits);
        visits.forEach(this::order);
    }

    private static double first(Task task) {
        return Double.isNaN(task.asked) ? task.start : task.asked;
    }

    private boolean isInside(Task inner, Task outer) {
        return outer.isUse
                && !inner.step.equals(outer.step)
                && first(inner) < outer.end - instant
                && inner.end <= outer.end + instant
                && inner.start < outer.end - instant;
    }

    private void findKept(List<Visit> visits) {
        // For each pair of steps, how often the second was inside the first, and how often it was the first one after
        // it.
        var counts = new LinkedHashMap<List<String>, int[]>();
        visits.stream()
                .filter(Visit::isOver)
                .flatMap(visit -> visit.tasks.stream())
                .filter(task -> task.isUse)
                .forEach(outer -> {
                    for (Task inner = outer.next; inner != null; inner = inner.next) {
                        boolean inside = isInside(inner, outer)
                                || (inner.gaveUp()
                                        && inner.end <= outer.end + instant
                                        && inner.asked < outer.end - instant);
                        counts.computeIfAbsent(List.of(outer.step, inner.step), unused -> new int[2])[inside ? 0 : 1]++;
                        if (!inside) {
                            break;
                        }
                    }
                });
        counts.forEach((pair, count) -> {
            if (count[0] >= FEWEST && count[0] >= NEARLY_ALWAYS * (count[0] + count[1])) {
                keeps.computeIfAbsent(pair.get(0), unused -> new ArrayList<>()).add(pair.get(1));
            }
        });
    }

    private void order(Visit visit) {
        double free = visit.arrival;
        for (Task task : visit.tasks) {
            Task before = task.before;
            if (before != null) {
                if (keeps.getOrDefault(before.step, List.of()).contains(task.step)) {
                    free = Double.isNaN(task.asked) ? before.start : Math.max(before.start, task.asked);
                    endBefore(before, free);
                } else if (before.isUse
                        && Math.abs(before.end - task.start) <= instant
                        && first(task) > before.start
                        && first(task) < before.end - instant) {
                    free = task.asked;
                    before.end = free; // its unit was blocked from then on
                } else if (first(task) < before.end - instant) {
                    before.overlaps = true;
                    free = before.start;
                } else {
                    free = latestEnd(task);
                }
            }
            task.ready = Math.min(free, first(task));
            task.asked = Double.isNaN(task.asked) ? task.ready : task.asked;
        }
    }

    /** Ends a task's own work where the steps inside it begin. Any time that it went on after them is added to that work. */
    private void endBefore(Task outer, double time) {
        double lastInside = time;
        for (Task inner = outer.next;
                inner != null && keeps.getOrDefault(outer.step, List.of()).contains(inner.step);
                inner = inner.next) {
            lastInside = Math.max(lastInside, inner.end);
        }
        outer.aside -= outer.end < Double.POSITIVE_INFINITY ? Math.max(0, outer.end - lastInside) : 0;
        outer.end = Math.min(outer.end, time);
    }

    /** When the last of the earlier tasks that were over by a task's turn let the patient go. */
    private double latestEnd(Task task) {
        double latest = Double.NEGATIVE_INFINITY;
        int looked = 0;
        for (Task earlier = task.before; earlier != null && looked++ < 50; earlier = earlier.before) {
            double over = earlier.aside < 0 ? earlier.released : earlier.end;
            latest = over <= first(task) + instant ? Math.max(latest, over) : latest;
        }
        return latest;
    }
}
