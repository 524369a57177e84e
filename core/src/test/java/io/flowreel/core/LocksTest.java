package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.flowreel.logging.testing.Engines;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // a fault here is a hang
class LocksTest {
    private static void isRefusedOnEveryEngine(Model model) {
        assertThat(Engines.onEach(() -> catchThrowable(() -> Trial.of(model).run(1))))
                .allSatisfy(error -> {
                    assertThat(error)
                            .hasMessageContainingAll("Run 1, time 2, entity 2", "cannot wait inside", "ResourceStore");
                    assertThat(error.getStackTrace()[0].getFileName()).isEqualTo("LocksTest.java");
                });
    }

    @Test
    void aWaitInsideSynchronizedIsAnError() {
        isRefusedOnEveryEngine(sim -> {
            var till = new Object();
            sim.arrivals(() -> 2, customer -> {
                synchronized (till) {
                    customer.hold(3);
                }
            });
        });
    }

    @Test
    void aWaitInsideALockIsAnError() {
        isRefusedOnEveryEngine(sim -> {
            var till = new ReentrantLock();
            sim.arrivals(() -> 2, customer -> {
                till.lock();
                try {
                    customer.hold(3);
                } finally {
                    till.unlock();
                }
            });
        });
    }

    private static final List<Entity> CUSTOMERS = new ArrayList<>();

    private static final class Prices {
        static {
            CUSTOMERS.get(0).hold(3);
        }
    }

    @Test
    void aWaitInsideAStaticInitialiserIsAnError() { // a class is initialised once, so only on the chosen engine
        Model model = sim -> sim.arrivals(() -> 2, customer -> {
            CUSTOMERS.add(customer);
            customer.set("prices", new Prices());
        });
        assertThat(catchThrowable(() -> Trial.of(model).run(1))).hasMessageContaining("static initialiser");
    }

    @Test
    void aLockThatIsNotWaitedInsideDoesNoHarm() {
        var served = new ArrayList<Integer>();
        Trial.of(sim -> sim.arrivals(Arrivals.at(0, 1, 2), customer -> {
                    customer.hold(3);
                    synchronized (served) {
                        served.add(customer.id());
                    }
                }))
                .runs(4)
                .run();
        assertThat(served).hasSize(12);
    }
}
