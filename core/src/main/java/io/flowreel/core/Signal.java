package io.flowreel.core;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.core.internal.kernel.Wait;
import io.flowreel.files.internal.text.Phrases;

/**
 * Something that the model fires once, and that any number may wait for, before or after.
 *
 * @param <T> what those who wait are given
 */
public final class Signal<T> extends Waitable<T> {
    /** Makes a signal. Its name is for messages. */
    public Signal(Simulation sim, String name) {
        super(new Wait<T>(Kernel.of(sim)) {
            @Override
            public String toString() {
                return "signal " + Phrases.quoted(name);
            }
        });
    }

    /**
     * Wakes all who wait, in this instant and in the order in which they came.
     *
     * @throws IllegalStateException if the signal has been fired before
     */
    public void fire(T value) {
        if (isDone()) {
            throw new IllegalStateException(this + " was fired twice. Make a new signal for each time.");
        }
        asWait().complete(requireNonNull(value, "value"));
    }
}
