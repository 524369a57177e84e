package io.flowreel.resources.internal.queues;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Opening;
import io.flowreel.core.internal.kernel.Wait;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.resources.Outcome;
import java.util.ArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What is behind a {@code Request}: its terms, its place in a {@link Line}, and its rows in the log. A kind of resource says
 * which line it waits in, when it can be met and what it takes; priority, patience, balking and logging follow.
 *
 * @param <T> what it gives when it ends
 */
public abstract class Demand<T> extends Wait<T> {
    /** What is logged; null if nothing is. */
    public final @Nullable Step step;

    protected final Dispatcher dispatcher;
    private final @Nullable Requester requester;

    double priority;
    long order = -1;

    // While it waits: its line, its neighbours there, and the next demand that its requester waits with.
    @Nullable
    Line joined;

    @Nullable
    Demand<?> ahead;

    @Nullable
    Demand<?> behind;

    @Nullable
    Demand<?> sibling;

    private double since;
    private boolean hasPriority;
    private double patience = Double.POSITIVE_INFINITY;
    private @Nullable IntPredicate balks;
    private @Nullable Event timer;
    private @Nullable Escalations escalations;
    private @Nullable Outcome outcome;

    private boolean rejoining;

    /** Whether the log already has a part of this wait. */
    boolean continues;

    /** Makes a demand on behalf of an entity, a process or nobody. Only an entity's is logged. */
    protected Demand(Dispatcher dispatcher, @Nullable Requester requester, @Nullable Step step) {
        super(dispatcher.kernel);
        this.dispatcher = dispatcher;
        this.requester = requester;
        this.step = requester != null && requester.actor.isEntity() ? step : null;
    }

    public final double priority() {
        return priority;
    }

    /** Sets the priority, before or after the request is made. */
    public final void priority(double value) {
        double checked = Checks.finite("A priority", value) + 0.0;
        hasPriority = true;
        if (order < 0) {
            priority = checked;
        } else if (checked != priority && !kernel.isOver()) {
            dispatcher.change(() -> changePriority(checked));
        }
    }

    private void changePriority(double value) {
        if (joined == null) {
            priority = value;
            onNewPriority();
            return;
        }
        joined.remove(this);
        priority = value;
        joined = line();
        joined.add(this);
        reconsider();
        if (requester != null && requester.shown == this) {
            continues = true;
            requester.showInstead(this);
        }
    }

    public final void escalate(double after, double value) {
        requireNew();
        if (escalations == null) {
            escalations = new Escalations();
        }
        escalations.add(Checks.notNegative("The wait before escalating", after), Checks.finite("A priority", value));
    }

    private void riseTo(double value) {
        if (value < priority) {
            priority(value);
        }
    }

    public final void patience(double time) {
        requireNew();
        patience = time == Double.POSITIVE_INFINITY ? time : Checks.notNegative("Patience", time);
    }

    public final void balkIf(IntPredicate rule) {
        requireNew();
        balks = requireNonNull(rule, "rule");
    }

    /** The line that this waits in. */
    protected abstract Line line();

    /** The length of the queue, as a rule for balking is told it. */
    protected int queueLength() {
        return line().size();
    }

    /** Whether this must wait behind another, even if it could be met. */
    protected boolean isHeldUp() {
        return line().holdsUp(this);
    }

    public abstract boolean canBeMet();

    /** Takes what was asked for, straight after {@link #canBeMet} has said yes. */
    protected abstract T take();

    /** What is given when the request is not granted. */
    protected abstract T refusal(Outcome how);

    /** Called when the request has joined its line. */
    protected void onQueued() {}

    /** Called when the request has been met and logged. */
    protected void afterGrant() {}

    /** Called when the priority changes after the wait is over. */
    protected void onNewPriority() {}

    /** Called when the request has left its queue with nothing. */
    protected void afterGivingUp() {}

    /** Logs the end of a wait that has been met. */
    protected void logServed() {
        if (step != null) {
            step.logExit(requireNonNull(requester).actor, Outcomes.SERVED, Outcomes.SERVED);
        }
    }

    protected final void requireNew() {
        if (order >= 0) {
            throw new IllegalStateException("A request's terms cannot change once it has been made.");
        }
    }

    /** The next in its line, while it waits. */
    public final @Nullable Demand<?> behind() {
        return behind;
    }

    /** Whether anyone behind it in its line may be served, though it cannot be. */
    public final boolean mayBeOvertaken() {
        return behind != null && requireNonNull(joined).mayServeBehind(this);
    }

    /** When the wait began: before 0 for one of a backlog. */
    public final double since() {
        return since;
    }

    public final boolean isQueued() {
        return joined != null;
    }

    public final boolean mayGiveUp() {
        return timer != null;
    }

