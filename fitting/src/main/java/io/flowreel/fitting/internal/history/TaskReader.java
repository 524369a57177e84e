package io.flowreel.fitting.internal.history;

import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Joins each wait in a run's stays to the step that it was for. */
final class TaskReader {
    private static final Pattern ENDING =
            Pattern.compile("(.+?)(_wait_begins|_begins|_use_start|_balked|_reneged|_served)");

    private final RunStays run;
    private final double scale;
    /** The step that each queue is for. Any other queue is a place to stay. */
    private final Map<String, String> stepOfQueue = new HashMap<>();

    private final Map<String, String> names = new HashMap<>();
    /** Each visit's waits that have ended, and whose steps are still to be met. */
    private final Map<Visit, List<Task>> served = new HashMap<>();

    int interruptions;

    /** Takes what to multiply its times by. */
    TaskReader(RunStays run, double scale) {
        this.run = run;
        this.scale = scale;
        for (Stage stage : Stage.allOf(run)) {
            if (stage.role == Role.QUEUE && !stage.isStay(run) && !StepEvents.isGap(stage.event)) {
                stepAfter(stage).ifPresent(step -> stepOfQueue.put(stage.event, step));
            }
        }
    }

    private String name(String event) {
        return names.computeIfAbsent(event, unused -> {
            Matcher parts = ENDING.matcher(event);
            return (parts.matches() ? parts.group(1) : event).strip();
        });
    }

    private Optional<String> stepAfter(Stage queue) {
        Optional<String> byName =
                Optional.of(queue.event).filter(StepEvents::isWait).map(StepEvents::stepOf);
        if (run.rows().ofSteps) {
            return byName.map(this::name);
        }
        var uses = new TreeMap<String, Integer>();
        int ended = 0;
        for (int stay : queue.stays) {
            if (!run.isOpen(stay) && !run.gaveUp(stay) && !run.isContinued(stay)) {
                ended++;
                Kind next = run.rows().kind(run.endRow(stay));
                if (next.role() == Role.USE) {
                    uses.merge(name(next.event()), 1, Integer::sum);
                }
            }
        }
        int least = ended / 2;
        // Where a step takes units of two stores, either row may end the wait.
        return byName.filter(
                        step -> uses.keySet().stream().anyMatch(use -> use.equals(step) || use.startsWith(step + "_")))
                .or(() -> uses.entrySet().stream()
                        .filter(use -> use.getValue() > least)
                        .map(Map.Entry::getKey)
                        .findFirst())
                .or(() -> byName);
    }

    void read(int stay, Visit visit) {
        String event = run.kind(stay).event();
        switch (run.role(stay)) {
            case QUEUE -> {
                String step = stepOfQueue.get(event);
                if (step != null) {
                    readWait(stay, visit, step);
                } else if (!StepEvents.isGap(event) && !run.isContinued(stay)) {
                    begin(visit, name(event), run.waitStart(stay), run.end(stay));
                }
            }
            case USE -> readUse(stay, visit, event);
            case QUEUE_EXIT -> readExit(stay, visit, name(event));
            default -> {}
        }
    }

    private Optional<Task> last(Visit visit, Predicate<Task> test) {
        for (int i = visit.tasks.size() - 1; i >= 0; i--) {
            if (test.test(visit.tasks.get(i))) {
                return Optional.of(visit.tasks.get(i));
            }
        }
        return Optional.empty();
    }

    private void readWait(int stay, Visit visit, String step) {
        boolean comesBack = run.joined(stay) != stay
                || (!run.kind(stay).event().equals(StepEvents.waitFor(step))
                        && StepEvents.isWait(run.kind(stay).event())
                        && run.rows().ofSteps);
        if (run.isContinued(stay) || comesBack) {
            return;
        }
        var task = new Task(visit, step);
        task.asked = scale * run.waitStart(stay);
        visit.tasks.add(task);
        if (!run.isOpen(stay)) {
            task.start = scale * run.end(stay);
            task.end = task.start;
            task.released = task.start;
            task.fate = !run.gaveUp(stay)
                    ? Task.Fate.SERVED
                    : run.balks(run.endRow(stay)) ? Task.Fate.BALKED : Task.Fate.RENEGED;
            if (task.isServed()) {
                served.computeIfAbsent(visit, unused -> new ArrayList<>(1)).add(task);
            }
        }
    }

