package io.flowreel.fitting.internal.models;

import io.flowreel.core.Called;
import io.flowreel.core.Variate;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A step. The components from {@code time} to {@code next} are its {@link StepTerms}.
 *
 * @param store empty for the store of the step's own name, if there is one
 * @param with other stores, of which a unit is needed at the same time
 * @param pauses whether the work stops while the store is closed
 * @param blocks whether the unit is kept until the next step starts
 * @param keeps the steps through which the unit is kept
 * @param otherwise where those who give up go; empty if they leave
 * @param after how the step differs for those who come from each other step, or from two in turn
 */
public record StepSpec(
        String store,
        List<String> with,
        @Called(unit = Called.TIME) @Nullable Variate time,
        @Called(unit = Called.TIME) @Nullable Variate delay,
        @Nullable Double priority,
        @Called(unit = Called.TIME) @Nullable Variate patience,
        @Nullable Integer balkAt,
        @Nullable Double overlap,
        @Called("then {}") @Nullable Map<String, Double> next,
        Order order,
        boolean pauses,
        boolean blocks,
        List<String> keeps,
        String otherwise,
        Map<String, StepTerms> after)
        implements Serializable {
    /** Joins the last two steps in a key of {@code after}. */
    public static final String THEN = " > ";

    /** Who goes first among those of one priority. */
    public enum Order {
        FIRST_COME,
        LAST_COME,
        RANDOM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public StepSpec() {
        this(
                "",
                List.of(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                Order.FIRST_COME,
                false,
                false,
                List.of(),
                "",
                Map.of());
    }

    /** The steps that a key of {@code after} names. */
    public static List<String> stepsIn(String key, Set<String> steps) {
        return steps.contains(key) ? List.of(key) : List.of(key.split(THEN, 2));
    }

    public StepTerms terms() {
        return new StepTerms(time, delay, priority, patience, balkAt, overlap, next);
    }

    /** The name of its store, or of its hours, given its own. */
    public String storeOr(String name) {
        return store.isEmpty() ? name : store;
    }
}
