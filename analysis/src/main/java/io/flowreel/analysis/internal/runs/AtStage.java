package io.flowreel.analysis.internal.runs;

import io.flowreel.analysis.internal.maths.Headcount;
import io.flowreel.analysis.internal.maths.Spells;
import io.flowreel.analysis.internal.maths.Window;
import io.flowreel.analysis.internal.metrics.Measurable;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of the stays at one stage, and the subjects of metrics that they give. Cohorts that have the same stays share one. */
final class AtStage {
    /** How many joined a queue, gave up on it, and did not join it. */
    record Queue(long joined, long reneged, long balked) {}

    final Stage stage;
    final int[] own;

    /** Null unless the stage is a queue. */
    @Nullable
    Queue queue;

    final List<Measurable> subjects = new ArrayList<>();

    private final Cohort.Run run;
    private final RunStays stays;
    private final Window window;

    AtStage(Cohort.Run run, Stage stage, int[] own) {
        this.run = run;
        this.stage = stage;
        this.own = own;
        stays = run.stays();
        window = run.window();
        if (stage.role != Role.QUEUE_EXIT && isNeeded()) {
            measure();
        }
    }

    private boolean isNeeded() {
        return run.selection().needs(stage.event)
                && (stage.role != Role.USE
                        || run.selection()
                                .needsAny(
                                        Measurable.Stays.class,
                                        Measurable.Durations.class,
                                        Measurable.Uses.class,
                                        Measurable.Occupied.class));
    }

    private void measure() {
        boolean isStay = stage.isStay(stays);
        Headcount present = Headcount.of(stays, own);
        if (isStay || mayBlock()) {
            subjects.add(new Measurable.Stays(window, present));
        }
        if (isStay || stage.role == Role.USE) {
            subjects.add(durations());
        } else {
            measureQueue(present);
        }
        if (stage.role == Role.USE) {
            subjects.add(new Measurable.Uses(window, present));
        }
    }

    /** Whether the stage is blocked time, or the use that comes before some. */
    private boolean mayBlock() {
        for (Stage other : run.stages()) {
            if (StepEvents.isBlocked(other.event)
                    && (other == stage || other.event.equals(StepEvents.blockedAfter(stage.event)))) {
                return stage.role == Role.USE;
            }
        }
        return false;
    }

    private void measureQueue(Headcount present) {
        var waits = new Spells(window, run.warmedUp(), own.length);
        int joined = 0;
        int reneged = 0;
        for (int stay : own) {
            if (stays.isContinued(stay)) {
                continue;
            }
            double start = stays.waitStart(stay);
            double end = stays.end(stay);
            boolean gaveUp = stays.gaveUp(stay) && end <= window.until();
            // A stay that its own row ends is the last of a log with no departures: how long it lasted is not known.
            if (!gaveUp && stays.endRow(stay) != stays.row(stay)) {
                double soFar = waits.addPart(start, end);
                waits.add(start, end, window.has(end) ? stays.waitLength(stay) : soFar);
            }
            if (window.hasStart(start) && end >= window.from() && !(gaveUp && stays.balks(stays.endRow(stay)))) {
                joined += outcome(stays.row(stay)).equals(Outcomes.PREEMPTED) ? 0 : 1;
                reneged += gaveUp ? 1 : 0;
            }
        }
        subjects.add(new Measurable.Waits(window, waits, reneged, present));
        if (!run.hasQueues()) {
            subjects.add(new Measurable.Durations(waits));
        }
        queue = new Queue(joined, reneged, 0);
    }

    /** What a row says of an interruption. */
    private String outcome(int row) {
        return stays.hasInterruptions() ? stays.rows().outcome.get(row) : "";
    }

    /** A use that was interrupted: when its first part began and its latest ended, and their length together. */
    private record Paused(double start, double end, double length) {}

    private Measurable.Durations durations() {
        var spells = new Spells(window, run.warmedUp(), own.length);
        var paused = new LinkedHashMap<Integer, Paused>();
        for (int use : own) {
            Paused earlier = paused.isEmpty() ? null : paused.remove(stays.entity(use));
            double start = earlier == null ? stays.start(use) : earlier.start;
            double length = spells.addPart(stays.start(use), stays.end(use)) + (earlier == null ? 0 : earlier.length);
            String outcome = stays.isOpen(use) ? "" : outcome(stays.endRow(use));
            boolean goesOn = outcome.equals(Outcomes.PREEMPTED) || outcome.equals(Outcomes.SUSPENDED);
            if (goesOn && stage.role == Role.USE && !StepEvents.isBlocked(stage.event)) {
                paused.put(stays.entity(use), new Paused(start, stays.end(use), length));
            } else {
                spells.add(start, stays.end(use), length);
            }
        }
        paused.forEach((entity, use) -> spells.add(
                use.start,
                stays.entities().departure(entity) <= window.until() ? use.end : Double.POSITIVE_INFINITY,
                use.length));
        return new Measurable.Durations(spells);
    }
}
