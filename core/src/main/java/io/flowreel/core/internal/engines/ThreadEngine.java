package io.flowreel.core.internal.engines;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.core.internal.trials.InOrder;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs each process on a thread, of which exactly one runs at a time.
 *
 * <p>Whichever thread has the turn also runs the event loop, and hands the turn straight to the next process. That is
 * one switch for each resumption, and none when a process follows itself or begins where another has just ended.
 */
final class ThreadEngine implements Engine {
    private static final long STACK_BYTES = 512 * 1024;
    private static final long MILLIS_TO_UNWIND = 100;

    private final Kernel kernel;
    private final @Nullable ThreadFactory virtualThreads;
    private final Queue<Worker> workers = new ConcurrentLinkedQueue<>();
    private final ArrayDeque<Worker> idle = new ArrayDeque<>();
    private final Worker caller = new Worker();
    private @Nullable Pacer pacer;
    private int started;

    // For the watch: who has the turn, and how often it has been given up.
    private final AtomicLong turns = new AtomicLong();
    private volatile Worker running = caller;

    /** Whether the watch has ended the run. The thread that was locked out may then go on at any moment. */
    private volatile boolean jammed;

    ThreadEngine(Kernel kernel, boolean virtual) {
        this.kernel = kernel;
        virtualThreads = virtual ? virtualThreadFactory() : null;
    }

    private static ThreadFactory virtualThreadFactory() {
        try {
            Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
            return (ThreadFactory) Class.forName("java.lang.Thread$Builder")
                    .getMethod("factory")
                    .invoke(builder);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("JDK 21 and newer have virtual threads", e);
        }
    }

    @Override
    public void drive() {
        caller.thread = Thread.currentThread();
        Actor first = kernel.next();
        if (first != null) {
            if (virtualThreads != null) {
                pacer = new Pacer(virtualThreads);
                pacer.thread.start();
            }
            handTo(first);
            watchUntilEnd();
        }
    }

    private void watchUntilEnd() {
        try (var watch = new Watch()) {
            while (!caller.awaitTurn(Watch.INTERVAL_NANOS)) {
                IllegalStateException jam = watch.look(turns.getAcquire(), running.thread, this::suspendedThreads);
                if (jam != null) {
                    jammed = true;
                    kernel.fail(jam);
                    return;
                }
            }
        }
    }

    private List<Thread> suspendedThreads() {
        return workers.stream()
                .filter(worker -> worker != running)
                .map(worker -> worker.thread)
                .toList();
    }

    /** The next process that is due; none if the run has ended. */
    private @Nullable Actor next() {
        turns.setRelease(turns.getPlain() + 1);
        return kernel.next();
    }

    @Override
    public void suspend(Actor actor) {
        Worker self = (Worker) requireNonNull(actor.fiber);
        Actor next = next();
        if (next != actor && !jammed) {
            handTo(next);
            self.awaitTurn();
        }
    }

    @Override
    public void unwind(Actor actor) {
        if (!jammed) {
            handTo(actor);
            caller.awaitTurn();
        } else if (actor.fiber instanceof Worker worker) { // it may be locked out by one that is unwound later
            worker.giveTurn();
            try {
                worker.thread.join(MILLIS_TO_UNWIND);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void abandon(Actor actor) {
        Worker self = (Worker) requireNonNull(actor.fiber);
        actor.fiber = null;
        workers.remove(self);
        caller.giveTurn();
        self.awaitTurn();
    }

    @Override
    public void close() {
        if (pacer != null) {
            pacer.stop();
        }
        idle.forEach(Worker::giveTurn); // with no job, so each ends
        idle.clear();
        if (!jammed) {
            InOrder.joinAll(pacer == null ? List.of() : List.of(pacer.thread));
            InOrder.joinAll(workers.stream().map(worker -> worker.thread).toList());
        }
    }

    /** Gives the turn to a process, or to the caller of the run if there is none. */
    private void handTo(@Nullable Actor actor) {
        if (pacer != null) {
            pacer.beat();
        }
        if (actor == null) {
            caller.giveTurn();
        } else if (actor.fiber instanceof Worker suspended) {
            suspended.giveTurn();
        } else if (!idle.isEmpty()) {
            idle.pop().take(actor).giveTurn();
        } else if (!startWorker(actor)) {
            actor.fiber = null;
            kernel.fail(kernel.guards.tooManyThreads(started));
            caller.giveTurn();
        }
    }

    private boolean startWorker(Actor actor) {
        if (virtualThreads == null && started >= kernel.guards.threads) {
            return false;
        }
        Worker worker = new Worker().take(actor);
        workers.add(worker);
        started++;
        try {
            worker.thread = virtualThreads != null
                    ? virtualThreads.newThread(worker)
                    : new Thread(null, worker, "flowreel-process", STACK_BYTES, false);
            worker.thread.setDaemon(true);
            running = worker;
            worker.thread.start();
            return true;
        } catch (OutOfMemoryError refused) {
            workers.remove(worker);
            started--;
            if (virtualThreads != null) {
                kernel.fail(refused);
            }
            return false;
        }
    }

    private final class Worker implements Runnable {
        Thread thread = Thread.currentThread();
        private @Nullable Actor job;
        private volatile boolean hasTurn;

        Worker take(Actor actor) {
            job = actor;
            actor.fiber = this;
            return this;
        }

        @Override
        public void run() {
            while (job != null) {
                job.runBody();
                job = null;
                Actor next = next();
                if (jammed) {
                    return;
                }
                if (next != null && next.fiber == null) {
                    take(next);
                } else {
                    idle.push(this);
                    handTo(next);
                    awaitTurn();
                }
            }
        }

        void giveTurn() {
            running = this;
            hasTurn = true;
            LockSupport.unpark(thread);
        }

        void awaitTurn() {
            awaitTurn(0);
        }

        /** Waits, for at most some nanoseconds unless that is 0, and says whether the turn has come. */
        boolean awaitTurn(long nanos) {
            long deadline = nanos == 0 ? 0 : System.nanoTime() + nanos;
            boolean interrupted = false;
            while (!hasTurn && (nanos == 0 || System.nanoTime() - deadline < 0)) {
                if (nanos == 0) {
                    LockSupport.park(this);
                } else {
                    LockSupport.parkNanos(this, deadline - System.nanoTime());
                }
                interrupted |= Thread.interrupted();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            boolean came = hasTurn;
            if (came) {
                hasTurn = false;
            }
            return came;
        }
    }
}
