package io.flowreel.core.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Events that are not due soon, in bands of time. A band is in order of adding, and is split, as in a quicksort, only when
 * it is the nearest. So the work runs along arrays of times and tickets, and touches no event until it is nearly due.
 */
final class Backlog {
    /** So few removed events are not worth a pass over the bands. */
    private static final int FEW_REMOVED = 1024;

    /** The farthest first. Those from {@link #count} on are not in use, and are kept for their arrays. */
    private final List<Band> bands = new ArrayList<>();

    private int count;

    /** By ticket. An event that was removed is null here, and its ticket stays in its band for a while. */
    private @Nullable Event[] events = new Event[0];

    /** From {@link #issued} on, the tickets that are in no band. */
    private int[] spareTickets = new int[0];

    private int issued;
    private int removed;

    boolean isEmpty() {
        return count == 0;
    }

    /** The start of the nearest band. */
    double start() {
        return count == 0 ? Double.POSITIVE_INFINITY : bands.get(count - 1).start;
    }

    /** Adds an event that is not before the start, behind all those of its time. */
    void add(Event event) {
        if (count == 0) {
            openBand(event.time);
        }
        int low = 0;
        for (int high = count - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (bands.get(middle).start <= event.time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        bands.get(low).add(event.time, issue(event));
    }

    /** Adds an empty band ahead of all the others. */
    Band openBand(double start) {
        if (count == bands.size()) {
            bands.add(new Band());
        }
        Band band = bands.get(count++);
        band.start = start;
        band.size = 0;
        return band;
    }

    /** Adds an event to the nearest band, and so ahead of any of its time in the others. */
    void addToNearest(Event event) {
        bands.get(count - 1).add(event.time, issue(event));
    }

    void remove(Event event) {
        events[event.ticket] = null;
        event.ticket = Event.NOT_QUEUED;
        if (++removed > issued / 2 + FEW_REMOVED) {
            bands.subList(0, count).forEach(this::dropRemoved);
        }
    }

    /** Takes out some of the earliest events, perhaps none. Of those with one time, the taker is given the last first. */
    void takeNearest(int most, Consumer<Event> taker) {
        while (bands.get(count - 1).size > most) {
            Band nearest = bands.get(count - 1);
            nearest.splitInto(openBand(nearest.start));
        }
        Band band = bands.get(--count);
        for (int i = band.size - 1; i >= 0; i--) {
            Event event = redeem(band.tickets[i]);
            if (event != null) {
                taker.accept(event);
            }
        }
    }

    private void dropRemoved(Band band) {
        int entries = band.size;
        band.size = 0;
        for (int i = 0; i < entries; i++) {
            if (events[band.tickets[i]] == null) {
                redeem(band.tickets[i]);
            } else {
                band.add(band.times[i], band.tickets[i]);
            }
        }
    }

    private int issue(Event event) {
        if (issued == events.length) {
            events = Arrays.copyOf(events, Math.max(64, 2 * issued));
            spareTickets = new int[events.length];
            Arrays.setAll(spareTickets, ticket -> ticket);
        }
        event.ticket = spareTickets[issued++];
        events[event.ticket] = event;
        return event.ticket;
    }

    /** Takes a ticket back, and gives its event unless that was removed. */
    private @Nullable Event redeem(int ticket) {
        Event event = events[ticket];
        events[ticket] = null;
        spareTickets[--issued] = ticket;
        removed -= event == null ? 1 : 0;
        return event;
    }
}
