package io.flowreel.core.internal;

import java.util.Arrays;

/**
 * A heap of events with four children to a node. It moves only times and tickets, which lie side by side in arrays, so
 * that a long queue costs few cache misses and no work for the garbage collector.
 */
@SuppressWarnings("NullAway") // the first entry's event is never null
final class TimeHeap {
    private static final long NEVER = Long.MAX_VALUE;

    // By place in the heap. Past its size, times holds NEVER and tickets holds those that are free.
    private long[] times = new long[0]; // as bits, which for times from 0 up are in the same order
    private int[] tickets = new int[0];

    // By ticket. A cancelled event is null here, and its entry stays in the heap until it comes to the top.

    private long[] orders = new long[0];
    private Event[] events = new Event[0];

    private int size;
    private int cancelled;
    private long added;

    boolean isEmpty() {
        return size == 0;
    }

    double firstTime() {
        return size == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(times[0]);
    }

    /** Adds an event at its time, and returns the ticket by which it can be removed. */
    int add(Event event) {
        if (size + 4 > times.length) {
            grow();
        }
        int ticket = tickets[size];
        events[ticket] = event;
        orders[ticket] = added++;
        siftUp(size++, Double.doubleToRawLongBits(event.time), ticket);
        return ticket;
    }

    Event removeFirst() {
        Event first = events[tickets[0]];
        events[tickets[0]] = null;
        dropFirst();
        dropCancelled();
        return first;
    }

    void remove(int ticket) {
        events[ticket] = null;
        if (++cancelled > size / 2 + 16) {
            rebuild();
        }
        dropCancelled();
    }

    private void dropCancelled() {
        while (cancelled > 0 && events[tickets[0]] == null) {
            cancelled--;
            dropFirst();
        }
    }

    private void dropFirst() {
        int last = tickets[--size];
        long time = times[size];
        tickets[size] = tickets[0];
        times[size] = NEVER;
        if (size > 0) {
            siftUp(sinkHole(), time, last);
        }
    }

    private void rebuild() {
        int entries = size;
        size = 0;
        cancelled = 0;
        for (int place = 0; place < entries; place++) {
            int ticket = tickets[place];
            if (events[ticket] != null) {
                tickets[place] = tickets[size];
                siftUp(size++, times[place], ticket);
            }
        }
        Arrays.fill(times, size, entries, NEVER);
    }

    /** Moves a hole from the top down to a leaf, which is where the last entry most often belongs. */
    private int sinkHole() {
        int hole = 0;
        for (int child = 1; child < size; child = 4 * hole + 1) {
            int best = child;
            long least = times[child];
            for (int i = 1; i < 4; i++) {
                int other = child + i;
                long lead = times[other] - least;
                // Which child is first cannot be predicted, so it is chosen with a mask and not a branch.
                long isEarlier = lead == 0 ? (orders[tickets[other]] - orders[tickets[best]]) >> 63 : lead >> 63;
                best += (other - best) & (int) isEarlier;
                least += lead & isEarlier;
            }
            put(hole, least, tickets[best]);
            hole = best;
        }
        return hole;
    }

    private void siftUp(int from, long time, int ticket) {
        int place = from;
        while (place > 0 && isBefore(time, ticket, (place - 1) >>> 2)) {
            int parent = (place - 1) >>> 2;
            put(place, times[parent], tickets[parent]);
            place = parent;
        }
        put(place, time, ticket);
    }

    private void put(int place, long time, int ticket) {
        times[place] = time;
        tickets[place] = ticket;
    }

    private boolean isBefore(long time, int ticket, int place) {
        return time != times[place] ? time < times[place] : orders[ticket] < orders[tickets[place]];
    }

    private void grow() {
        int old = times.length;
        int capacity = Math.max(16, 2 * old);
        times = Arrays.copyOf(times, capacity);
        tickets = Arrays.copyOf(tickets, capacity);

        orders = Arrays.copyOf(orders, capacity);
        events = Arrays.copyOf(events, capacity);
        Arrays.fill(times, old, capacity, NEVER);
        for (int ticket = old; ticket < capacity; ticket++) {
            tickets[ticket] = ticket;
        }
    }
}
