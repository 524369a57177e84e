package io.flowreel.resources;

import io.flowreel.resources.internal.units.UnitDemand;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A request for units of one or more stores. It takes all that it needs at once or none, so it cannot deadlock, and
 * while it cannot be met it does not hold up those behind it.
 *
 * <pre>{@code
 * try (var claim = rooms.request(patient, "exam").and(nurses).priority(2).patience(120).await()) {
 *   if (claim.granted()) patient.hold(15);
 * }
 * }</pre>
 *
 * <p>The first store's units are logged as {@code <step>_begins}, and any other's as {@code <step>_<store>_begins}.
 */
public final class UnitRequest extends Request<Claim> {
    private final UnitDemand demand;

    UnitRequest(UnitDemand demand) {
        super(demand);
        this.demand = demand;
    }

    @Override
    public UnitRequest priority(double value) {
        super.priority(value);
        return this;
    }

    @Override
    public UnitRequest escalate(double after, double priority) {
        super.escalate(after, priority);
        return this;
    }

    @Override
    public UnitRequest patience(double time) {
        super.patience(time);
        return this;
    }

    @Override
    public UnitRequest balkAt(int queueLength) {
        super.balkAt(queueLength);
        return this;
    }

    @Override
    public UnitRequest balkIf(IntPredicate rule) {
        super.balkIf(rule);
        return this;
    }

    /** Also needs a unit of a store. Name a store twice for two of its units. */
    public UnitRequest and(ResourceStore other) {
        demand.and(other.pool);
        return this;
    }

    /** Takes a unit of another store in place of the one last named, if that has none free. */
    public UnitRequest or(ResourceStore other) {
        demand.or(other.pool);
        return this;
    }

    /** Accepts, from the store last named, only a unit that passes a test. The test must not change anything. */
    public UnitRequest where(Predicate<CustomResource> fits) {
        demand.where(fits);
        return this;
    }

    @Override
    public String toString() {
        return demand.toString();
    }
}
