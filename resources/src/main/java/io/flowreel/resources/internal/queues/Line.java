package io.flowreel.resources.internal.queues;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The demands that wait for one thing, best first: lowest priority number, then earliest. They are linked to each other, so
 * that joining at the back and leaving from anywhere cost the same however long it is.
 */
public class Line extends Waiters {
    public static final Comparator<Demand<?>> BEST_FIRST = (a, b) -> isBefore(a, b) ? -1 : isBefore(b, a) ? 1 : 0;

    /** Whether a demand that cannot be met holds up those behind it. */
    private final boolean strict;

    /** The last demand of each priority but that of the back of the line. */
    private final TreeMap<Double, Demand<?>> lastOf = new TreeMap<>();

    private @Nullable Demand<?> front;
    private @Nullable Demand<?> back;
    private int size;

    public Line(boolean strict) {
        this.strict = strict;
    }

    public static boolean isBefore(Demand<?> a, Demand<?> b) {
        return a.priority != b.priority ? a.priority < b.priority : a.order < b.order;
    }

    @Override
    public final int size() {
        return size;
    }

    public final @Nullable Demand<?> front() {
        return front;
    }

    public final Stream<Demand<?>> stream() {
        return Stream.<Demand<?>>iterate(front, Objects::nonNull, demand -> requireNonNull(demand).behind);
    }

    protected void add(Demand<?> demand) {
        Demand<?> ahead = back == null || isBefore(back, demand) ? back : aheadOf(demand, back);
        Demand<?> behind = ahead == null ? front : ahead.behind;
        join(ahead, demand);
        join(demand, behind);
        size++;
    }

    private @Nullable Demand<?> aheadOf(Demand<?> demand, Demand<?> last) {
        Demand<?> lastEqual = last.priority == demand.priority ? last : lastOf.get(demand.priority);
        if (lastEqual != null && isBefore(lastEqual, demand)) {
            return lastEqual;
        }
        // It is the first of its priority; or it is back after a pre-emption, and so near the first.
        Map.Entry<Double, Demand<?>> moreUrgent = lastOf.lowerEntry(demand.priority);
        Demand<?> ahead = moreUrgent == null ? null : moreUrgent.getValue();
        for (Demand<?> next = ahead == null ? front : ahead.behind;
                next != null && isBefore(next, demand);
                next = next.behind) {
            ahead = next;
        }
        return ahead;
    }

    protected void remove(Demand<?> demand) {
        if (lastOf.isEmpty()) { // all have one priority, so the neighbours need not be read
            link(demand.ahead, demand.behind);
        } else {
            lastOf.remove(demand.priority, demand);
            join(demand.ahead, demand.behind);
        }
        demand.ahead = null;
        demand.behind = null;
        size--;
    }

    /** Has the dispatcher look at everyone who waits for what this line waits for. */
    protected void touch(Dispatcher dispatcher) {
        dispatcher.touch(this);
    }

    /** Makes two demands neighbours, and keeps track of where each priority ends. */
    private void join(@Nullable Demand<?> ahead, @Nullable Demand<?> behind) {
        if (ahead != null && behind != null && ahead.priority != behind.priority) {
            lastOf.put(ahead.priority, ahead);
        } else if (ahead != null && !lastOf.isEmpty()) {
            lastOf.remove(ahead.priority, ahead);
        }
        link(ahead, behind);
    }

    private void link(@Nullable Demand<?> ahead, @Nullable Demand<?> behind) {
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

    /** Given a demand that cannot be met, false only if none behind it can be, so that a long line is not searched. */
    protected boolean mayServeBehind(Demand<?> unmet) {
        return !strict;
    }

    final boolean holdsUp(Demand<?> newcomer) {
        return strict && front != null && isBefore(front, newcomer);
    }

    @Override
    public final @Nullable Demand<?> firstThatCanBeMet() {
        Demand<?> demand = front;
        while (demand != null && !demand.canBeMet()) {
            demand = mayServeBehind(demand) ? demand.behind : null;
        }
        return demand;
    }
}
