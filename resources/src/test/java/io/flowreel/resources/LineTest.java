package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.core.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LineTest {
    @Property(tries = 200, seed = "11")
    void aLineStaysInOrderWhoeverJoinsOrLeaves(@ForAll long seed) {
        var random = new Random(seed);
        var tank = new Container(new Simulation(1), "tank", 0);
        var line = new Line(false);
        var waiting = new ArrayList<Request<?>>();
        for (int step = 0; step < 80; step++) {
            if (waiting.isEmpty() || random.nextInt(5) < 3) {
                Request<?> request = tank.requestGet(1).priority(random.nextInt(4));
                request.order = 100L * (random.nextInt(4) == 0 ? random.nextInt(step + 1) : step) + step;
                line.add(request);
                waiting.add(request);
            } else {
                line.remove(waiting.remove(random.nextInt(waiting.size())));
            }
            assertThat(line.stream().toList())
                    .isEqualTo(waiting.stream()
                            .sorted(Comparator.<Request<?>>comparingDouble(request -> request.priority)
                                    .thenComparingLong(request -> request.order))
                            .toList());
        }
    }
}
