package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The requests that wait for one thing, best first: lowest priority number, then earliest. It is a linked list, so that
 * joining at the back and leaving from anywhere cost the same however long it is.
 */
class Line {
    /** A request's place in one line. */
    static final class Spot {
        final Line line;
        final Request<?> request;

        /** The same request's place in another line. */
        final @Nullable Spot other;

        private final double priority; // a copy, so that a neighbour's request need not be fetched
        private @Nullable Spot ahead;
        private @Nullable Spot behind;

        private Spot(Line line, Request<?> request, @Nullable Spot other) {
            this.line = line;
            this.request = request;
            this.other = other;
            priority = request.priority;
        }
    }

    /** Whether a request that cannot be met holds up those behind it. */
    private final boolean strict;

    /** The last spot of each priority but that of the back of the line. */
    private final TreeMap<Double, Spot> lastOf = new TreeMap<>();

    private @Nullable Spot front;
    private @Nullable Spot back;
    private int size;
    boolean changed;

    Line(boolean strict) {
        this.strict = strict;
    }

    static boolean isBefore(Request<?> a, Request<?> b) {
        return a.priority != b.priority ? a.priority < b.priority : a.order < b.order;
    }

    int size() {
        return size;
    }

    Stream<Request<?>> stream() {
        return Stream.iterate(front, Objects::nonNull, spot -> requireNonNull(spot).behind)
                .map(spot -> requireNonNull(spot).request);
    }

    Spot add(Request<?> request, @Nullable Spot other) {
        var spot = new Spot(this, request, other);
        Spot ahead = back == null || isBefore(back.request, request) ? back : spotAheadOf(request, back);
        Spot behind = ahead == null ? front : ahead.behind;
        join(ahead, spot);
        join(spot, behind);
        size++;
        return spot;
    }

    private @Nullable Spot spotAheadOf(Request<?> request, Spot last) {
        Spot lastEqual = last.request.priority == request.priority ? last : lastOf.get(request.priority);
        if (lastEqual != null && isBefore(lastEqual.request, request)) {
            return lastEqual;
        }
        // It is the first of its priority; or it is back after a pre-emption, and so near the first.
        Map.Entry<Double, Spot> moreUrgent = lastOf.lowerEntry(request.priority);
        Spot ahead = moreUrgent == null ? null : moreUrgent.getValue();
        for (Spot next = ahead == null ? front : ahead.behind;
                next != null && isBefore(next.request, request);
                next = next.behind) {
            ahead = next;
        }
        return ahead;
    }

    void remove(Spot spot) {
        if (lastOf.isEmpty()) { // all have one priority, so the neighbours need not be read
            link(spot.ahead, spot.behind);
        } else {
            lastOf.remove(spot.priority, spot);
            join(spot.ahead, spot.behind);
        }
        spot.ahead = null;
        spot.behind = null;
        size--;
    }

    /** Makes two spots neighbours, and keeps track of where each priority ends. */
    private void join(@Nullable Spot ahead, @Nullable Spot behind) {
        if (ahead != null && behind != null && ahead.priority != behind.priority) {
            lastOf.put(ahead.priority, ahead);
        } else if (ahead != null && !lastOf.isEmpty()) {
            lastOf.remove(ahead.priority, ahead);
        }
        link(ahead, behind);
    }

    private void link(@Nullable Spot ahead, @Nullable Spot behind) {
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

    /** False only if neither this request nor any behind it can be met, so that a long line is not searched. */
    boolean mayServe(Request<?> request) {
        return true;
    }

    boolean holdsUp(Request<?> newcomer) {
        return strict && front != null && isBefore(front.request, newcomer);
    }

    @Nullable
    Request<?> firstThatCanBeMet() {
        for (Spot spot = front; spot != null && mayServe(spot.request); spot = strict ? null : spot.behind) {
            if (spot.request.canBeMet()) {
                return spot.request;
            }
        }
        return null;
    }
}
