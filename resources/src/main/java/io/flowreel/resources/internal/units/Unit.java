package io.flowreel.resources.internal.units;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import io.flowreel.resources.CustomResource;
import io.flowreel.resources.Preemption;
import io.flowreel.resources.internal.rota.Duty;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** What is behind a {@link CustomResource}: who has it, and whether it is on shift, broken or being cleaned. */
public final class Unit {
    /** What the log says of a unit. */
    enum State {
        AVAILABLE(UnitStates.AVAILABLE),
        OFF_SHIFT(UnitStates.OFF_SHIFT),
        BROKEN(UnitStates.BROKEN),
        CLEANING(UnitStates.CLEANING);

        final String event;

        State(String event) {
            this.event = event;
        }
    }

    public final int id;
    public final Map<String, Object> attributes;

    final CustomResource front;
    final UnitPool pool;

    /** What a demand for one unit finds. */
    final Unit[] alone = {this};

    @Nullable
    Seat seat;

    @Nullable
    Actor lastHolder;
    /** Whether a demand is in the middle of taking it. */
    boolean reserved;

    private final Duty duty;
    private boolean broken;
    private boolean cleaning;
    private boolean free;
    private @Nullable Runnable startRepair;
    private @Nullable State logged;

    Unit(UnitPool pool, int id, Map<String, Object> attributes, Duty.State state) {
        this.pool = pool;
        this.id = id;
        this.attributes = attributes;
        duty = new Duty(pool.dispatcher.kernel, state, () -> pool.dispatcher.change(this::settle));
        front = pool.resourceFor.apply(this);
    }

    boolean isOnShift() {
        return duty.isOn();
    }

    /** Whether the unit could go on serving, if it were handed from its holder to someone else. */
    boolean isWorking() {
        return isOnShift() && !broken;
    }

    void take(Seat taker) {
        seat = taker;
        duty.setBusy(true);
        reserved = false;
        if (free && pool.free.peek() == this) { // as it nearly always is, and then its logged state stands
            pool.free.remove();
            free = false;
        } else {
            settle();
        }
    }

    void vacate(boolean used) {
        lastHolder = requireNonNull(seat).tenure.demand.holder.actor;
        seat = null;
        duty.setBusy(false);
        if (used && pool.cleaningTime != null) {
            cleaning = true;
            pool.dispatcher.kernel.schedule(new Cleaned(), pool.cleaningTime.getAsDouble());
        }
        settle();
    }

    /** As {@link #after} would do it, without its lambdas: this may follow every use. */
    private final class Cleaned extends Event {
        @Override
        public @Nullable Actor fire() {
            pool.dispatcher.begin();
            try {
                cleaning = false;
                settle();
            } finally {
                pool.dispatcher.end();
            }
            return null;
        }
    }

    void setDuty(Duty.State state, Preemption how) {
        duty.set(state);
        settle();
        evict(how, () -> !isOnShift());
        if (isOnShift()) {
            pool.touch(); // a holder on overtime can be pre-empted again
        }
    }

    /** Breaks down after each up time, whether or not it has been in use. */
    void breakDown(DoubleSupplier upTime, DoubleSupplier repairTime, Preemption how) {
        after(upTime.getAsDouble(), () -> {
            broken = true;
            double repair = repairTime.getAsDouble();
            startRepair = () -> after(repair, () -> {
                broken = false;
                breakDown(upTime, repairTime, how);
            });
            evict(how, () -> broken);
        });
    }

    private void evict(Preemption how, BooleanSupplier stillStopped) {
        if (seat == null || how == Preemption.NONE || seat.tenure.demand.step == null || !stillStopped.getAsBoolean()) {
            return;
        }
        if (seat.tenure.demand.holder.actor.isDueNow()) { // let them finish in this instant
            after(0, () -> evict(how, stillStopped));
        } else {
            seat.tenure.lose(this, how);
        }
    }

    private void after(double delay, Runnable change) {
        pool.dispatcher.kernel.schedule(
                delay,
                null,
                () -> pool.dispatcher.change(() -> {
                    change.run();
                    settle();
                }));
    }

    /** Brings the store's list of free units, and the log, into line with this unit's state. */
    void settle() {
        if (seat == null && startRepair != null) {
            startRepair.run();
            startRepair = null;
        }
        boolean nowFree = seat == null && isWorking() && !cleaning;
        if (nowFree && !free) {
            pool.free.add(this);
            pool.touch();
        } else if (free && !nowFree) {
            pool.free.remove(this);
        }
        free = nowFree;
        State state = state();
        if (state != logged) {
            logged = state;
            pool.logState(id, state);
        }
    }

    private State state() {
        if (seat != null) { // it stays on, in overtime, until it is given back
            return State.AVAILABLE;
        }
        return !isOnShift() ? State.OFF_SHIFT : broken ? State.BROKEN : cleaning ? State.CLEANING : State.AVAILABLE;
    }

    String describe() {
        return pool.name() + " unit " + id;
    }
}
