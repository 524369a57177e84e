package io.flowreel.core.internal.engines;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.core.internal.trials.InOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadFactory;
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

    private final Kernel kernel;
    private final @Nullable ThreadFactory virtualThreads;
    private final List<Worker> workers = new ArrayList<>();
    private final ArrayDeque<Worker> idle = new ArrayDeque<>();
    private final Worker caller = new Worker();
    private @Nullable Pacer pacer;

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
            caller.awaitTurn();
        }
    }

    @Override
    public void suspend(Actor actor) {
        Worker self = (Worker) requireNonNull(actor.fiber);
        Actor next = kernel.next();
        if (next != actor) {
            handTo(next);
            self.awaitTurn();
        }
    }

    @Override
    public void unwind(Actor actor) {
        handTo(actor);
        caller.awaitTurn();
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
            InOrder.joinAll(List.of(pacer.thread));
        }
        idle.forEach(Worker::giveTurn); // with no job, so each ends
        idle.clear();
        InOrder.joinAll(workers.stream().map(worker -> worker.thread).toList());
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
            kernel.fail(kernel.guards.tooManyThreads(workers.size()));
            caller.giveTurn();
        }
    }

    private boolean startWorker(Actor actor) {
        if (virtualThreads == null && workers.size() >= kernel.guards.threads) {
            return false;
        }
        Worker worker = new Worker().take(actor);
        workers.add(worker);
        try {
            worker.thread = virtualThreads != null
                    ? virtualThreads.newThread(worker)
                    : new Thread(null, worker, "flowreel-process", STACK_BYTES, false);
            worker.thread.setDaemon(true);
            worker.thread.start();
            return true;
        } catch (OutOfMemoryError refused) {
            workers.remove(worker);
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
                Actor next = kernel.next();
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
            hasTurn = true;
            LockSupport.unpark(thread);
        }

        void awaitTurn() {
            boolean interrupted = false;
            while (!hasTurn) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
            hasTurn = false;
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
