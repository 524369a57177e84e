package io.flowreel.study.internal.running;

import io.flowreel.core.internal.trials.InOrder;
import java.io.Serializable;
import java.util.function.Consumer;

/** Where runs are made: on this machine's threads, or on a cluster. No result depends on which. */
public interface Workplace {
    /** Numbered pieces of work. To be done on a cluster, it and its results must be serialisable. */
    interface Work<R> extends Serializable {
        R make(int number);
    }

    /** Does the pieces from 1 to a count, and hands each result over in that order, on the calling thread. */
    <R> void run(int count, Work<R> work, Consumer<? super R> inOrder);

    static Workplace threads(int threads) {
        return new Workplace() {
            @Override
            public <R> void run(int count, Work<R> work, Consumer<? super R> inOrder) {
                InOrder.run(count, threads, work::make, inOrder);
            }
        };
    }
}
