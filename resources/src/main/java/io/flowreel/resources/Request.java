package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Waitable;
import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import java.util.ArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A wish for something that may have to be waited for. Set its terms, then call {@link #await} or {@link #then}:
 * nothing is asked for until then. It ends in exactly one {@link Outcome}.
 *
 * @param <T> what it gives when it ends
 */
public abstract class Request<T> extends Waitable<T> {
    final Dispatcher dispatcher;
    final @Nullable Holder holder;
    /** What is logged; null if nothing is. */
    final @Nullable Step step;

    double priority;
    long order = -1;

    // While it waits: its line, its neighbours there, and the next request that its holder waits with.
    @Nullable
    Line joined;

    @Nullable
    Request<?> ahead;

    @Nullable
    Request<?> behind;

    @Nullable
    Request<?> sibling;

    private boolean hasPriority;
    private double patience = Double.POSITIVE_INFINITY;
    private @Nullable IntPredicate balks;
    private @Nullable Event timer;
    private @Nullable Outcome outcome;

    private boolean rejoining;

    Request(Dispatcher dispatcher, @Nullable Actor actor, @Nullable Step step) {
        super(dispatcher.kernel, actor);
        this.dispatcher = dispatcher;
        this.step = actor != null && actor.isEntity() ? step : null;
        holder = actor == null ? null : Holder.of(actor, dispatcher);
    }

    /** Sets the priority: lower numbers are served first, and equals in order of asking. The default is 0. */
    public Request<T> priority(double value) {
        requireNew();
        priority = Checks.finite("A priority", value) + 0.0;
        hasPriority = true;
        return this;
    }

    /** Gives up after waiting this long. It may be infinite. */
    public Request<T> patience(double time) {
        requireNew();
        patience = time == Double.POSITIVE_INFINITY ? time : Checks.notNegative("Patience", time);
        return this;
    }

    /** Does not join a queue in which this many, or more, are already waiting. */
    public Request<T> balkAt(int queueLength) {
        Checks.atLeast("The length at which to balk", 0, queueLength);
        return balkIf(waiting -> waiting >= queueLength);
    }

    /** Does not join the queue if a rule says so. It is given the number waiting, and asked only if there is a wait. */
    public Request<T> balkIf(IntPredicate rule) {
        requireNew();
        balks = requireNonNull(rule, "rule");
        return this;
    }

    /** The line that this waits in. */
    abstract Line line();

    /** The length of the queue, as a rule for balking is told it. */
    int queueLength() {
        return line().size;
    }

    /** Whether this must wait behind another, even if it could be met. */
    boolean isHeldUp() {
        return line().holdsUp(this);
    }

    abstract boolean canBeMet();

    /** Takes what was asked for, straight after {@link #canBeMet} has said yes. */
    abstract T take();

    /** What is given when the request is not granted. */
    abstract T refusal(Outcome how);

    /** Called when the request has joined its line. */
    void onQueued() {}

    /** Called when the request has been met and logged. */
    void afterGrant() {}

    /** Logs the end of a wait that has been met. */
    void logServed() {
        if (step != null) {
            step.logExit(requireNonNull(holder).actor, Outcomes.SERVED, Outcomes.SERVED);
        }
    }

    final void requireNew() {
        if (order >= 0) {
            throw new IllegalStateException("A request's terms cannot change once it has been made.");
        }
    }

    final boolean isQueued() {
        return joined != null;
    }

    final boolean mayGiveUp() {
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
        if (holder != null) {
            holder.actor.requirePresent();
        }
        order = dispatcher.nextOrder();
        dispatcher.begin();
        try {
            if (!isHeldUp() && canBeMet()) {
                show();
                grant();
            } else if (balks != null && balks.test(queueLength())) {
                refuse(Outcome.BALKED, Outcomes.BALKED);
            } else {
                enqueue();
                if (patience < Double.POSITIVE_INFINITY) {
                    timer = new Deadline();
                    dispatcher.kernel.schedule(timer, patience);
                }
                onQueued();
            }
        } finally {
            dispatcher.end();
        }
    }

    private final class Deadline extends Event {
        @Override
        public @Nullable Actor fire() {
            dispatcher.change(() -> refuse(Outcome.RENEGED, Outcomes.RENEGED));
            return null;
        }
    }

    /** Queues in the place of an earlier request, whose units were taken away. */
    final void rejoinAs(Request<?> original) {
        priority = original.priority;
        hasPriority = original.hasPriority;
        order = original.order;
        rejoining = true;
        dispatcher.change(() -> {
            enqueue();
            line().touch(dispatcher);
        });
    }

    /** Meets the request now or throws, where there is no process that could wait; otherwise waits. */
    final T awaitOrNow() {
        if (dispatcher.kernel.isInProcess()) {
            return await();
        }
        order = Long.MAX_VALUE; // behind everyone, as it will be when it is made
        if (!dispatcher.kernel.isOver() && (isHeldUp() || !canBeMet())) {
            throw new IllegalStateException("there would be a wait for " + this
                    + ", and only a process can wait. Make a request and use then().");
        }
        var result = new ArrayList<T>(1);
        then(result::add);
        return result.isEmpty() ? refusal(Outcome.BALKED) : result.get(0);
    }

    @Override
    protected final void onAbandoned() {
        withdraw();
    }

    /** Leaves the queue with no result, because whoever asked has stopped waiting. */
    final void withdraw() {
        if (isQueued() && !dispatcher.kernel.isOver()) {
            dispatcher.change(() -> giveUp(Outcome.RENEGED, "withdrawn"));
        }
    }

    final void grant() {
        outcome = Outcome.GRANTED;
        dequeue();
        T result = take();
        logServed();
        if (holder != null && step != null) {
            holder.moved();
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
        if (holder != null && step != null && (how == Outcome.BALKED ? holder.shown == null : holder.shown == this)) {
            step.logExit(holder.actor, how == Outcome.BALKED ? Outcomes.BALKED : Outcomes.RENEGED, logged);
            holder.moved();
        }
    }

    private void enqueue() {
        joined = line();
        joined.add(this);
        if (holder != null) {
            holder.joined(this);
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
            dispatcher.kernel.cancel(timer);
        }
        if (holder != null) {
            holder.left(this);
        }
    }

    /** Logs the start of the wait, unless the log already has the entity in another queue. */
    final void show() {
        if (step == null || holder == null || holder.shown != null) {
            return;
        }
        holder.shown = this;
        int row = holder.actor.log(step.waits);
        if (row >= 0 && hasPriority) {
            dispatcher.kernel.rows.priority.set(row, priority);
        }
        if (row >= 0 && rejoining) {
            dispatcher.kernel.rows.outcome.set(row, Outcomes.PREEMPTED);
        }
    }
}
