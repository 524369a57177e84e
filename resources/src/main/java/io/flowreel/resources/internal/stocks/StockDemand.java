package io.flowreel.resources.internal.stocks;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.resources.Outcome;
import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.queues.Step;
import io.flowreel.resources.internal.units.Holder;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A demand to take from or add to a stock: it waits in one line, and meeting it may let the other line through. */
public final class StockDemand<T> extends Demand<T> {
    /** One direction of a stock: its line, the rows that it logs, and its name in messages. */
    public record Side(
            Dispatcher dispatcher, Line line, @Nullable Step step, String description) {
        public <R> Demand<R> demand(BooleanSupplier possible, Supplier<R> change, Function<Outcome, R> refusal) {
            return new StockDemand<>(this, possible, change, refusal);
        }
    }

    private final Side side;
    private final BooleanSupplier possible;
    private final Supplier<T> change;
    private final Function<Outcome, T> refusal;

    private StockDemand(Side side, BooleanSupplier possible, Supplier<T> change, Function<Outcome, T> refusal) {
        super(side.dispatcher, caller(side.dispatcher), side.step);
        this.side = side;
        this.possible = possible;
        this.change = change;
        this.refusal = refusal;
    }

    private static @Nullable Holder caller(Dispatcher dispatcher) {
        Actor subject = dispatcher.kernel.subject();
        return subject == null ? null : Holder.of(subject, dispatcher);
    }

    @Override
    protected Line line() {
        return side.line;
    }

    @Override
    public boolean canBeMet() {
        return possible.getAsBoolean();
    }

    @Override
    protected T take() {
        return change.get();
    }

    @Override
    protected T refusal(Outcome how) {
        return refusal.apply(how);
    }

    @Override
    public String toString() {
        return side.description;
    }
}
