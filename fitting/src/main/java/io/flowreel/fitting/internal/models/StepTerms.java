package io.flowreel.fitting.internal.models;

import io.flowreel.core.Called;
import io.flowreel.core.Variate;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What may differ at a step from one patient to another. What is null is as it would otherwise be.
 *
 * @param delay a wait before joining the queue, which more units would not shorten
 * @param overlap the chance of going on to the next step as soon as this one has begun
 * @param next the chance of each next step; the rest leave
 */
public record StepTerms(
        @Called(unit = Called.TIME) @Nullable Variate time,
        @Called(unit = Called.TIME) @Nullable Variate delay,
        @Nullable Double priority,
        @Called(unit = Called.TIME) @Nullable Variate patience,
        @Nullable Integer balkAt,
        @Nullable Double overlap,
        @Called("then {}") @Nullable Map<String, Double> next)
        implements Serializable {
    public static final StepTerms NONE = new StepTerms(null, null, null, null, null, null, null);

    /** These, with whatever some others say in their place. */
    public StepTerms but(@Nullable StepTerms other) {
        return other == null
                ? this
                : new StepTerms(
                        other.time == null ? time : other.time,
                        other.delay == null ? delay : other.delay,
                        other.priority == null ? priority : other.priority,
                        other.patience == null ? patience : other.patience,
                        other.balkAt == null ? balkAt : other.balkAt,
                        other.overlap == null ? overlap : other.overlap,
                        other.next == null ? next : other.next);
    }
}
