package io.flowreel.core;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Wait;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that happens once and can be waited for: a signal, a time-out, the end of a process, a request.
 *
 * @param <T> what those who wait are given
 */
public abstract class Waitable<T> {
    private final @Nullable Wait<T> wait;

    /** For Flowreel's own modules, which alone can make the argument. A model makes a {@link Signal}. */
    @SuppressWarnings("unchecked") // the argument's type is internal, and so cannot be in the signature
    protected Waitable(Object wait) {
        this.wait = (Wait<T>) wait;
    }

    /** For a subclass that overrides {@link #asWait}. */
    Waitable() {
        wait = null;
    }

    Wait<T> asWait() {
        return requireNonNull(wait);
    }

    /**
     * Makes the calling process wait until this has happened. If it has, or can at once, the process does not suspend.
     *
     * @throws Interrupt if the process is interrupted first; a request then leaves its queue
     */
    public final T await() {
        return asWait().block();
    }

    /** Calls back when this has happened: before returning if it has, or can at once. */
    public final void then(Consumer<? super T> callback) {
        asWait().callBack(requireNonNull(callback, "callback"));
    }

    /** Whether this has happened. */
    public final boolean isDone() {
        return asWait().hasEnded();
    }

    /** What is waited for, as messages name it. */
    @Override
    public String toString() {
        return asWait().toString();
    }
}
