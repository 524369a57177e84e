package io.flowreel.logging.internal.shapes;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.extract.Account;
import io.flowreel.logging.internal.extract.Extract;
import io.flowreel.logging.internal.options.ReadOption;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import io.flowreel.logging.internal.vocabulary.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Each row is a transition of an activity: it is scheduled, starts, is suspended or resumed, and completes or is aborted. */
final class Lifecycles implements Shape {
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> notes = new ArrayList<>();
    private final List<Integer> unstarted = new ArrayList<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final Map<String, Transition> transitions = new HashMap<>();

    /** The activities that are ever started. Any other is a plain step. */
    private final Set<String> started = new HashSet<>();

    private record Activity(long visit, String name, String instance) {}

    private final Extract extract;

    Lifecycles(Extract extract) {
        this.extract = extract;
    }

    @Override
    public String row() {
        return "a transition in the lifecycle of an activity";
    }

    @Override
    public Rows toLog() {
        Rows rows = extract.rows;
        var activities = new LinkedHashMap<Activity, List<Integer>>();
        for (int row : rows.inTimeOrder()) {
            var activity = new Activity(
                    extract.visit(row),
                    rows.kind(row).event(),
                    extract.text(extract.mapping.column(ReadOption.INSTANCE_COL), row));
            activities.computeIfAbsent(activity, unused -> new ArrayList<>(2)).add(row);
            if (transition(row) == Transition.START) {
                started.add(activity.name);
            }
        }
        activities.values().forEach(own -> follow(own));
        steps.sort(Comparator.comparingInt(step -> step.row));
        List<Step> kept = Spans.withoutMissingEnds(extract, withoutLapsedWaits());
        Absences.apply(extract, kept);
        NamedUnits.assign(extract, kept);
        Rows log = StepWriter.write(extract, kept);
        notes.forEach(row ->
                log.append(rows, row, new Kind(Role.NOTE.type, rows.kind(row).event(), ""), rows.time.get(row)));
        if (!unstarted.isEmpty()) {
            extract.account.warn(Numbers.count(unstarted.size(), "activity completes", "activities complete")
                    + " with no start (" + Account.lines(unstarted) + "). No time in use is counted for them.");
        }
        if (!unknown.isEmpty()) {
            extract.account.warn("these transitions are not known, and move nobody: "
                    + Phrases.listed(unknown.stream().map(Phrases::quoted).toList(), 6)
                    + ". If one means start or complete, say so as in " + ReadOption.RENAME.flag() + " BEGUN=start.");
        }
        return log;
    }

    private Transition transition(int row) {
        return transitions.computeIfAbsent(
                extract.text(extract.mapping.column(ReadOption.LIFECYCLE_COL), row),
                word -> Transition.of(word).orElseGet(() -> {
                    unknown.add(word);
                    return Transition.OTHER;
                }));
    }

    /** Follows the rows of one activity of one entity, which are in order of time but in any order within an instant. */
    private void follow(List<Integer> own) {
        Optional<Integer> unusable =
                own.stream().filter(row -> !extract.isUsable(row)).findFirst();
        if (unusable.isPresent()) {
            own.forEach(row -> extract.leaveOutWith(row, unusable.get()));
            return;
        }
        var waiting = new ArrayList<Step>();
        var running = new ArrayList<Step>();
        var left = new ArrayDeque<>(own);
        while (!left.isEmpty()) {
            double time = extract.rows.time.get(left.element());
            // What is going on ends before anything else begins; otherwise an activity begins before it ends.
            int row = left.stream()
                    .takeWhile(each -> extract.rows.time.get(each) == time)
                    .limit(50)
                    .min(Comparator.comparing((Integer each) ->
                                    running.isEmpty() || !transition(each).ends())
                            .thenComparing(this::transition))
                    .orElseThrow();
            left.remove(row);
            apply(row, waiting, running);
        }
    }

    private void apply(int row, List<Step> waiting, List<Step> running) {
        String name = extract.rows.kind(row).event();
        double time = extract.rows.time.get(row);
        Transition transition = transition(row);

        if (transition == Transition.SCHEDULE) {
            waiting.add(waitAt(time, name, row));
        } else if (transition == Transition.START || (transition == Transition.RESUME && running.isEmpty())) {
            running.add(begin(waiting, name, row, time));
        } else if (transition.ends() && !running.isEmpty()) {
            Step use = running.stream()
                    .filter(each -> isSameResource(each.row, row))
                    .findFirst()
                    .orElse(running.get(0));
            running.remove(use);
            use.end = time;
            use.endRow = row;
            use.endOutcome = transition == Transition.SUSPEND
                    ? Outcomes.SUSPENDED
                    : transition == Transition.ABORT ? Outcomes.ABORTED : "";
            if (transition == Transition.SUSPEND) {
                Step rest = waitAt(time, name, row);
                rest.waitEvent = StepEvents.suspended(name);
                rest.startOutcome = Outcomes.RESUMED;
                waiting.add(0, rest);
            }
        } else if (transition == Transition.COMPLETE) {
            Step step = begin(waiting, name, row, time);
            step.end = time;
            step.sort = started.contains(name) ? Step.Sort.MILESTONE : Step.Sort.PLAIN;
            if (started.contains(name) && step.startOutcome.isEmpty()) {
                unstarted.add(extract.rows.line.get(row));
            }
        } else if (transition == Transition.ABORT && !waiting.isEmpty()) {
            Step wait = waiting.remove(0);
            wait.end = time;
            wait.endRow = row;
        } else {
            notes.add(row);
        }
    }

    private Step waitAt(double time, String name, int row) {
        var step = new Step(Step.Sort.USE, name, row);
        step.ready = time;
        steps.add(step);
        return step;
    }

    private Step begin(List<Step> waiting, String name, int row, double time) {
        Step step = waiting.isEmpty() ? waitAt(Double.NaN, name, row) : waiting.remove(0);
        step.row = row;
        step.endRow = row;
        step.start = time;
        return step;
    }

    private boolean isSameResource(int row, int other) {
        return extract.resources.code(row) == extract.resources.code(other)
                && extract.rows.unit.code(row) == extract.rows.unit.code(other)
                && extract.mapping.staff.stream()
                        .allMatch(column -> extract.text(column, row).equals(extract.text(column, other)));
    }

    /** Systems schedule much that is never started or called off. Long afterwards, that is no longer a wait. */
    private List<Step> withoutLapsedWaits() {
        var lengths = new Lengths(extract, steps);
        List<Step> lapsed = steps.stream()
                .filter(step -> !step.hasStarted()
                        && step.isOpen()
                        && lengths.whyNotOngoing(step).isPresent())
                .toList();
        lapsed.stream().filter(step -> step.waitEvent.isEmpty()).forEach(step -> notes.add(step.row));
        if (!lapsed.isEmpty()) {
            extract.account.warn(Numbers.count(lapsed.size(), "activity was", "activities were")
                    + " scheduled or suspended long before the log ends, and never taken up ("
                    + Account.lines(lapsed.stream()
                            .map(step -> extract.rows.line.get(step.row))
                            .toList()) + "). They are not counted as waits. If they are, give --blank-end ongoing.");
        }
        Set<Step> gone = new HashSet<>(lapsed);
        return steps.stream().filter(step -> !gone.contains(step)).toList();
    }
}
