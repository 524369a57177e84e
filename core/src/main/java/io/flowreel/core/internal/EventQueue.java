package io.flowreel.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Events by time, then by the order in which they were scheduled.
 *
 * <p>Later events are in a binary heap. Those scheduled for the present instant, about half of all, go in a plain
 * list: they were all scheduled after whatever the heap holds for this instant.
 */
@SuppressWarnings("NullAway") // the arrays hold null only where they are not read
final class EventQueue {
    private Event[] heap = new Event[32];
    private int size;
    private Event[] instant = new Event[16];
    private int head;
    private int tail;
    private long scheduled;

    void add(Event event, double time, double now) {
        event.time = time;
        if (time == now) {
            if (tail == instant.length) {
                instant = Arrays.copyOf(instant, 2 * tail);
            }
            event.slot = -2 - tail;
            instant[tail++] = event;
        } else {
            event.order = scheduled++;
            if (size == heap.length) {
                heap = Arrays.copyOf(heap, 2 * size);
            }
            siftUp(size++, event);
        }
    }

    void remove(Event event) {
        int slot = event.slot;
        if (slot >= 0) {
            Event last = heap[--size];
            heap[size] = null;
            if (slot < size) {
                siftDown(slot, last);
                if (last.slot == slot) {
                    siftUp(slot, last);
                }
            }
        } else if (slot != Event.NOT_QUEUED) {
            instant[-2 - slot] = null;
        }
        event.slot = Event.NOT_QUEUED;
    }

    /** Takes the next event, if it is before the end. */
    @Nullable
    Event poll(double now, double end) {
        if (size == 0 || heap[0].time > now) {
            while (head < tail) {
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
        }
        if (size == 0 || heap[0].time >= end) {
            return null;
        }
        Event first = heap[0];
        remove(first);
        return first;
    }

    /** Whether anything is due after the present instant. */
    boolean hasLaterEvents() {
        return size > 0;
    }

    private void siftUp(int from, Event event) {
        int slot = from;
        while (slot > 0 && before(event, heap[(slot - 1) >>> 1])) {
            put(slot, heap[(slot - 1) >>> 1]);
            slot = (slot - 1) >>> 1;
        }
        put(slot, event);
    }

    private void siftDown(int from, Event event) {
        int slot = from;
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && before(heap[child + 1], heap[child])) {
                child++;
            }
            if (!before(heap[child], event)) {
                break;
            }
            put(slot, heap[child]);
            slot = child;
        }
        put(slot, event);
    }

    private void put(int slot, Event event) {
        heap[slot] = event;
        event.slot = slot;
    }

    private static boolean before(Event a, Event b) {
        return a.time < b.time || (a.time == b.time && a.order < b.order);
    }
}
