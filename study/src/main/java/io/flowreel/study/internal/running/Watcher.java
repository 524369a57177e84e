package io.flowreel.study.internal.running;

/** Hears how far long work has got. */
public interface Watcher {
    Watcher NOBODY = (task, total) -> () -> {};

    /** Some work that is under way. */
    interface Steps extends AutoCloseable {
        void step();

        @Override
        default void close() {}
    }

    Steps begin(String task, int total);
}
