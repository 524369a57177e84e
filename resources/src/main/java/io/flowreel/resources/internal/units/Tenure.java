package io.flowreel.resources.internal.units;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.vocabulary.Outcomes;
import io.flowreel.resources.Claim;
import io.flowreel.resources.CustomResource;
import io.flowreel.resources.Outcome;
import io.flowreel.resources.Preemption;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Step;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is behind a {@link Claim}: the seats of one demand, from its grant, through any pre-emptions, to their return. */
public final class Tenure {
    private static final int MOST_LOSSES_AT_ONCE = 8;

    final Claim front;
    final UnitDemand demand;

    @Nullable
    Tenure earlier;
    /** Whether the units have been taken away and not yet won back. */
    boolean lost;
    /** Whether the work is over, and the units are only kept until their holder can move on. They are then not won back. */
    boolean blocked;

    private final Outcome outcome;
    private final double decided;
    private @Nullable Seat last;
    private int timesPreempted;
    private double lostAt;
    private int lossesThen;
    private boolean outcomeRead;
    private boolean closed;

    Tenure(UnitDemand demand, Outcome outcome) {
        this.demand = demand;
        this.outcome = outcome;
        decided = demand.pool.dispatcher.kernel.now();
        front = demand.pool.claimFor.apply(this);
        if (outcome == Outcome.GRANTED) {
            demand.holder.add(this);
        }
    }

    public Outcome outcome() {
        outcomeRead = true;
        return outcome;
    }

    public CustomResource unit() {
        Seat first = last;
        if (first == null) {
            throw new IllegalStateException("The request for " + demand + " was not granted, so it has no unit.");
        }
        while (first.previous != null) {
            first = first.previous;
        }
        return first.unit.front;
    }

    public List<CustomResource> units() {
        return seats().map(seat -> seat.unit.front).toList();
    }

    public int timesPreempted() {
        return timesPreempted;
    }

    public void close() {
        Dispatcher dispatcher = demand.pool.dispatcher;
        if (closed || dispatcher.kernel.isOver()) {
            return;
        }
        closed = true;
        if (outcome != Outcome.GRANTED) {
            if (!outcomeRead && dispatcher.kernel.now() > decided) {
                throw new IllegalStateException("it gave up on " + demand + " at time " + Numbers.brief(decided)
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

    public void markBlocked() {
        if (blocked || demand.pool.isRunOver()) {
            return;
        }
        if (closed || outcome != Outcome.GRANTED) {
            throw new IllegalStateException("it holds nothing of " + demand + ", so it cannot be blocked there."
                    + " Call markBlocked() on a granted claim, before closing it.");
        }
        logHeld(false);
        blocked = true;
        logHeld(true);
        demand.holder.requeue(this);
    }

    private void logHeld(boolean start) {
        for (Seat seat = last; seat != null; seat = seat.previous) {
            if (seat.isHeld()) {
                log(seat, start, "");
            }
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

    /** What is still wanted. After {@code get} that is the very same unit, as the model has no claim to find another in. */
    List<Need> needs() {
        return seats().filter(seat -> !seat.returned)
                .map(seat -> demand.step == null ? seat.need.where(seat.unit.front::equals) : seat.need)
                .toList();
    }

    /** Takes a unit for each need that is still wanted. The first is logged last: that is where the entity is drawn. */
    void seat(List<Need> needs, Unit[] units) {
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
    Seat lostSeat(Unit unit) {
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
            demand.holder.requeue(this);
        }
    }

    /** Loses every unit, because one of them is needed elsewhere or has stopped. */
    void lose(Unit cause, Preemption how) {
        giveUp(cause);
        if (!blocked) {
            demand.holder.displaced(how);
        }
    }

    /** Parts with the units until they are won back. The cause, if it is one of them, passes on without being cleaned. */
    void giveUp(@Nullable Unit cause) {
        if (lost) {
            return;
        }
        for (Seat seat = last; seat != null; seat = seat.previous) {
            if (seat.isHeld()) {
                log(seat, false, Outcomes.PREEMPTED);
                seat.unit.vacate(seat.unit != cause && !seat.unit.reserved);
            }
        }
        lost = true;
        timesPreempted++;
        double now = demand.pool.dispatcher.kernel.now();
        lossesThen = now == lostAt ? lossesThen + 1 : 1;
        lostAt = now;
    }

    /** Whether it is lost again and again in this instant: two who ask in opposite orders can displace each other for ever. */
    boolean isContested() {
        return lossesThen >= MOST_LOSSES_AT_ONCE && lostAt == demand.pool.dispatcher.kernel.now();
    }

    private void release(Seat seat) {
        if (seat.isHeld()) {
            log(seat, false, "");
            seat.unit.vacate(true);
        }
        seat.returned = true;
    }

    private void finish() {
        demand.holder.remove(this);
        if (lost) {
            lost = false;
            demand.holder.requeue(this);
        }
    }

    private void log(Seat seat, boolean start, String how) {
        Actor actor = demand.holder.actor;
        if (start) {
            seat.step = demand.stepAt(seat.unit.pool, blocked);
        }
        Step step = seat.step;
        int row = step == null ? -1 : actor.log(start ? step.begins : step.completes);
        if (row >= 0) {
            Rows rows = actor.kernel.rows;
            rows.unit.setCode(row, TextColumn.codeOfNumber(seat.unit.id));
            if (!how.isEmpty()) {
                rows.outcome.set(row, how);
            }
        }
    }
}
