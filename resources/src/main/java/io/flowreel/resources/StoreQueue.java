package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everyone who waits for a unit of one store, whatever else they need: its lines, read as one. */
final class StoreQueue extends Waiters {

    final List<UnitLine> lines = new ArrayList<>();

    private final ResourceStore store;

    StoreQueue(ResourceStore store) {
        this.store = store;
    }

    @Override
    @Nullable
    Request<?> firstThatCanBeMet() {
        if (size == store.ownLine.size) {
            return store.ownLine.firstThatCanBeMet();
        }
        var next = new ArrayList<Request<?>>(lines.size());
        for (UnitLine line : lines) {
            if (line.front != null) {
                next.add(line.front);
            }
        }
        while (!next.isEmpty()) {
            Request<?> best = Collections.min(next, Line.BEST_FIRST);
            if (store.available() == 0 && !store.hasHolderLessUrgentThan(best)) {
                return null;
            }
            if (best.canBeMet()) {
                return best;
            }
            next.remove(best);
            if (best.behind != null && requireNonNull(best.joined).mayServeBehind(best)) {
                next.add(best.behind);
            }
        }
        return null;
    }
}
