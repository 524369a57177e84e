package io.flowreel.resources;

import io.flowreel.core.Waitable;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.resources.internal.queues.Demand;
import java.util.function.IntPredicate;

/**
 * A wish for something that may have to be waited for. Set its terms, then call {@link #await} or {@link #then}:
 * nothing is asked for until then. It ends in exactly one {@link Outcome}.
 *
 * @param <T> what it gives when it ends
 */
public abstract class Request<T> extends Waitable<T> {
    private final Demand<T> demand;

    Request(Demand<T> demand) {
        super(demand);
        this.demand = demand;
    }

    /** A request that has only the terms that all have. */
    static <T> Request<T> of(Demand<T> demand) {
        return new Request<>(demand) {};
    }

    /**
     * Sets the priority: lower numbers are served first, and equals in order of asking. The default is 0. Alone of the terms,
     * it may be changed later: while the request waits, or for pre-emption while it holds units.
     */
    public Request<T> priority(double value) {
        demand.priority(value);
        return this;
    }

    /** Lowers the priority number to a value after waiting this long, unless it is already lower. It may be given several times. */
    public Request<T> escalate(double after, double priority) {
        demand.escalate(after, priority);
        return this;
    }

    /** Gives up after waiting this long. It may be infinite. */
    public Request<T> patience(double time) {
        demand.patience(time);
        return this;
    }

    /** Does not join a queue in which this many, or more, are already waiting. */
    public Request<T> balkAt(int queueLength) {
        Checks.atLeast("The length at which to balk", 0, queueLength);
        return balkIf(waiting -> waiting >= queueLength);
    }

    /** Does not join the queue if a rule says so. It is given the number waiting, and asked only if there is a wait. */
    public Request<T> balkIf(IntPredicate rule) {
        demand.balkIf(rule);
        return this;
    }

    final T awaitOrNow() {
        return demand.awaitOrNow();
    }
}