    /** The task whose wait has just ended, or else a new one. */
    private Task begin(Visit visit, String step, double start, double end) {
        List<Task> waited = served.getOrDefault(visit, new ArrayList<>());
        Task task = waited.stream()
                .filter(each -> each.step.equals(step) && each.asked <= scale * start)
                .findFirst()
                .orElseGet(() -> new Task(visit, step));
        if (!waited.remove(task)) {
            visit.tasks.add(task);
        }
        task.fate = Task.Fate.SERVED;
        task.start = scale * start;
        task.end = scale * end;
        task.released = task.end;
        return task;
    }

    private final Set<Task> interrupted = new HashSet<>();

    private void readUse(int stay, Visit visit, String event) {
        String step = name(event);
        double start = scale * run.start(stay);
        double end = scale * run.end(stay);
        if (StepEvents.isBlocked(event)) {
            last(visit, task -> event.equals(StepEvents.blockedAfter(task.step)))
                    .ifPresent(task -> task.released = end);
            return;
        }
        Optional<String> main = mainUseOf(stay, step);
        if (main.isPresent()) {
            return;
        }
        Optional<Task> resumed = last(visit, task -> task.step.equals(step)).filter(interrupted::remove);
        Task task = resumed.orElseGet(() -> begin(visit, step, run.start(stay), run.end(stay)));
        if (resumed.isPresent()) {
            interruptions++;
            task.aside += start - task.end;
            task.end = end;
            task.released = end;
        } else {
            task.isUse = true;
            task.store = run.kind(stay).resource();
            task.unit = run.unit(stay);
            beside(stay)
                    .filter(other ->
                            mainUseOf(other, name(run.kind(other).event())).equals(Optional.of(step)))
                    .forEach(other -> task.with.add(
                            run.kind(other).resource().isEmpty()
                                    ? name(run.kind(other).event()).substring(step.length() + 1)
                                    : run.kind(other).resource()));
        }
        if (run.wasPreempted(stay)
                || (!run.isOpen(stay)
                        && run.rows().outcome.get(run.endRow(stay)).equals(Outcomes.SUSPENDED))) {
            interrupted.add(task);
        }
    }

    /** The other uses that the same patient began in the same instant. */
    private IntStream beside(int stay) {
        IntPredicate together = other -> other >= 0
                && other < run.size()
                && run.entity(other) == run.entity(stay)
                && run.start(other) == run.start(stay);
        return IntStream.concat(
                        IntStream.iterate(stay - 1, together, other -> other - 1),
                        IntStream.iterate(stay + 1, together, other -> other + 1))
                .filter(other -> run.role(other) == Role.USE);
    }

    /** The step that a use is a second unit for, as {@code exam_nurses} is for {@code exam}. */
    private Optional<String> mainUseOf(int stay, String step) {
        return step.indexOf('_') < 0
                ? Optional.empty()
                : beside(stay)
                        .mapToObj(other -> name(run.kind(other).event()))
                        .filter(other -> step.startsWith(other + "_"))
                        .min(Comparator.comparing(String::length));
    }

    private void readExit(int stay, Visit visit, String step) {
        int row = run.row(stay);
        double time = scale * run.start(stay);
        if (!run.givesUp(row)) {
            begin(visit, stepOfQueue.getOrDefault(StepEvents.waitFor(step), step), run.start(stay), run.start(stay));
        } else if (last(visit, task -> task.gaveUp() && task.start == time).isEmpty()) {
            Task task = begin(visit, step, run.start(stay), run.start(stay));
            task.asked = time;
            task.fate = run.balks(row) ? Task.Fate.BALKED : Task.Fate.RENEGED;
        }
    }
}
