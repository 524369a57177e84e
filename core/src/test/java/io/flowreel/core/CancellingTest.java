package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CancellingTest {
    @Property(tries = 100, seed = "5")
    void whateverIsCancelledTheRestHappenByTimeAndThenInOrder(@ForAll long seed) {
        var random = new Random(seed);
        var sim = new Simulation(1);
        record Due(double time, int number) {}
        var expected = new ArrayList<Due>();
        var happened = new ArrayList<Due>();
        var handles = new ArrayList<Scheduled>();
        var all = new ArrayList<Due>();
        int cancels = random.nextInt(6);
        for (int round = 0; round < 8; round++) {
            sim.schedule(5 * round, () -> {
                for (int i = 0; i < 60; i++) {
                    int delay = random.nextInt(40);
                    var due = new Due(sim.now() + delay, all.size());
                    all.add(due);
                    expected.add(due);
                    handles.add(sim.schedule(delay, () -> happened.add(due)));
                    random.ints(cancels, Math.max(0, all.size() - 80), all.size())
                            .filter(other -> handles.get(other).cancel())
                            .forEach(other -> expected.remove(all.get(other)));
                }
            });
        }
        sim.run(100);
        expected.sort(Comparator.comparingDouble(Due::time));
        assertThat(happened).isEqualTo(expected);
    }
}
