package io.flowreel.logging.internal.api;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way from a public object to what is inside it, for Flowreel's own modules. The public class fits the hatch in its
 * static initialiser, which has run by the time that there is an object to open; so its API shows no internal type.
 *
 * @param <P> the public class
 * @param <I> what is inside
 */
public final class Hatch<P, I> {
    private @Nullable Function<P, I> opener;

    public void fit(Function<P, I> toInside) {
        opener = toInside;
    }

    public I open(P outside) {
        return requireNonNull(opener).apply(outside);
    }
}
