package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.logging.internal.vocabulary.UnitStates;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One unit of a {@link ResourceStore}: a cubicle, a nurse, a bed. */
public final class CustomResource {
    final ResourceStore store;

    /** What a request for one unit finds. */
    final CustomResource[] alone = {this};

    @Nullable
    Seat seat;

    @Nullable
    Actor lastHolder;
    /** Whether a request is in the middle of taking it. */
    boolean reserved;

    private final int id;
    private final Map<String, Object> attributes;
    private boolean onShift;
    private boolean broken;
    private boolean cleaning;
    private boolean free;
    private @Nullable Runnable startRepair;
    private String logged = "";

    CustomResource(ResourceStore store, int id, Map<String, Object> attributes, boolean onShift) {
        this.store = store;
        this.id = id;
        this.attributes = attributes;
        this.onShift = onShift;
    }

    /** The unit's number in its store, from 1: the log's {@code resource_id}. */
    public int id() {
        return id;
    }

    /** The store that the unit belongs to. */
    public ResourceStore store() {
        return store;
    }

    /** The attributes that the unit was made with. */
    public Map<String, Object> attributes() {
        return attributes;
    }

    /** Whether the unit has an attribute with this value, as in {@code where(nurse -> nurse.has("skill", "burns"))}. */
    public boolean has(String name, Object value) {
        return value.equals(attributes.get(name));
    }

    boolean isOnShift() {
        return onShift;
    }

    /** Whether the unit could go on serving, if it were handed from its holder to someone else. */
    boolean isWorking() {
        return onShift && !broken;
    }

    void take(Seat taker) {
        seat = taker;
        reserved = false;
        if (free && store.free.peek() == this) { // as it nearly always is, and then its logged state stands
            store.free.remove();
            free = false;
        } else {
            settle();
        }
    }

    void vacate(boolean used) {
        lastHolder = requireNonNull(seat).claim.holder.actor;
        seat = null;
        if (used && store.cleaningTime != null) {
            cleaning = true;
            after(store.cleaningTime.getAsDouble(), () -> cleaning = false);
        }
        settle();
    }

    void setOnShift(boolean on, Preemption how) {
        onShift = on;
        settle();
        evict(how, () -> !onShift);
        if (on) {
            store.touch(); // a holder on overtime can be pre-empted again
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
        if (seat == null || how == Preemption.NONE || seat.claim.request.step == null || !stillStopped.getAsBoolean()) {
            return;
        }
        if (seat.claim.holder.actor.isDueNow()) { // let them finish in this instant
            after(0, () -> evict(how, stillStopped));
        } else {
            seat.claim.lose(this, how);
        }
    }

    private void after(double delay, Runnable change) {
        store.dispatcher.kernel.schedule(
                delay,
                null,
                () -> store.dispatcher.change(() -> {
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
            store.free.add(this);
            store.touch();
        } else if (free && !nowFree) {
            store.free.remove(this);
        }
        free = nowFree;
        String state = state();
        if (!state.equals(logged)) {
            logged = state;
            Kernel kernel = store.dispatcher.kernel;
            int row = kernel.log(0, kernel.rows.kindNumber(new Kind(Role.UNIT_STATE.type, state, store.name())));
            if (row >= 0) {
                kernel.rows.unit.setCode(row, TextColumn.codeOfNumber(id));
            }
        }
    }

    private String state() {
        if (seat != null) { // it stays on, in overtime, until it is given back
            return UnitStates.AVAILABLE;
        }
        return !onShift
                ? UnitStates.OFF_SHIFT
                : broken ? UnitStates.BROKEN : cleaning ? UnitStates.CLEANING : UnitStates.AVAILABLE;
    }

    String describe() {
        return store.name() + " unit " + id;
    }

    /** The id, so that a unit can be passed to an {@code EventLogger} as it is. */
    @Override
    public String toString() {
        return Integer.toString(id);
    }
}
