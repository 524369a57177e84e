package io.flowreel.core.internal.events;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Events by time, then by the order in which they were scheduled.
 *
 * <p>The next few are in a sorted list, which is all that a small model needs. The rest wait in a {@link Backlog}, and come
 * from it in batches. The next arrival waits apart from both: where it would fall among the rest is so random that finding
 * the place would cost as much as the arrival itself.
 */
public final class EventQueue {
    private static final int BATCH = 32;

    private final Backlog backlog = new Backlog();

    /** The time from which a new event goes to the backlog. */
    private double horizon = Double.POSITIVE_INFINITY;

    private @Nullable Event first;
    private @Nullable Event last;
    private int listed;

    /** It was scheduled after every other event of its time. */
    private @Nullable Event apart;

    private double apartTime = Double.POSITIVE_INFINITY;

    /** Adds an event that is never removed, and keeps it apart if no other is. */
    public void addArrival(Event event, double time) {
        if (apart == null) {
            event.time = time;
            apart = event;
            apartTime = time;
        } else {
            add(event, time);
        }
    }

    public void add(Event event, double time) {
        if (time == apartTime && apart != null) {
            insert(takeApart(), time);
        }
        insert(event, time);
    }

    private Event takeApart() {
        Event event = requireNonNull(apart);
        apart = null;
        apartTime = Double.POSITIVE_INFINITY;
        return event;
    }

    private void insert(Event event, double time) {
        event.time = time;
        if (time >= horizon) {
            backlog.add(event);
            return;
        }
        link(lastUpTo(time), event);
        if (listed == 2 * BATCH) {
            spill();
        }
    }

    /** The last listed event that is due by a time. It is looked for from the end of the list that it is likely to be near. */
    private @Nullable Event lastUpTo(double time) {
        Event after = first;
        Event before = last;
        if (after == null || before == null || time < after.time) {
            return null;
        }
        if (4 * (time - after.time) < before.time - after.time) {
            while (after.time <= time) {
                after = requireNonNull(after.next);
            }
            return after.previous;
        }
        while (before.time > time) {
            before = requireNonNull(before.previous);
        }
        return before;
    }

    public void remove(Event event) {
        if (event.ticket == Event.LISTED) {
            unlink(event);
        } else if (event.isQueued()) {
            backlog.remove(event);
        }
    }

    /** Takes the next event, if it is before the end. */
    public @Nullable Event poll(double end) {
        Event event = first;
        if (event == null || apartTime < event.time) {
            return apartTime < end ? takeApart() : null;
        }
        if (event.time >= end) {
            return null;
        }
        unlink(event);
        return event;
    }

    public boolean isNext(Event event) {
        return first == event && event.time <= apartTime;
    }

    /** Whether nothing else is due in the present instant. */
    public boolean isClearAt(double now) {
        return (first == null || first.time > now) && apartTime > now;
    }

    public boolean isEmpty() {
        return first == null && apart == null && backlog.isEmpty();
    }

    private void link(@Nullable Event before, Event event) {
        join(event, before == null ? first : before.next);
        join(before, event);
        event.ticket = Event.LISTED;
        listed++;
    }

    private void join(@Nullable Event before, @Nullable Event after) {
        if (before == null) {
            first = after;
        } else {
            before.next = after;
        }
        if (after == null) {
            last = before;
        } else {
            after.previous = before;
        }
    }

    private void unlink(Event event) {
        join(event.previous, event.next);
        event.previous = null;
        event.next = null;
        event.ticket = Event.NOT_QUEUED;
        if (--listed == 0) {
            refill();
        }
    }

    /** Moves the later half of the list to the front of the backlog. */
    private void spill() {
        Event kept = requireNonNull(first);
        for (int count = 1; count < BATCH; count++) {
            kept = requireNonNull(kept.next);
        }
        horizon = requireNonNull(kept.next).time;
        backlog.openBand(horizon);
        for (Event event = kept.next; event != null; event = kept.next) {
            unlink(event);
            backlog.addToNearest(event);
        }
    }

    private void refill() {
        while (listed == 0 && !backlog.isEmpty()) {
            backlog.takeNearest(BATCH, this::linkAheadOfEquals);
            horizon = backlog.start();
        }
    }

    private void linkAheadOfEquals(Event event) {
        Event before = null;
        for (Event other = first; other != null && other.time < event.time; other = other.next) {
            before = other;
        }
        link(before, event);
    }
}
