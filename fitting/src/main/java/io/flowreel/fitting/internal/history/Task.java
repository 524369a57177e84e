package io.flowreel.fitting.internal.history;

import io.flowreel.analysis.internal.maths.Steps;
import io.flowreel.fitting.internal.models.StepSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One patient's time at one step. Its times never go down in the order in which they are declared, and one that never came is infinite. */
public final class Task {
    public enum Fate {
        SERVED,
        RENEGED,
        BALKED,
        WAITING
    }

    /** A unit of another store that was held at the same time. */
    public final List<String> with = new ArrayList<>(0);

    public final Visit visit;
    public String step;
    /** When nothing earlier held them up. */
    public double ready = Double.NaN;
    /** When they joined its queue, which is when they were ready unless the log says. */
    public double asked = Double.NaN;
    /** When it started, or they gave up. */
    public double start = Double.POSITIVE_INFINITY;

    public double end = Double.POSITIVE_INFINITY;
    /** When its unit was given back. */
    public double released = Double.POSITIVE_INFINITY;

    public Fate fate = Fate.WAITING;
    /** Whether the log has it as a use with a start and an end, and not as a place where they were until they moved. */
    public boolean isUse;
    /** What the log calls its store and its unit, which may be nothing. */
    public String store = "";

    public String unit = "";
    /** The part of its length that was spent on other things: interruptions, or the steps inside it. */
    public double aside;
    /** Whether the next step was under way before this one ended. */
    public boolean overlaps;

    public @Nullable Task before;
    public @Nullable Task next;

    Task(Visit visit, String step) {
        this.visit = visit;
        this.step = step;
    }

    /** How many of some tasks hold a unit, each from its start until a time. */
    public static Steps inUse(List<Task> tasks, ToDoubleFunction<Task> until) {
        return Steps.counting(
                tasks.stream().mapToDouble(task -> task.start).sorted().toArray(),
                tasks.stream().mapToDouble(until).toArray());
    }

    public boolean isServed() {
        return fate == Fate.SERVED;
    }

    public boolean gaveUp() {
        return fate == Fate.RENEGED || fate == Fate.BALKED;
    }

    public String previousStep() {
        return before == null ? "" : before.step;
    }

    /** The two steps before it, as a model file names them; empty if there were not two. */
    public String previousTwo() {
        return before == null || before.before == null ? "" : before.before.step + StepSpec.THEN + before.step;
    }

    /** The name of the next step; empty for leaving. */
    public String nextStep() {
        return next == null ? "" : next.step;
    }

    /** Whether the log shows what came next. */
    public boolean isFollowed() {
        return next != null || visit.isOver();
    }

    /** As it was known at a time by which it had been reached. */
    Task knownAt(double time, Visit of) {
        var known = new Task(of, step);
        known.with.addAll(with);
        known.ready = ready;
        known.asked = Math.min(asked, time);
        known.start = start <= time ? start : Double.POSITIVE_INFINITY;
        known.end = end <= time ? end : Double.POSITIVE_INFINITY;
        known.released = released <= time ? released : Double.POSITIVE_INFINITY;
        known.fate = start <= time ? fate : Fate.WAITING;
        known.isUse = isUse;
        known.store = store;
        known.unit = unit;
        known.aside = end <= time ? aside : 0;
        known.overlaps = overlaps;
        return known;
    }
}
