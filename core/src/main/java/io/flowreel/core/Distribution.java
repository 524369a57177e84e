package io.flowreel.core;

import io.flowreel.core.internal.distributions.Law;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Random numbers from a {@link RandomStream}. */
public final class Distribution implements DoubleSupplier {
    private final RandomStream stream;
    private final Law law;
    private final ContinuousSampler inTurn;
    private final ContinuousSampler byEntity;

    Distribution(RandomStream stream, Law law, ContinuousSampler inTurn, ContinuousSampler byEntity) {
        this.stream = stream;
        this.law = law;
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

    /**
     * The value with a share of the distribution at or below it, as {@link Variate#quantile}. It draws nothing. Give two
     * distributions the same probability, or related ones, to correlate their values.
     */
    public double quantile(double probability) {
        return law.quantile(probability);
    }

    @Override
    public double getAsDouble() {
        return sample();
    }
}
