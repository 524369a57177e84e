package io.flowreel.core;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.core.internal.kernel.Wait;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that happens once and can be waited for: a signal, a time-out, the end of a process, a request.
 *
 * @param <T> what those who wait are given
 */
public abstract class Waitable<T> extends Wait<T> {
    /** For Flowreel's own modules. */
    protected Waitable(Kernel kernel, @Nullable Actor actor) {
        super(kernel, actor);
    }

    /**
     * Makes the calling process wait until this has happened. If it has, or can at once, the process does not suspend.
     *
     * @throws Interrupt if the process is interrupted first; a request then leaves its queue
     */
    public final T await() {
        return block();
    }

    /** Calls back when this has happened: before returning if it has, or can at once. */
    public final void then(Consumer<? super T> callback) {
        callBack(requireNonNull(callback, "callback"));
    }

    /** Whether this has happened. */
    public final boolean isDone() {
        return hasEnded();
    }
}
