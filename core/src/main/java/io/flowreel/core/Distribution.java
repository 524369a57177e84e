package io.flowreel.core;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Random numbers from a {@link RandomStream}. */
public final class Distribution implements DoubleSupplier {
    private final RandomStream stream;
    private final ContinuousSampler inTurn;
    private final ContinuousSampler byEntity;

    Distribution(RandomStream stream, ContinuousSampler inTurn, ContinuousSampler byEntity) {
        this.stream = stream;
        this.inTurn = inTurn;
        this.byEntity = byEntity;
    }

    /** The stream's next number. */
    public double sample() {
        return inTurn.sample();
    }

    /**
     * A number that belongs to an entity. It depends only on the seed, the run, the stream, the entity and how often
     * that entity has drawn from the stream, so each patient has the same needs in every scenario.
     */
    public double sample(Entity entity) {
        stream.turnTo(entity);
        return byEntity.sample();
    }

    @Override
    public double getAsDouble() {
        return sample();
    }
}
