package io.flowreel.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Events by time, then by the order in which they were scheduled.
 *
 * <p>Later events are in a {@link TimeHeap}. Those scheduled for the present instant, about half of all, go in a plain
 * list: they were all scheduled after whatever the heap holds for this instant.
 */
final class EventQueue {
    private final TimeHeap later = new TimeHeap();
    private @Nullable Event[] instant = new Event[16];
    private int head;
    private int tail;

    void add(Event event, double time, double now) {
        event.time = time;
        if (time == now) {
            if (tail == instant.length) {
                instant = Arrays.copyOf(instant, 2 * tail);
            }
            event.slot = -2 - tail;
            instant[tail++] = event;
        } else {
            event.slot = later.add(event);
        }
    }

    void remove(Event event) {
        if (event.slot >= 0) {
            later.remove(event.slot);
        } else if (event.slot != Event.NOT_QUEUED) {
            instant[-2 - event.slot] = null;
        }
        event.slot = Event.NOT_QUEUED;
    }

    /** Takes the next event, if it is before the end. */
    @Nullable
    Event poll(double now, double end) {
        double first = later.firstTime();
        while (head < tail && first > now) {
            Event event = instant[head];
            instant[head++] = null;
            if (head == tail) {
                head = 0;
                tail = 0;
            }
            if (event != null) {
                event.slot = Event.NOT_QUEUED;
                return event;
            }
        }
        if (first >= end) {
            return null;
        }
        Event event = later.removeFirst();
        event.slot = Event.NOT_QUEUED;
        return event;
    }

    /** Whether nothing else is due in the present instant. */
    boolean isClearAt(double now) {
        return head == tail && later.firstTime() > now;
    }

    /** Whether anything is due after the present instant. */
    boolean hasLaterEvents() {
        return !later.isEmpty();
    }
}
