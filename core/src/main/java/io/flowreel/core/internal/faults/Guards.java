package io.flowreel.core.internal.faults;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.files.internal.text.Numbers;

/** The limits at which a runaway model is stopped, and what is said then. */
public final class Guards {
    private static final int LOOK_EVERY = 4_096;
    private static final double FULLEST = 0.9;

    public long stepsPerInstant;
    public int processes;
    public int threads;

    private int nextLook = LOOK_EVERY;

    /**
     * Whether the heap is all but full. The JVM would go on collecting for minutes before it said so. This is asked as a crowd
     * grows, and so has to be cheap.
     */
    public boolean isHeapFull(int crowd) {
        if (crowd < nextLook) {
            return false;
        }
        nextLook = crowd + LOOK_EVERY;
        if (shareOfHeapUsed() < FULLEST) {
            return false;
        }
        System.gc();
        return shareOfHeapUsed() >= FULLEST;
    }

    private static double shareOfHeapUsed() {
        Runtime jvm = Runtime.getRuntime();
        return (double) (jvm.totalMemory() - jvm.freeMemory()) / jvm.maxMemory();
    }

    public RuntimeException tooManySteps() {
        return new IllegalStateException("the model took more than " + Numbers.count(stepsPerInstant, "step", "steps")
                + " without the clock moving. Look for a loop that never holds, or gaps of 0. If it is meant, raise"
                + " the limit with Limits.stepsPerInstant or --max-steps.");
    }

    public RuntimeException tooManyProcesses(Actor latest) {
        return new IllegalStateException("making " + latest.origin() + " put more than "
                + Numbers.count(processes, "entity or process", "entities and processes")
                + " in the model at once. Look for arrivals that far outrun service, or entities that never leave. If"
                + " it is meant, raise the limit with Limits.processes or --max-processes.");
    }

    public RuntimeException tooManyThreads(int inUse) {
        return new IllegalStateException(
                "no thread is left for it: " + Numbers.count(inUse, "process is", "processes are")
                        + " waiting, and on Java 17 each needs a thread of its own. Use JDK 21 or newer, where it does not."
                        + (inUse >= threads ? " Or raise the limit with Limits.threads or --max-threads." : ""));
    }
}
