package io.flowreel.fitting.internal.discovery;

import static java.util.stream.Collectors.groupingBy;

import io.flowreel.fitting.internal.history.History;
import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.Hours;
import io.flowreel.fitting.internal.models.StepSpec;
import io.flowreel.fitting.internal.models.StepTerms;
import io.flowreel.fitting.internal.stores.Overtaking;
import io.flowreel.fitting.internal.stores.StoreFit;
import io.flowreel.fitting.internal.stores.Stores;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that the tasks of one step show of it. */
final class StepFit {
    final Variations terms;
    final StepSpec spec;
    /** The mean of the delay that was found, as a share of the mean wait. */
    final double delayShare;

    private final History history;
    private final List<Task> tasks;
    private final Optional<Hours> hours;

    StepFit(History history, Stores stores, String name, List<Task> tasks) {
        this.history = history;
        this.tasks = tasks;
        terms = new Variations(history.rounding());
        List<StoreFit> limits = stores.limiting(name);
        Optional<StoreFit> store =
                limits.stream().findFirst().or(() -> stores.own(name).filter(StoreFit::closes));
        hours = store.filter(StoreFit::closes).flatMap(StoreFit::hours).map(Hours::parse);
        List<Task> served = tasks.stream().filter(Task::isServed).toList();
        boolean pauses = pauses(served);
        terms.fit(
                served.stream()
                        .map(task -> {
                            double end = Math.min(task.end, history.until());
                            return new Variations.Length(
                                    task,
                                    (pauses ? openTime(task.start, end) : end - task.start) - task.aside,
                                    task.end <= end);
                        })
                        .toList(),
                time -> new StepTerms(time, null, null, null, null, null, null));
        List<Variations.Length> delays = new Delays(history, stores, tasks, this::openTime).lengths();
        if (!delays.isEmpty()) {
            terms.fit(delays, delay -> new StepTerms(null, delay, null, null, null, null, null));
        }
        delayShare =
                delays.stream().mapToDouble(Variations.Length::value).average().orElse(0)
                        / (served.stream()
                                        .mapToDouble(task -> task.start - task.ready)
                                        .average()
                                        .orElse(0)
                                + 1e-12);
        Routes.fit(tasks, terms);
        fitOverlap(served.stream().filter(task -> task.next != null).toList());
        var givingUp = new GivingUp(history, tasks, terms);
        givingUp.fitPatience();
        if (!limits.isEmpty()) {
            givingUp.fitBalking(history.tasks()
                    .filter(task -> stores.limiting(task.step).contains(limits.get(0)))
                    .toList());
            fitPriorities(name, stores.order.priorities);
        }
        StepTerms usual = terms.usual;
        List<String> keeps = limits.isEmpty() ? List.of() : history.keeps().getOrDefault(name, List.of());
        spec = new StepSpec(
                store.map(each -> each.name).filter(each -> !each.equals(name)).orElse(""),
                limits.stream().skip(1).map(each -> each.name).toList(),
                usual.time(),
                usual.delay(),
                usual.priority(),
                usual.patience(),
                usual.balkAt(),
                usual.overlap(),
                usual.next(),
                limits.isEmpty() || !delays.isEmpty() ? StepSpec.Order.FIRST_COME : stores.order.orderAt(name),
                pauses,
                !limits.isEmpty() && blocks(served, keeps),
                keeps,
                givingUp.otherwise(),
                terms.byPrevious.terms());
    }

    private double openTime(double from, double to) {
        return hours.map(own ->
                        history.week().lasting(own.openUntil(history.minute(to)) - own.openUntil(history.minute(from))))
                .orElse(to - from);
    }

    /** Whether most work that ran past closing time ended only after the next opening. */
    private boolean pauses(List<Task> served) {
        double slack = history.week().lasting(60);
        List<Task> late = served.stream()
                .filter(task -> task.end < Double.POSITIVE_INFINITY
                        && task.end - task.start > openTime(task.start, task.end) + history.instant() + 1e-6 * slack)
                .toList();
        long nextDay = late.stream()
                .filter(task -> task.end - task.start > openTime(task.start, task.end) + slack
                        && openTime(task.end - slack / 60, task.end) > 0)
                .count();
        return !late.isEmpty() && nextDay > 0.7 * late.size();
    }

    /** Whether those who had to wait for the next step mostly kept this one's unit meanwhile. */
    private boolean blocks(List<Task> served, List<String> keeps) {
        List<Task> held = served.stream()
                .filter(task -> task.next != null
                        && !keeps.contains(task.next.step)
                        && task.next.start > task.end + history.instant())
                .toList();
        return held.size() >= 3
                && held.stream()
                                .filter(task -> task.released > task.end + history.instant())
                                .count()
                        > held.size() / 2;
    }

    private void fitOverlap(List<Task> followed) {
        double usual = followed.isEmpty() ? 0 : overlapping(followed);
        if (usual >= 0.02) {
            terms.add(new StepTerms(null, null, null, null, null, usual, null));
            followed.stream().collect(groupingBy(Task::previousStep)).forEach((before, some) -> {
                double own = overlapAfter(before, some, usual);
                some.stream()
                        .collect(groupingBy(Task::previousTwo))
                        .forEach((two, fewer) -> overlapAfter(two, fewer, own));
            });
        }
    }

    /** Gives some tasks a chance of their own if it is clearly not the usual one, and returns the one that they then have. */
    private double overlapAfter(String key, List<Task> some, double usual) {
        double own = overlapping(some);
        if (key.isEmpty()
                || Math.abs(own - usual) <= Math.max(0.1, 3.3 * Math.sqrt(usual * (1 - usual) / some.size()))
                || some.size() < 8) {
            return usual;
        }
        terms.byPrevious.add(key, new StepTerms(null, null, null, null, null, own, null));
        return own;
    }

    private static double overlapping(List<Task> some) {
        return Math.rint(100.0 * some.stream().filter(task -> task.overlaps).count() / some.size()) / 100;
    }

    private void fitPriorities(String name, Map<Overtaking.Line, Integer> priorities) {
        Map<String, Long> kinds = Routes.counts(tasks.stream().map(task -> task.visit.kind));
        Integer usual = priorities.get(new Overtaking.Line(
                name,
                Collections.max(kinds.entrySet(), Map.Entry.comparingByValue()).getKey()));
        if (usual != null) {
            terms.add(priority(usual));
            kinds.keySet().forEach(kind -> {
                int own = priorities.getOrDefault(new Overtaking.Line(name, kind), usual);
                if (own != usual) {
                    terms.byKind.add(kind, priority(own));
                }
            });
        }
    }

    private static StepTerms priority(double value) {
        return new StepTerms(null, null, value, null, null, null, null);
    }
}
