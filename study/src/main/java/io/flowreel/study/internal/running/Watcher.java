package io.flowreel.study.internal.running;

/** Hears how far long work has got. */
public interface Watcher {
    Watcher NOBODY = (task, total) -> () -> {};

    /** Some work that is under way. */
    interface Steps extends AutoCloseable {
        void step();

        /** Says how things stand, from now on. */
        default void note(String text) {}

        @Override
        default void close() {}
    }

    /** A total of 0 is one that is not known. */
    Steps begin(String task, int total);
}
