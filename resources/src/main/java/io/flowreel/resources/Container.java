package io.flowreel.resources;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.stocks.Stock;
import java.math.BigDecimal;

/**
 * An amount that is added to and drawn on: blood, oxygen, a budget. Requests are served strictly in order, so a large
 * one holds up smaller ones behind it. It is logged as a {@link Store} is.
 */
public final class Container {
    private final String name;
    private final double capacity;
    private final Stock stock;
    // Decimal, so that three draws of 0.1 empty a container of 0.3.
    private BigDecimal level;

    /** Makes a container with no limit. */
    public Container(Simulation sim, String name, double level) {
        this(sim, name, level, Double.POSITIVE_INFINITY);
    }

    /** Makes a container that holds at most its capacity. */
    public Container(Simulation sim, String name, double level, double capacity) {
        this.name = name;
        boolean limited = capacity != Double.POSITIVE_INFINITY;
        this.capacity = limited ? Checks.positive("The capacity of " + name, capacity) : capacity;
        this.level = checked(level);
        stock = new Stock(sim, name, new Line(true), limited, level);
    }

    /** Adds an amount, waiting for room. Outside a process there must be room already. */
    public void put(double amount) {
        requestPut(amount).awaitOrNow();
    }

    /** Takes an amount, waiting until there is enough. Outside a process there must be enough already. */
    public void get(double amount) {
        requestGet(amount).awaitOrNow();
    }

    /** Begins a request to add an amount, on behalf of the calling entity or process. */
    public Request<Outcome> requestPut(double amount) {
        BigDecimal more = checked(amount);
        return Request.of(
                stock.adding.demand(() -> level.add(more).doubleValue() <= capacity, () -> change(more), how -> how));
    }

    /** Begins a request to take an amount, on behalf of the calling entity or process. */
    public Request<Outcome> requestGet(double amount) {
        BigDecimal less = checked(amount);
        return Request.of(
                stock.taking.demand(() -> level.compareTo(less) >= 0, () -> change(less.negate()), how -> how));
    }

    /** The amount in the container. */
    public double level() {
        return level.doubleValue();
    }

    private Outcome change(BigDecimal by) {
        level = level.add(by);
        stock.changedTo(level());
        return Outcome.GRANTED;
    }

    private BigDecimal checked(double amount) {
        if (Checks.notNegative("An amount of " + name, amount) > capacity) {
            throw Checks.refuse("An amount of " + name, "at most its capacity of " + Numbers.brief(capacity), amount);
        }
        return new BigDecimal(Numbers.text(amount));
    }
}
