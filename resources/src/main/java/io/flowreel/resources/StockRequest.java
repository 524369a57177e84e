package io.flowreel.resources;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request to take from or add to a stock: it waits in one line, and meeting it may let the other line through. */
final class StockRequest<T> extends Request<T> {
    /** One direction of a stock: its line, the rows that it logs, and its name in messages. */
    record Side(Dispatcher dispatcher, Line line, @Nullable Step step, String description) {
        <R> Request<R> request(BooleanSupplier possible, Supplier<R> change, Function<Outcome, R> refusal) {
            return new StockRequest<>(this, possible, change, refusal);
        }
    }

    private final Side side;
    private final BooleanSupplier possible;
    private final Supplier<T> change;
    private final Function<Outcome, T> refusal;

    private StockRequest(Side side, BooleanSupplier possible, Supplier<T> change, Function<Outcome, T> refusal) {
        super(side.dispatcher, side.dispatcher.kernel.subject(), side.step);
        this.side = side;
        this.possible = possible;
        this.change = change;
        this.refusal = refusal;
    }

    @Override
    Line line() {
        return side.line;
    }

    @Override
    boolean canBeMet() {
        return possible.getAsBoolean();
    }

    @Override
    T take() {
        return change.get();
    }

    @Override
    T refusal(Outcome how) {
        return refusal.apply(how);
    }

    @Override
    public String toString() {
        return side.description;
    }
}
