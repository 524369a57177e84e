package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowreel.logging.EventLog;
import io.flowreel.logging.LogRow;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndingEarlyTest {
    private static List<Double> times(EventLog log, String event) {
        return log.where("event", event).stream().map(LogRow::time).toList();
    }

    private static Run clinic(double visit, double duration) {
        return Trial.of(sim -> {
                    sim.arrivals(() -> 10, patient -> patient.hold(visit));
                    sim.process("cleaner", cleaner -> {
                        while (true) {
                            cleaner.hold(7);
                        }
                    });
                    sim.closeAt(30);
                })
                .duration(duration)
                .run(1);
    }

    @Test
    void aConditionEndsTheRunOnceItsInstantIsOver() {
        Run run = Trial.of(sim -> {
                    var served = new AtomicInteger();
                    sim.arrivals(Arrivals.at(0, 2, 2, 3), patient -> {
                        patient.hold(4);
                        served.incrementAndGet();
                    });
                    sim.stopWhen(() -> served.get() >= 2);
                })
                .run(1);
        assertThat(times(run.log(), "depart")).containsExactly(4.0, 6.0, 6.0);
        assertThat(times(run.log(), "run_end")).containsExactly(6.0);
        assertThat(run.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"25, 45", "2, 30"})
    void aClinicEndsWhenItIsBothClosedAndEmpty(double visit, double end) {
        Run run = clinic(visit, 600);
        assertThat(times(run.log(), "arrival")).containsExactly(0.0, 10.0, 20.0);
        assertThat(times(run.log(), "depart")).hasSize(3);
        assertThat(times(run.log(), "run_end")).containsExactly(end);
        assertThat(run.warnings()).isEmpty();
    }

    @Test
    void aDurationThatIsTooShortToFinishIsPointedOut() {
        assertThat(clinic(25, 40).warnings())
                .singleElement()
                .asString()
                .contains("time 40: the doors closed at 30", "1 entity inside", "longer duration");
    }
}
