package io.flowreel.core.internal.events;

import java.util.Arrays;

/** The times and tickets of some events, of which none is before the band's start. */
final class Band {
    double start;
    double[] times = new double[64];
    int[] tickets = new int[64];
    int size;

    void add(double time, int ticket) {
        if (size == times.length) {
            resize(2 * size);
        }
        times[size] = time;
        tickets[size++] = ticket;
    }

    /** Moves about the earlier half into an empty band. Equal times keep their order, and may be parted. */
    void splitInto(Band earlier) {
        int pivot = middleOf(size / 4, size / 2, size - size / 4);
        if (earlier.times.length < size || earlier.times.length > 16 * size) {
            earlier.resize(size + size / 2);
        }
        earlier.start = start;
        start = times[pivot];
        earlier.size = 0;
        int entries = size;
        size = 0;
        for (int i = 0; i < entries; i++) {
            boolean isEarlier = times[i] < start || (times[i] == start && i < pivot);
            (isEarlier ? earlier : this).add(times[i], tickets[i]);
        }
    }

    private int middleOf(int a, int b, int c) {
        int low = times[a] <= times[b] ? a : b;
        int high = a + b - low;
        return times[high] <= times[c] ? high : times[low] <= times[c] ? c : low;
    }

    private void resize(int capacity) {
        times = Arrays.copyOf(times, capacity);
        tickets = Arrays.copyOf(tickets, capacity);
    }
}
