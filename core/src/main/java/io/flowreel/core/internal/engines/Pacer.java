package io.flowreel.core.internal.engines;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a run's virtual threads on one carrier thread.
 *
 * <p>When a virtual thread wakes another and its carrier has nothing queued, the JDK also wakes an idle carrier, which
 * costs several times the hand-over itself and gains nothing, as only one process runs at a time. This virtual thread
 * yields between hand-overs, so that the queue is not empty. It is only a matter of speed: without it a waiting list
 * of 100,000 takes half as long again. It sleeps whenever hand-overs stop.
 */
final class Pacer implements Runnable {
    private static final int IDLE_YIELDS = 32;

    final Thread thread;

    private final AtomicInteger handOvers = new AtomicInteger();
    private volatile boolean asleep;
    private volatile boolean stopped;

    Pacer(ThreadFactory virtualThreads) {
        thread = virtualThreads.newThread(this);
    }

    /** Called just before a hand-over, by the thread that has the turn. */
    void beat() {
        handOvers.setOpaque(handOvers.getPlain() + 1);
        if (asleep) {
            LockSupport.unpark(thread);
        }
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // yielding is the whole job, and no result depends on it
    public void run() {
        for (int idle = 0, seen = 0; !stopped; Thread.yield()) {
            int count = handOvers.getOpaque();
            idle = count == seen ? idle + 1 : 0;
            seen = count;
            if (idle >= IDLE_YIELDS) {
                asleep = true;
                LockSupport.park(this);
                asleep = false;
            }
        }
    }
}
