package io.flowreel.core.internal;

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
        int kept = 0;
        int moved = 0;
        long limit = Double.doubleToRawLongBits(start); // for times from 0 up, the bits are in the same order
        for (int i = 0; i < size; i++) {
            double time = times[i];
            int ticket = tickets[i];
            // Which way an entry goes cannot be predicted, so it is written to both and counted in one.
            int goes = (int) ((Double.doubleToRawLongBits(time) - limit - (i < pivot ? 1 : 0)) >>> 63);
            earlier.times[moved] = time;
            earlier.tickets[moved] = ticket;
            times[kept] = time;
            tickets[kept] = ticket;
            moved += goes;
            kept += 1 - goes;
        }
        earlier.size = moved;
        size = kept;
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
