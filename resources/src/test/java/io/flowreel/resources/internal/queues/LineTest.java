package io.flowreel.resources.internal.queues;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.core.Simulation;
import io.flowreel.resources.Outcome;
import io.flowreel.resources.internal.stocks.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LineTest {
    @Property(tries = 200, seed = "11")
    void aLineStaysInOrderWhoeverJoinsOrLeaves(@ForAll long seed) {
        var random = new Random(seed);
        var line = new Line(false);
        var tank = new Stock(new Simulation(1), "tank", line, false, 0);
        var waiting = new ArrayList<Demand<?>>();
        for (int step = 0; step < 80; step++) {
            if (waiting.isEmpty() || random.nextInt(5) < 3) {
                Demand<?> demand = tank.taking.demand(() -> false, () -> Outcome.GRANTED, how -> how);
                demand.priority(random.nextInt(4));
                demand.order = 100L * (random.nextInt(4) == 0 ? random.nextInt(step + 1) : step) + step;
                line.add(demand);
                waiting.add(demand);
            } else {
                line.remove(waiting.remove(random.nextInt(waiting.size())));
            }
            assertThat(line.stream().toList())
                    .isEqualTo(waiting.stream()
                            .sorted(Comparator.<Demand<?>>comparingDouble(demand -> demand.priority)
                                    .thenComparingLong(demand -> demand.order))
                            .toList());
        }
    }
}
