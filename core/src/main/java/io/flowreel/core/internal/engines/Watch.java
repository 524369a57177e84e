package io.flowreel.core.internal.engines;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a run has stopped for good, because one process waits in simulated time while it holds a Java lock that the
 * running process needs. The run's caller, which has nothing else to do, looks a few times a second.
 */
final class Watch implements AutoCloseable {
    static final long INTERVAL_NANOS = 200_000_000;
    static final String ADVICE =
            "a process cannot wait inside a synchronized block, a lock or a static initialiser: the"
                    + " next to come there would stop the run for ever. Only one process runs at a time, so remove the lock."
                    + " To make them take turns, use a ResourceStore with one unit.";

    private static final int LOOKS = 8;
    private static final Pattern LOCK =
            Pattern.compile("java\\.util\\.concurrent\\.(Semaphore|locks\\.(Reentrant|Stamped))");

    /** The runs that are long at work on one step. One may be loading data under a lock that all runs share. */
    private static final AtomicInteger BUSY_RUNS = new AtomicInteger();

    private long lastTurn = -1;
    private int looksThisTurn;
    private int looksLockedOut;
    private boolean busy;

    /** Looks once. If the run has stopped, gives the error, with the stack of a process that is part of it. */
    @Nullable
    IllegalStateException look(long turn, Thread running, Supplier<List<Thread>> suspended) {
        looksThisTurn = turn == lastTurn ? looksThisTurn + 1 : 0;
        lastTurn = turn;
        boolean lockedOut = looksThisTurn > 0 && isLockedOut(running);
        setBusy(looksThisTurn > 0 && !lockedOut);
        looksLockedOut = lockedOut && BUSY_RUNS.get() == 0 ? looksLockedOut + 1 : 0;
        if (looksLockedOut == LOOKS) {
            return error(running.getStackTrace());
        }
        // A thread that waits for a class's initialiser, or for a carrier, looks as if it were running.
        return looksThisTurn != LOOKS
                ? null
                : suspended.get().stream()
                        .map(Thread::getStackTrace)
                        .filter(Watch::holdsUpOthers)
                        .findFirst()
                        .map(Watch::error)
                        .orElse(null);
    }

    private static boolean isLockedOut(Thread thread) {
        Object blocker = LockSupport.getBlocker(thread);
        return thread.getState() == Thread.State.BLOCKED
                || (blocker != null
                        && LOCK.matcher(blocker.getClass().getName()).lookingAt());
    }

    private static boolean holdsUpOthers(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .map(StackTraceElement::getMethodName)
                .anyMatch(method -> method.equals("<clinit>") || method.equals("parkOnCarrierThread"));
    }

    private static IllegalStateException error(StackTraceElement[] stack) {
        var error = new IllegalStateException(ADVICE);
        var frames = Stream.concat(
                Stream.of(error.getStackTrace()[0]), // which marks the message as ours
                Arrays.stream(stack).filter(frame -> !"java.base".equals(frame.getModuleName())));
        error.setStackTrace(frames.toArray(StackTraceElement[]::new));
        return error;
    }

    private void setBusy(boolean now) {
        if (now != busy) {
            BUSY_RUNS.addAndGet(now ? 1 : -1);
            busy = now;
        }
    }

    @Override
    public void close() {
        setBusy(false);
    }
}
