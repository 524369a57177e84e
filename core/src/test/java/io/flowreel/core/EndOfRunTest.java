package io.flowreel.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.flowreel.logging.testing.Engines;
import io.flowreel.logging.testing.Logs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class EndOfRunTest {
    private final Simulation sim = new Simulation(1);

    @Test
    void theLogIsSealedBeforeProcessesUnwindAndNoThreadIsLeft() {
        var unwound = new ArrayList<Integer>();
        var threads = new HashSet<Thread>();
        sim.arrivals(() -> 2, patient -> {
            threads.add(Thread.currentThread());
            try {
                patient.hold(100);
            } finally {
                unwound.add(patient.id());
                sim.logger().logQueue(patient, "false_row");
                sim.entity(other -> unwound.add(-1));
                patient.hold(1);
            }
        });
        assertThat(Logs.moves(sim.run(5))).containsExactly("1 0 arrival", "2 2 arrival", "3 4 arrival");
        assertThat(unwound).containsExactly(1, 2, 3);
        threads.remove(Thread.currentThread());
        assertThat(threads).noneMatch(Thread::isAlive);
    }

    @Test
    void aFailureNamesRunTimeEntityAndOnlyTheModelsOwnFrames() {
        sim.arrivals(() -> 2.5, patient -> {
            patient.hold(10);
            if (patient.id() == 2) {
                throw new ArithmeticException("no dose");
            }
        });
        ModelException failure = catchThrowableOfType(ModelException.class, () -> sim.run(50));
        assertThat(failure).hasMessage("Run 1, time 12.5, entity 2: java.lang.ArithmeticException: no dose");
        assertThat(failure.getStackTrace())
                .extracting(StackTraceElement::getFileName)
                .containsExactly("EndOfRunTest.java");
    }

    @Test
    void aFailureInBuildOrInACallbackShowsNoneOfTheCallersFrames() {
        Model inBuild = run -> run.timeout(-1);
        Model inCallback = run -> run.schedule(0, () -> run.timeout(-1));
        for (Model model : List.of(inBuild, inCallback)) {
            ModelException failure = catchThrowableOfType(
                    ModelException.class, () -> Trial.of(model).run(1));
            assertThat(failure).hasMessageStartingWith("Run 1, time 0: A delay must be");
            assertThat(failure.getStackTrace())
                    .extracting(StackTraceElement::getFileName)
                    .containsExactly("EndOfRunTest.java");
        }
    }

    @Test
    void aFailingCallbackIsNotBlamedOnAWaitingProcess() {
        sim.entity(patient -> {
            try {
                patient.hold(10);
            } catch (RuntimeException notItsOwn) {
                throw new AssertionError(notItsOwn);
            }
        });
        sim.schedule(3, () -> sim.timeout(1).await());
        assertThatThrownBy(() -> sim.run(50)).hasMessageStartingWith("Run 1, time 3: Only a process can wait.");
    }

    @Test
    void aLoopThatNeverMovesTheClockIsStoppedAndNamed() {
        sim.limits(Limits.defaults().stepsPerInstant(500));
        sim.process("poller", self -> {
            while (true) {
                self.hold(0);
            }
        });
        assertThatThrownBy(() -> sim.run(5)).hasMessageContainingAll("process \"poller\"", "500 steps", "--max-steps");
    }

    @Test
    void entitiesWithoutBoundAreStoppedAndTheirSourceNamed() {
        sim.limits(Limits.defaults().processes(50));
        sim.arrivals(() -> 1, patient -> patient.hold(1e6));
        assertThatThrownBy(() -> sim.run(1000))
                .hasMessageContainingAll("entity 51 (from the arrivals at EndOfRunTest.java:", "--max-processes");
    }

    @Test
    void runningOutOfThreadsSaysToUseANewerJdk() {
        Simulation threaded = Engines.on("threads", () -> new Simulation(1));
        threaded.limits(Limits.defaults().threads(20));
        threaded.arrivals(() -> 1, patient -> patient.hold(1e6));
        assertThatThrownBy(() -> threaded.run(1000)).hasMessageContainingAll("entity 21", "Use JDK 21 or newer");
    }

    @Test
    void aProcessThatSwallowsEverythingCannotHangTheRun() {
        sim.process("stubborn", self -> {
            while (true) {
                try {
                    self.hold(1);
                } catch (Throwable ignored) {
                    // the fault under test
                }
            }
        });
        assertThatThrownBy(() -> sim.run(5)).hasMessageContainingAll("\"stubborn\"", "catches Throwable");
    }
}
