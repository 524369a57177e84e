package io.flowreel.fitting.internal.history;

import static java.util.stream.Collectors.groupingBy;

import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.files.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds those who gave up, in a log that shows only that they left some time after a step. They leave while those around them wait
 * long for the next one. Taken for a route, the same share would leave however many staff there were.
 */
final class Leavers {
    private static final int FEWEST = 8;

    private Leavers() {}

    /** Takes the tasks that only stand for time before leaving, and says what it made of them. */
    static List<String> find(List<Visit> visits, List<Task> idle) {
        var notes = new ArrayList<String>();
        Set<Task> unnamed = new HashSet<>(idle);
        idle.stream()
                .filter(task -> task.visit.isOver())
                .collect(groupingBy(Task::previousStep, TreeMap::new, Collectors.toList()))
                .forEach((before, left) -> visits.stream()
                        .flatMap(visit -> visit.tasks.stream())
                        .filter(task -> task.isServed()
                                && !unnamed.contains(task)
                                && task.previousStep().equals(before))
                        .collect(groupingBy(task -> task.step, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .max(Comparator.comparingInt(List::size))
                        .filter(served -> left.size() >= FEWEST && leftWhileOthersWaited(left, served))
                        .ifPresent(served -> {
                            for (Task task : left) {
                                task.step = served.get(0).step;
                                task.fate = Task.Fate.RENEGED;
                                task.start = task.end;
                            }
                            notes.add(Numbers.count(left.size(), "patient", "patients") + " left without "
                                    + served.get(0).step
                                    + " while waits for it were long, and are taken to have given up.");
                        }));
        return notes;
    }

    private static boolean leftWhileOthersWaited(List<Task> left, List<Task> served) {
        List<Task> inOrder = served.stream()
                .sorted(Comparator.comparingDouble(task -> task.ready))
                .toList();
        double[] ready = inOrder.stream().mapToDouble(task -> task.ready).toArray();
        double[] waits =
                inOrder.stream().mapToDouble(task -> task.start - task.ready).toArray();
        double[] beside = left.stream()
                .mapToDouble(task -> waits[Math.max(0, Samples.atMost(ready, task.ready) - 1)])
                .toArray();
        double usual = Samples.mean(waits);
        return Samples.mean(beside)
                > Math.max(1.25 * usual, usual + 4 * Math.sqrt(Samples.variance(waits) / beside.length));
    }
}
