package io.flowreel.core;

import io.flowreel.core.internal.faults.Checks;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/**
 * Random counts, yes-or-no answers or choices from a {@link RandomStream}.
 *
 * @param <T> what is drawn
 */
public final class Discrete<T> {
    private final RandomStream stream;
    private final DoubleFunction<T> inverse;
    private final Supplier<T> inTurn;
    private final Supplier<T> byEntity;

    Discrete(RandomStream stream, DoubleFunction<T> inverse, Supplier<T> inTurn, Supplier<T> byEntity) {
        this.stream = stream;
        this.inverse = inverse;
        this.inTurn = inTurn;
        this.byEntity = byEntity;
    }

    /** The stream's next draw. */
    public T sample() {
        return inTurn.get();
    }

    /** A draw that belongs to an entity, as with {@link Distribution#sample(Entity)}. */
    public T sample(Entity entity) {
        stream.turnTo(entity);
        return byEntity.get();
    }

    /** As {@link Distribution#quantile}. False comes before true, and choices are in the order of their list. */
    public T quantile(double probability) {
        return inverse.apply(Checks.probability(probability));
    }
}
