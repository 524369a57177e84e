package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.stocks.Stock;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Items that are put in and got out, oldest first: samples, trays, messages. Its size is logged as a level under its
 * name, and an entity's waits as {@code <name>_wait_begins} and {@code <name>_space_wait_begins}.
 *
 * @param <T> the items
 */
public final class Store<T> {
    private final ArrayDeque<T> items = new ArrayDeque<>();
    private final int capacity;
    private final Stock stock;

    /** Makes an empty store with no limit. */
    public Store(Simulation sim, String name) {
        this(sim, name, Integer.MAX_VALUE);
    }

    /** Makes an empty store with room for a number of items. */
    public Store(Simulation sim, String name, int capacity) {
        this.capacity = Checks.atLeast("The capacity of " + name, 1, capacity);
        Line takers = new Line(false) {
            @Override
            protected boolean mayServeBehind(Demand<?> unmet) {
                return !items.isEmpty();
            }
        };
        stock = new Stock(sim, name, takers, capacity < Integer.MAX_VALUE, 0);
    }

    /** Puts an item in, waiting for room. Outside a process there must be room already. */
    public void put(T item) {
        requestPut(item).awaitOrNow();
    }

    /** Takes the oldest item, waiting for one. Outside a process there must be one already. */
    public T get() {
        return requestGet(item -> true).awaitOrNow().orElseThrow();
    }

    /** Begins a request to put an item in, on behalf of the calling entity or process. */
    public Request<Outcome> requestPut(T item) {
        requireNonNull(item, "item");
        return Request.of(stock.adding.demand(
                () -> items.size() < capacity,
                () -> {
                    items.add(item);
                    stock.changedTo(items.size());
                    return Outcome.GRANTED;
                },
                how -> how));
    }

    /** Begins a request for the oldest item that passes a test. It gives nothing if it reneges or balks. */
    public Request<Optional<T>> requestGet(Predicate<? super T> fits) {
        return Request.of(
                stock.taking.demand(() -> items.stream().anyMatch(fits), () -> remove(fits), how -> Optional.empty()));
    }

    /** The number of items. */
    public int size() {
        return items.size();
    }

    private Optional<T> remove(Predicate<? super T> fits) {
        Iterator<T> oldestFirst = items.iterator();
        T item = oldestFirst.next();
        while (!fits.test(item)) {
            item = oldestFirst.next();
        }
        oldestFirst.remove();
        stock.changedTo(items.size());
        return Optional.of(item);
    }
}
