package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a request for units came to, and the units that it holds. Closing it gives back whatever it still holds. */
public final class Claim implements AutoCloseable {

    final UnitRequest request;
    final Holder holder;

    @Nullable
    Claim earlier;
    /** Whether the units have been taken away and not yet won back. */
    boolean lost;

    private final Outcome outcome;
    private final double decided;
    private @Nullable Seat last;
    private int timesPreempted;
    private boolean outcomeRead;
    private boolean closed;

    Claim(UnitRequest request, Outcome outcome) {
        this.request = request;
        this.outcome = outcome;
        holder = requireNonNull(request.holder);
        decided = request.dispatcher.kernel.now();
        if (outcome == Outcome.GRANTED) {
            holder.add(this);
        }
    }

    /** How the request ended. */
    public Outcome outcome() {
        outcomeRead = true;
        return outcome;
    }

    /** Whether the request got its units. */
    public boolean granted() {
        return outcome() == Outcome.GRANTED;
    }

    /**
     * The unit for the first store named. After a pre-emption it may be another than at first.
     *
     * @throws IllegalStateException if the request was not granted
     */
    public CustomResource unit() {
        Seat first = last;
        if (first == null) {
            throw new IllegalStateException("The request for " + request + " was not granted, so it has no unit.");
        }
        while (first.previous != null) {
            first = first.previous;
        }
        return first.unit;
    }

    /** The units, in the order in which the request named their stores; none if it was not granted. */
    public List<CustomResource> units() {
        return seats().map(seat -> seat.unit).toList();
    }

    /** How often the units have been taken away. */
    public int timesPreempted() {
        return timesPreempted;
    }

    /**
     * Gives back the units that are still held. Closing again does nothing.
     *
     * @throws IllegalStateException if the request gave up, time has passed since, and the model never asked whether
     *     it was granted: it has then treated someone without a unit
     */
    @Override
    public void close() {
        Dispatcher dispatcher = request.dispatcher;
        if (closed || dispatcher.kernel.isOver()) {
            return;
        }
        closed = true;
        if (outcome != Outcome.GRANTED) {
            if (!outcomeRead && dispatcher.kernel.now() > decided) {
                throw new IllegalStateException("it gave up on " + request + " at time " + Numbers.brief(decided)
                        + " but went on as if it had a unit. Check claim.granted() before holding.");
            }
            return;
        }
        dispatcher.begin();
        try {
            for (Seat seat = last; seat != null; seat = seat.previous) {
                release(seat);
            }
            finish();
        } finally {
            dispatcher.end();
        }
    }

    /** In the order in which the request named them. */
    private Stream<Seat> seats() {
        var seats = new ArrayDeque<Seat>(2);
        for (Seat seat = last; seat != null; seat = seat.previous) {
            seats.push(seat);
        }
        return seats.stream();
    }

    Stream<Seat> heldSeats() {
        return seats().filter(Seat::isHeld);
    }

    /** What is still wanted. */
    List<Need> needs() {
        return seats().filter(seat -> !seat.returned).map(seat -> seat.need).toList();
    }

    /** Takes a unit for each need that is still wanted. The first is logged last: that is where the entity is drawn. */
    void seat(List<Need> needs, CustomResource[] units) {
        if (last == null) {
            last = new Seat(this, needs.get(0), units[0], null);
            for (int i = 1; i < units.length; i++) {
                last = new Seat(this, needs.get(i), units[i], last);
            }
        }
        int next = units.length;
        for (Seat seat = last; seat != null; seat = seat.previous) {
            if (!seat.returned) {
                seat.unit = units[--next];
                seat.unit.take(seat);
                log(seat, true, "");
            }
        }
        lost = false;
    }

    /** The seat that had a unit until it was taken away, if any. */
    @Nullable
    Seat lostSeat(CustomResource unit) {
        return seats().filter(seat -> lost && !seat.returned && seat.unit == unit)
                .findAny()
                .orElse(null);
    }

    /** Gives back one unit. */
    void put(Seat seat) {
        release(seat);
        if (needs().isEmpty()) {
            closed = true;
            finish();
        } else if (lost) {
            holder.requeue(this);
        }
    }

    /** Loses every unit, because one of them is needed elsewhere or has stopped. */
    void lose(CustomResource cause, Preemption how) {
        for (Seat seat = last; seat != null; seat = seat.previous) {
            if (seat.isHeld()) {
                log(seat, false, Outcomes.PREEMPTED);
                seat.unit.vacate(seat.unit != cause && !seat.unit.reserved);
            }
        }
        lost = true;
        timesPreempted++;
        holder.displaced(how);
    }

    private void release(Seat seat) {
        if (seat.isHeld()) {
            log(seat, false, "");
            seat.unit.vacate(true);
        }
        seat.returned = true;
    }

    private void finish() {
        holder.remove(this);
        if (lost) {
            lost = false;
            holder.requeue(this);
        }
    }

    private void log(Seat seat, boolean start, String how) {
        Step step = request.stepAt(seat.unit.store);
        int row = step == null ? -1 : holder.actor.log(start ? step.begins : step.completes);
        if (row >= 0) {
            Rows rows = request.dispatcher.kernel.rows;
            rows.unit.setCode(row, TextColumn.codeOfNumber(seat.unit.id()));
            if (!how.isEmpty()) {
                rows.outcome.set(row, how);
            }
        }
    }
}
