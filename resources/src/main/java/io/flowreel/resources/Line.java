package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The requests that wait for one thing, best first: lowest priority number, then earliest. They are linked to each other, so
 * that joining at the back and leaving from anywhere cost the same however long it is.
 */
class Line extends Waiters {
    static final Comparator<Request<?>> BEST_FIRST = (a, b) -> isBefore(a, b) ? -1 : isBefore(b, a) ? 1 : 0;

    @Nullable
    Request<?> front;
    /** Whether a request that cannot be met holds up those behind it. */
    private final boolean strict;

    /** The last request of each priority but that of the back of the line. */
    private final TreeMap<Double, Request<?>> lastOf = new TreeMap<>();

    private @Nullable Request<?> back;

    Line(boolean strict) {
        this.strict = strict;
    }

    static boolean isBefore(Request<?> a, Request<?> b) {
        return a.priority != b.priority ? a.priority < b.priority : a.order < b.order;
    }

    final Stream<Request<?>> stream() {
        return Stream.<Request<?>>iterate(front, Objects::nonNull, request -> requireNonNull(request).behind);
    }

    void add(Request<?> request) {
        Request<?> ahead = back == null || isBefore(back, request) ? back : aheadOf(request, back);
        Request<?> behind = ahead == null ? front : ahead.behind;
        join(ahead, request);
        join(request, behind);
        size++;
    }

    private @Nullable Request<?> aheadOf(Request<?> request, Request<?> last) {
        Request<?> lastEqual = last.priority == request.priority ? last : lastOf.get(request.priority);
        if (lastEqual != null && isBefore(lastEqual, request)) {
            return lastEqual;
        }
        // It is the first of its priority; or it is back after a pre-emption, and so near the first.
        Map.Entry<Double, Request<?>> moreUrgent = lastOf.lowerEntry(request.priority);
        Request<?> ahead = moreUrgent == null ? null : moreUrgent.getValue();
        for (Request<?> next = ahead == null ? front : ahead.behind;
                next != null && isBefore(next, request);
                next = next.behind) {
            ahead = next;
        }
        return ahead;
    }

    void remove(Request<?> request) {
        if (lastOf.isEmpty()) { // all have one priority, so the neighbours need not be read
            link(request.ahead, request.behind);
        } else {
            lastOf.remove(request.priority, request);
            join(request.ahead, request.behind);
        }
        request.ahead = null;
        request.behind = null;
        size--;
    }

    /** Has the dispatcher look at everyone who waits for what this line waits for. */
    void touch(Dispatcher dispatcher) {
        dispatcher.touch(this);
    }

    /** Makes two requests neighbours, and keeps track of where each priority ends. */
    private void join(@Nullable Request<?> ahead, @Nullable Request<?> behind) {
        if (ahead != null && behind != null && ahead.priority != behind.priority) {
            lastOf.put(ahead.priority, ahead);
        } else if (ahead != null && !lastOf.isEmpty()) {
            lastOf.remove(ahead.priority, ahead);
        }
        link(ahead, behind);
    }

    private void link(@Nullable Request<?> ahead, @Nullable Request<?> behind) {
        if (ahead == null) {
            front = behind;
        } else {
            ahead.behind = behind;
        }
        if (behind == null) {
            back = ahead;
        } else {
            behind.ahead = ahead;
        }
    }

    /** Given a request that cannot be met, false only if none behind it can be, so that a long line is not searched. */
    boolean mayServeBehind(Request<?> unmet) {
        return !strict;
    }

    final boolean holdsUp(Request<?> newcomer) {
        return strict && front != null && isBefore(front, newcomer);
    }

    @Override
    final @Nullable Request<?> firstThatCanBeMet() {
        Request<?> request = front;
        while (request != null && !request.canBeMet()) {
            request = mayServeBehind(request) ? request.behind : null;
        }
        return request;
    }
}
