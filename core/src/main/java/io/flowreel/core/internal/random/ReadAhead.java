package io.flowreel.core.internal.random;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;

/**
 * Draws numbers in batches, which a processor overlaps, for a stream's only distribution. The numbers are exactly those
 * that would have been drawn one at a time.
 */
public final class ReadAhead implements ContinuousSampler {
    private static final int BATCH = 128;

    private final RestorableUniformRandomProvider generator;
    private final ContinuousSampler sampler;
    private double[] batch = new double[0];
    private @Nullable RandomProviderState beforeBatch;
    private int used;

    /** A distribution that is seldom used is not worth a batch. */
    private long singlyFirst = 2 * BATCH;

    public ReadAhead(RestorableUniformRandomProvider generator, ContinuousSampler sampler) {
        this.generator = generator;
        this.sampler = sampler;
    }

    @Override
    public double sample() {
        if (used < batch.length) {
            return batch[used++];
        }
        return --singlyFirst >= 0 ? sampler.sample() : refill();
    }

    private double refill() {
        beforeBatch = generator.saveState();
        batch = batch.length == 0 ? new double[BATCH] : batch;
        for (int i = 0; i < BATCH; i++) {
            batch[i] = sampler.sample();
        }
        used = 1;
        return batch[0];
    }

    /** Puts the generator back to just after the last number that was handed out, because another is to share it. */
    public void stop() {
        if (used < batch.length) {
            generator.restoreState(requireNonNull(beforeBatch));
            IntStream.range(0, used).forEach(drawn -> sampler.sample());
        }
        batch = new double[0];
        singlyFirst = Long.MAX_VALUE;
    }
}
