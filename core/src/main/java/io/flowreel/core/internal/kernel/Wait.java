package io.flowreel.core.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.events.Event;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which anything waits: something that begins when it is first waited for, and ends once. A model sees it as a
 * {@code Waitable}, and its {@code toString} names it in messages.
 */
public abstract class Wait<T> {
    protected final Kernel kernel;

    private boolean begun;
    private boolean done;
    private @Nullable T result;
    private @Nullable Runnable listener;
    private @Nullable Set<Runnable> moreListeners;

    protected Wait(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Called before each wait, with whether it is the first. It may complete at once. */
    protected void onWait(boolean first) {}

    /** Called when the last waiter has stopped waiting before the end. */
    protected void onAbandoned() {}

    /** Ends the wait, and tells those who wait, in the order in which they came. */
    public final void complete(T value) {
        done = true;
        result = value;
        while (listener != null) {
            Runnable first = listener;
            listener = takeNextListener();
            first.run();
        }
    }

    public final boolean hasEnded() {
        return done;
    }

    /** Blocks the running process until the end. */
    public final T block() {
        Actor process = kernel.requireProcess();
        if (!done) {
            process.throwIfInterrupted();
        }
        begin();
        if (!done) {
            listen(process);
            process.waitOn(this);
        }
        return result();
    }

    /** Calls back at once if the wait can end now, or else in the instant in which it ends. */
    public final void callBack(Consumer<? super T> callback) {
        Actor owner = kernel.subject;
        begin();
        if (done) {
            callback.accept(result());
        } else {
            listen(new Callback(owner, callback));
        }
    }

    /** Listens for the end, and is then the event that calls back. */
    private final class Callback extends Event implements Runnable {
        private final @Nullable Actor owner;
        private final Consumer<? super T> action;

        Callback(@Nullable Actor owner, Consumer<? super T> action) {
            this.owner = owner;
            this.action = action;
            if (owner != null) {
                owner.callbacksDue++;
            }
        }

        @Override
        public void run() {
            kernel.schedule(this, 0);
        }

        @Override
        public @Nullable Actor fire() {
            kernel.subject = owner;
            if (owner != null) {
                owner.callbacksDue--;
            }
            action.accept(result());
            return null;
        }
    }

    final void begin() {
        kernel.step();
        if (!done && !kernel.isOver()) {
            boolean first = !begun;
            begun = true;
            onWait(first);
        }
    }

    final void listen(Runnable onEnd) {
        if (listener == null) {
            listener = onEnd;
        } else {
            if (moreListeners == null) {
                moreListeners = new LinkedHashSet<>();
            }
            moreListeners.add(onEnd);
        }
    }

    final void forget(Runnable onEnd) {
        if (onEnd.equals(listener)) {
            listener = takeNextListener();
            if (listener == null && !done) {
                onAbandoned();
            }
        } else if (moreListeners != null) {
            moreListeners.remove(onEnd);
        }
    }

    private @Nullable Runnable takeNextListener() {
        if (moreListeners == null || moreListeners.isEmpty()) {
            return null;
        }
        Iterator<Runnable> rest = moreListeners.iterator();
        Runnable next = rest.next();
        rest.remove();
        return next;
    }

    private T result() {
        return requireNonNull(result);
    }
}
