package io.flowreel.resources.internal.stocks;

import io.flowreel.core.Simulation;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.queues.Step;

/** What a store of items and a container share: a line to take, a line to add, and a level in the log. */
public final class Stock {
    public final StockDemand.Side taking;
    public final StockDemand.Side adding;
    private final Dispatcher dispatcher;
    private final String name;

    public Stock(Simulation sim, String name, Line takers, boolean limited, double level) {
        this.name = name;
        dispatcher = Dispatcher.enrol(sim, name);
        Rows rows = dispatcher.kernel.rows;
        taking = new StockDemand.Side(dispatcher, takers, new Step(rows, name, name), name);
        adding = new StockDemand.Side(
                dispatcher, new Line(true), limited ? new Step(rows, name + "_space", name) : null, "space in " + name);
        dispatcher.kernel.logLevel(name, level);
    }

    public void changedTo(double level) {
        dispatcher.kernel.logLevel(name, level);
        dispatcher.touch(taking.line());
        dispatcher.touch(adding.line());
    }
}
