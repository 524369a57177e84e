package io.flowreel.resources.internal.queues;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The demands that wait for one thing, best first: lowest priority number, then earliest. They are linked to each other, so
 * that joining at the back and leaving from anywhere cost the same however long it is.
 */
public class Line extends Waiters {
    public static final Comparator<Demand<?>> BEST_FIRST = (a, b) -> isBefore(a, b) ? -1 : isBefore(b, a) ? 1 : 0;

    private static final int LONGEST_WALKED = 32;

    /** Whether a demand that cannot be met holds up those behind it. */
    private final boolean strict;

    /** Finds a place in the middle of a long line. It is made when one is first needed, and dropped when the line empties. */
    private @Nullable TreeSet<Demand<?>> index;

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
        Demand<?> ahead = back == null || isBefore(back, demand) ? back : aheadOf(demand);
        Demand<?> behind = ahead == null ? front : ahead.behind;
        link(ahead, demand);
        link(demand, behind);
        size++;
        if (index != null) {
            index.add(demand);
        }
    }

    private @Nullable Demand<?> aheadOf(Demand<?> demand) {
        if (index == null && size > LONGEST_WALKED) {
            index = new TreeSet<>(BEST_FIRST);
            stream().forEach(index::add);
        }
        if (index != null) {
            return index.lower(demand);
        }
        Demand<?> ahead = back;
        while (ahead != null && !isBefore(ahead, demand)) {
            ahead = ahead.ahead;
        }
        return ahead;
    }

    protected void remove(Demand<?> demand) {
        link(demand.ahead, demand.behind);
        demand.ahead = null;
        demand.behind = null;
        if (--size == 0) {
            index = null;
        } else if (index != null) {
            index.remove(demand);
        }
    }

    /** Has the dispatcher look at everyone who waits for what this line waits for. */
    protected void touch(Dispatcher dispatcher) {
        dispatcher.touch(this);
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
