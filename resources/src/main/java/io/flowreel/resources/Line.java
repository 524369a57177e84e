package io.flowreel.resources;

import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The requests that wait for one thing, best first: lowest priority number, then earliest. */
class Line {
    private static final Comparator<Request<?>> BEST_FIRST = (a, b) ->
            a.priority != b.priority ? Double.compare(a.priority, b.priority) : Long.compare(a.order, b.order);

    final TreeSet<Request<?>> waiting = new TreeSet<>(BEST_FIRST);
    /** Whether a request that cannot be met holds up those behind it. */
    private final boolean strict;

    boolean changed;

    Line(boolean strict) {
        this.strict = strict;
    }

    static boolean isBefore(Request<?> a, Request<?> b) {
        return BEST_FIRST.compare(a, b) < 0;
    }

    /** False only if neither this request nor any behind it can be met, so that a long line is not searched. */
    boolean mayServe(Request<?> request) {
        return true;
    }

    boolean holdsUp(Request<?> newcomer) {
        return strict && !waiting.isEmpty() && isBefore(waiting.first(), newcomer);
    }

    @Nullable
    Request<?> firstThatCanBeMet() {
        for (Request<?> request : waiting) {
            if (!mayServe(request)) {
                break;
            }
            if (request.canBeMet()) {
                return request;
            }
            if (strict) {
                break;
            }
        }
        return null;
    }
}
