package io.flowreel.resources.internal.units;

import io.flowreel.resources.CustomResource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One unit that a request needs: from the first of some stores that has one that fits. */
record Need(UnitPool pool, List<Fit> fits, @Nullable Need otherwise) {
    Need(UnitPool pool) {
        this(pool, List.of(), null);
    }

    boolean accepts(Unit unit) {
        for (int i = 0; i < fits.size(); i++) {
            if (!fits.get(i).test.test(unit.front)) {
                return false;
            }
        }
        return true;
    }

    /** The same stores, with no tests. */
    Need untested() {
        return new Need(pool, List.of(), otherwise == null ? null : otherwise.untested());
    }

    /** This need's choices of store, in order. */
    Stream<Need> choices() {
        return otherwise == null ? Stream.of(this) : Stream.concat(Stream.of(this), otherwise.choices());
    }

    Need or(UnitPool other) {
        return new Need(pool, fits, otherwise == null ? new Need(other) : otherwise.or(other));
    }

    /** With a test added to the last choice. */
    Need where(Predicate<CustomResource> test) {
        if (otherwise != null) {
            return new Need(pool, fits, otherwise.where(test));
        }
        var more = new ArrayList<>(fits);
        more.add(new Fit(test));
        return new Need(pool, more, null);
    }
}
