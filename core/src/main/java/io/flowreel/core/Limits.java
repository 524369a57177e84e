package io.flowreel.core;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.faults.Guards;
import java.io.Serializable;

/** Where a runaway model is stopped. Each method returns a changed copy. */
public final class Limits implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long stepsPerInstant;
    private final int processes;
    private final int threads;

    private Limits(long stepsPerInstant, int processes, int threads) {
        this.stepsPerInstant = stepsPerInstant;
        this.processes = processes;
        this.threads = threads;
    }

    /** Two million steps in one instant, a million processes at once, and ten thousand threads. */
    public static Limits defaults() {
        return new Limits(2_000_000, 1_000_000, 10_000);
    }

    /** Sets how many events and requests there may be without the clock moving. */
    public Limits stepsPerInstant(int most) {
        return new Limits(Checks.atLeast("The limit on steps", 1, most), processes, threads);
    }

    /** Sets how many entities and processes may be in the model at once. */
    public Limits processes(int most) {
        return new Limits(stepsPerInstant, Checks.atLeast("The limit on processes", 1, most), threads);
    }

    /** Sets how many platform threads one run may use on Java 17, where each waiting process has one. */
    public Limits threads(int most) {
        return new Limits(stepsPerInstant, processes, Checks.atLeast("The limit on threads", 1, most));
    }

    void applyTo(Guards guards) {
        guards.stepsPerInstant = stepsPerInstant;
        guards.processes = processes;
        guards.threads = threads;
    }
}
