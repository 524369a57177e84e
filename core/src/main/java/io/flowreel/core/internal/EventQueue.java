package io.flowreel.core.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Events by time, then by the order in which they were scheduled.
 *
 * <p>The next few are in a sorted list, which is all that a small model needs. The rest wait in a {@link Backlog}, and come
 * from it in batches.
 */
final class EventQueue {
    private static final int BATCH = 32;

    private final Backlog backlog = new Backlog();

    /** The time from which a new event goes to the backlog. */
    private double horizon = Double.POSITIVE_INFINITY;

    private @Nullable Event first;
    private int listed;

    void add(Event event, double time) {
        event.time = time;
        if (time >= horizon) {
            backlog.add(event);
            return;
        }
        Event before = null;
        for (Event other = first; other != null && other.time <= time; other = other.next) {
            before = other;
        }
        link(before, event);
        if (listed == 2 * BATCH) {
            spill();
        }
    }

    void remove(Event event) {
        if (event.ticket == Event.LISTED) {
            Event before = null;
            for (Event other = first; other != event; other = other.next) {
                before = requireNonNull(other);
            }
            unlink(before, event);
        } else if (event.isQueued()) {
            backlog.remove(event);
        }
    }

    /** Takes the next event, if it is before the end. */
    @Nullable
    Event poll(double end) {
        Event event = first;
        if (event == null || event.time >= end) {
            return null;
        }
        unlink(null, event);
        return event;
    }

    /** Whether nothing else is due in the present instant. */
    boolean isClearAt(double now) {
        return first == null || first.time > now;
    }

    boolean isEmpty() {
        return first == null && backlog.isEmpty();
    }

    private void link(@Nullable Event before, Event event) {
        if (before == null) {
            event.next = first;
            first = event;
        } else {
            event.next = before.next;
            before.next = event;
        }
        event.ticket = Event.LISTED;
        listed++;
    }

    private void unlink(@Nullable Event before, Event event) {
        if (before == null) {
            first = event.next;
        } else {
            before.next = event.next;
        }
        event.next = null;
        event.ticket = Event.NOT_QUEUED;
        if (--listed == 0) {
            refill();
        }
    }

    /** Moves the later half of the list to the front of the backlog. */
    private void spill() {
        Event last = requireNonNull(first);
        for (int kept = 1; kept < BATCH; kept++) {
            last = requireNonNull(last.next);
        }
        horizon = requireNonNull(last.next).time;
        backlog.openBand(horizon);
        for (Event event = last.next; event != null; event = last.next) {
            unlink(last, event);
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
