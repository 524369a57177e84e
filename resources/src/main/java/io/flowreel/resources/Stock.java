package io.flowreel.resources;

import io.flowreel.core.Simulation;
import io.flowreel.logging.internal.columns.Rows;

/** What a store of items and a container share: a line to take, a line to add, and a level in the log. */
final class Stock {
    final StockRequest.Side taking;
    final StockRequest.Side adding;
    private final Dispatcher dispatcher;
    private final String name;

    Stock(Simulation sim, String name, Line takers, boolean limited, double level) {
        this.name = name;
        dispatcher = Dispatcher.enrol(sim, name);
        Rows rows = dispatcher.kernel.rows;
        taking = new StockRequest.Side(dispatcher, takers, new Step(rows, name, name), name);
        adding = new StockRequest.Side(
                dispatcher, new Line(true), limited ? new Step(rows, name + "_space", name) : null, "space in " + name);
        dispatcher.kernel.logLevel(name, level);
    }

    void changedTo(double level) {
        dispatcher.kernel.logLevel(name, level);
        dispatcher.touch(taking.line());
        dispatcher.touch(adding.line());
    }
}