    @Override
    protected final void onWait(boolean first) {
        if (!first) {
            if (outcome != null) {
                throw new IllegalStateException("This request has left its queue. Make a new one.");
            }
            return;
        }
        if (requester != null) {
            requester.actor.requirePresent();
        }
        since = requester == null ? kernel.now() : requester.actor.now();
        if (escalations != null) {
            riseTo(escalations.earnedBy(kernel.now() - since));
        }
        Opening opening = kernel.opening();
        boolean isBacklog = opening != null && opening.isBacklog() && order < 0;
        order = dispatcher.nextOrder();
        dispatcher.begin();
        try {
            if (isBacklog) {
                dispatcher.serveAfterOpening(this);
                queue();
            } else if (!isHeldUp() && canBeMet()) {
                show();
                grant();
            } else {
                if (opening != null) { // there is no room for someone who had started, so their wait begins only now
                    opening.caughtUp();
                    since = 0;
                }
                if (balks != null && balks.test(queueLength())) {
                    refuse(Outcome.BALKED, Outcomes.BALKED);
                } else {
                    queue();
                }
            }
        } finally {
            dispatcher.end();
        }
    }

    private void queue() {
        enqueue();
        double waited = kernel.now() - since;
        if (patience < Double.POSITIVE_INFINITY) {
            timer = new Deadline();
            kernel.schedule(timer, Math.max(0, patience - waited));
        }
        if (escalations != null) {
            escalations.start(kernel, waited, this::riseTo);
        }
        onQueued();
    }

    private final class Deadline extends Event {
        @Override
        public @Nullable Actor fire() {
            dispatcher.change(() -> refuse(Outcome.RENEGED, Outcomes.RENEGED));
            return null;
        }
    }

    /** Queues in the place of an earlier request, whose units were taken away. */
    public final void rejoinAs(Demand<?> original) {
        priority = original.priority;
        hasPriority = original.hasPriority;
        order = original.order;
        since = kernel.now();
        rejoining = true;
        dispatcher.change(() -> {
            enqueue();
            if (requester != null && requester.shown != this) {
                requester.showInstead(this);
            }
            reconsider();
        });
    }

    /** Has the dispatcher see whether this can now be met. Call it within a change. */
    public final void reconsider() {
        if (joined != null) {
            joined.touch(dispatcher);
        }
    }

    /** Leaves the queue with no row in the log, because the entity is about to be logged elsewhere. */
    public final void stepOut() {
        dispatcher.change(this::dequeue);
        if (requester != null && requester.shown == this) {
            requester.shown = null;
        }
    }

    /** Waits, in a process. Elsewhere nothing can wait, so it is met now or throws. */
    public final T awaitOrNow() {
        if (kernel.isInProcess()) {
            return block();
        }
        order = Long.MAX_VALUE; // behind everyone, as it will be when it is made
        if (!kernel.isOver() && (isHeldUp() || !canBeMet())) {
            throw new IllegalStateException("there would be a wait for " + this
                    + ", and only a process can wait. Make a request and use then().");
        }
        var result = new ArrayList<T>(1);
        callBack(result::add);
        return result.isEmpty() ? refusal(Outcome.BALKED) : result.get(0);
    }

    @Override
    protected final void onAbandoned() {
        withdraw();
    }

    /** Leaves the queue with no result, because whoever asked has stopped waiting. */
    public final void withdraw() {
        if (isQueued() && !kernel.isOver()) {
            dispatcher.change(() -> giveUp(Outcome.RENEGED, "withdrawn"));
        }
    }

    final void grant() {
        outcome = Outcome.GRANTED;
        dequeue();
        T result = take();
        logServed();
        if (requester != null && step != null) {
            requester.moved();
        }
        complete(result);
        afterGrant();
    }

    private void refuse(Outcome how, String logged) {
        giveUp(how, logged);
        complete(refusal(how));
    }

    private void giveUp(Outcome how, String logged) {
        outcome = how;
        dequeue();
        if (continues && requester != null && requester.shown != this) {
            requester.showInstead(this);
        }
        if (requester != null
                && step != null
                && (how == Outcome.BALKED ? requester.shown == null : requester.shown == this)) {
            step.logExit(requester.actor, how == Outcome.BALKED ? Outcomes.BALKED : Outcomes.RENEGED, logged);
            requester.moved();
        }
        afterGivingUp();
    }

    private void enqueue() {
        joined = line();
        joined.add(this);
        if (requester != null) {
            requester.joined(this);
        }
        show();
    }

    private void dequeue() {
        if (joined == null) {
            return;
        }
        joined.remove(this);
        joined.touch(dispatcher);
        joined = null;
        if (timer != null) {
            kernel.cancel(timer);
        }
        if (escalations != null) {
            escalations.cancel(kernel);
        }
        if (requester != null) {
            requester.left(this);
        }
    }

    /** Logs the start of the wait, unless the log already has the entity in another queue. */
    final void show() {
        if (step == null || requester == null || requester.shown != null) {
            return;
        }
        requester.shown = this;
        int row = requester.actor.log(step.waits);
        if (row >= 0 && hasPriority) {
            kernel.rows.priority.set(row, priority);
        }
        if (row >= 0 && (continues || rejoining)) {
            kernel.rows.outcome.set(row, continues ? Outcomes.CONTINUED : Outcomes.PREEMPTED);
        }
    }
}
