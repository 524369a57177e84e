package io.flowreel.resources.internal.units;

import io.flowreel.resources.CustomResource;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One unit that a request needs: from the first of some stores that has one that fits. */
record Need(
        UnitPool pool,
        @Nullable Predicate<CustomResource> fits,
        @Nullable Need otherwise) {
    boolean accepts(Unit unit) {
        return fits == null || fits.test(unit.front);
    }

    /** The store, and the place in the model's code that made the test. */
    Object kind() {
        return fits == null ? pool : List.of(pool, fits.getClass());
    }

    /** This need's choices of store, in order. */
    Stream<Need> choices() {
        return otherwise == null ? Stream.of(this) : Stream.concat(Stream.of(this), otherwise.choices());
    }

    Need or(UnitPool other) {
        return new Need(pool, fits, otherwise == null ? new Need(other, null, null) : otherwise.or(other));
    }

    /** With a test added to the last choice. */
    Need where(Predicate<CustomResource> test) {
        return otherwise == null
                ? new Need(pool, fits == null ? test : fits.and(test), null)
                : new Need(pool, fits, otherwise.where(test));
    }
}
