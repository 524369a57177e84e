package io.flowreel.core.internal.trials;

import java.util.ArrayDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Does numbered jobs on several threads and hands their results over in order, never running far ahead. */
public final class InOrder {
    private InOrder() {}

    /** Does jobs 1 to count. The first failure in that order is thrown, once every thread has stopped. */
    public static <R> void run(int count, int threads, IntFunction<R> job, Consumer<? super R> action) {
        int width = Math.min(count, threads);
        if (width <= 1) {
            for (int number = 1; number <= count; number++) {
                action.accept(job.apply(number));
            }
            return;
        }
        var made = new ConcurrentLinkedQueue<Thread>();
        var pool = new ThreadPoolExecutor(width, width, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            var thread = new Thread(task, "flowreel-trial");
            made.add(thread);
            return thread;
        });
        var ahead = new ArrayDeque<Future<R>>();
        try {
            for (int submitted = 0; submitted < count || !ahead.isEmpty(); ) {
                while (submitted < count && ahead.size() < 2 * width) {
                    int number = ++submitted;
                    ahead.add(pool.submit(() -> job.apply(number)));
                }
                action.accept(ahead.remove().get());
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failed);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The trial was interrupted.", e);
        } finally {
            ahead.forEach(waiting -> waiting.cancel(false));
            pool.shutdown();
            joinAll(made);
        }
    }

    /** Waits for threads to end, and keeps an interrupt for the caller. */
    public static void joinAll(Iterable<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
