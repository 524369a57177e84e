package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Entity;
import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A pool of numbered units that entities queue for: cubicles, nurses, beds.
 *
 * <p>A unit that comes free goes at once to the best waiter who can use it: lowest priority number, then earliest
 * request. Of the free units, the one idle longest goes first.
 */
public final class ResourceStore {
    private static final int MOST_UNITS = 1_000_000;
    private static final Comparator<CustomResource> LEAST_URGENT_FIRST = (a, b) ->
            a == b ? 0 : Line.isBefore(requestOf(a), requestOf(b)) ? 1 : requestOf(a) == requestOf(b) ? 0 : -1;

    final Dispatcher dispatcher;
    final ArrayDeque<CustomResource> free = new ArrayDeque<>();
    final List<Need> anyUnit = List.of(new Need(this, null, null));
    final StoreQueue queue = new StoreQueue(this);
    /** The line for any one unit. */
    final UnitLine ownLine = new UnitLine(anyUnit, null);

    Preemption preemption = Preemption.NONE;

    @Nullable
    DoubleSupplier cleaningTime;

    private final String name;
    private final List<CustomResource> units = new ArrayList<>();
    private final Map<String, Step> steps = new HashMap<>();
    private @Nullable Consumer<CustomResource> breakdowns;
    private @Nullable Step latestStep;
    private boolean hasShifts;
    private boolean preemptionDeferred;

    /** Makes an empty store. Its name, which no other resource may have, is the log's {@code resource}. */
    public ResourceStore(Simulation sim, String name) {
        dispatcher = Dispatcher.enrol(sim, name);
        this.name = name;
    }

    /** Adds units. Their ids go on from the last, starting at 1. */
    public ResourceStore populateStore(int count) {
        return populateStore(count, Map.of());
    }

    /** Adds units that have attributes, for {@link UnitRequest#where}. */
    public ResourceStore populateStore(int count, Map<String, ?> attributes) {
        Checks.atLeast("The number of units in " + name, 0, count);
        dispatcher.change(() -> add(count, Map.copyOf(attributes), true));
        return this;
    }

    /** Lets a request with a lower priority number take a unit from the least urgent, and latest, of its holders. */
    public ResourceStore preemption(Preemption how) {
        preemption = requireNonNull(how, "how");
        dispatcher.change(this::touch);
        return this;
    }

    /** Follows a rota, adding units as it needs. Someone whose unit goes off shift keeps it until they finish. */
    public ResourceStore shifts(Shifts shifts) {
        return shifts(shifts, Preemption.NONE);
    }

    /** Follows a rota, with a rule for someone whose unit goes off shift. */
    public ResourceStore shifts(Shifts shifts, Preemption atShiftEnd) {
        if (hasShifts) {
            throw new IllegalStateException(name + " already has shifts. Join them with Shifts.and().");
        }
        hasShifts = true;
        dispatcher.change(() -> add(shifts.most() - units.size(), Map.of(), false));
        new Rota(dispatcher.kernel, shifts, capacity -> setCapacity(capacity, atShiftEnd)).start();
        return this;
    }

    /** Makes each unit break down after an up time, in use or not, and come back after a repair time. */
    public ResourceStore breakdowns(DoubleSupplier upTime, DoubleSupplier repairTime, Preemption forHolder) {
        if (breakdowns != null) {
            throw new IllegalStateException(name + " already has breakdowns.");
        }
        breakdowns = unit -> unit.breakDown(upTime, repairTime, forHolder);
        units.forEach(breakdowns);
        return this;
    }

    /** Keeps each unit out of use for a time after it is given back. */
    public ResourceStore cleaning(DoubleSupplier time) {
        cleaningTime = requireNonNull(time, "time");
        return this;
    }

    /**
     * Puts units 1 to n on shift and the rest off, adding units as needed, until the rota next changes. A unit that
     * is in use goes off when it is given back.
     */
    public void setCapacity(int count) {
        setCapacity(Checks.atLeast("The capacity of " + name, 0, count), Preemption.NONE);
    }

    private void setCapacity(int count, Preemption how) {
        dispatcher.change(() -> {
            units.forEach(unit -> unit.setOnShift(unit.id() <= count, how));
            add(count - units.size(), Map.of(), true);
        });
    }

    /**
     * Waits for a unit, and logs the wait, the start and, when the claim is closed, the end. This is short for
     * {@code request(entity, step).await()}.
     */
    public Claim seize(Entity entity, String step) {
        Actor.of(entity).requireRunning();
        return request(entity, step).await();
    }

    /** Begins a logged request, to be given a priority, a patience or more stores before it is waited for. */
    public UnitRequest request(Entity entity, String step) {
        if (Kernel.of(entity) != dispatcher.kernel) {
            throw new IllegalArgumentException(name + " belongs to another run. Make stores inside build().");
        }
        return new UnitRequest(this, Actor.of(entity), step(step));
    }

    /** Makes the calling process wait for a unit, and logs nothing. Such a unit is never pre-empted. */
    public CustomResource get() {
        return new UnitRequest(this, dispatcher.kernel.requireProcess(), null)
                .await()
                .unit();
    }

    /**
     * Gives a unit back: one from {@link #get}, or one of a claim's ahead of the rest.
     *
     * @throws IllegalStateException if it has been given back already, or is another store's or another entity's; the
     *     store is then unchanged
     */
    public void put(CustomResource unit) {
        if (dispatcher.kernel.isOver()) {
            return;
        }
        if (unit.store != this) {
            throw new IllegalStateException(unit.describe() + " was returned to " + name + ", which is another store.");
        }
        Seat seat = seatToReturn(unit, dispatcher.kernel.subject());
        dispatcher.change(() -> seat.claim.put(seat));
    }

    private Seat seatToReturn(CustomResource unit, @Nullable Actor caller) {
        Actor holder = unit.seat == null ? null : unit.seat.claim.holder.actor;
        Seat lost = caller == null || caller == holder
                ? null
                : Holder.of(caller, dispatcher).lostSeat(unit);
        if (lost != null) {
            return lost;
        }
        if (holder == null || (caller != null && caller != holder && caller == unit.lastHolder)) {
            throw new IllegalStateException(unit.describe() + " was returned twice.");
        }
        if (caller != null && caller != holder && holder.isEntity()) {
            throw new IllegalStateException(unit.describe() + " was returned, but " + holder.name() + " holds it.");
        }
        return requireNonNull(unit.seat);
    }

    /** The store's name. */
    public String name() {
        return name;
    }

    /** Every unit, by id. */
    public List<CustomResource> units() {
        return Collections.unmodifiableList(units);
    }

    /** The number of units on shift. */
    public int capacity() {
        return (int) units.stream().filter(CustomResource::isOnShift).count();
    }

    /** The number of units that could be taken now. */
    public int available() {
        return free.size();
    }

    /** The number of units that are held. */
    public int inUse() {
        return (int) units.stream().filter(unit -> unit.seat != null).count();
    }

    /** The number of requests that are waiting. */
    public int queueLength() {
        return queue.size;
    }

    @Override
    public String toString() {
        return name;
    }

    private void add(int count, Map<String, Object> attributes, boolean onShift) {
        if (count > MOST_UNITS - units.size()) {
            throw Checks.refuse("The number of units in " + name, "at most 1,000,000", (double) count + units.size());
        }
        for (int i = 0; i < count; i++) {
            var unit = new CustomResource(this, units.size() + 1, attributes, onShift);
            units.add(unit);
            unit.settle();
            if (breakdowns != null) {
                breakdowns.accept(unit);
            }
        }
    }

    Step step(String step) {
        if (latestStep == null || !latestStep.name.equals(step)) {
            latestStep = steps.computeIfAbsent(step, unused -> new Step(dispatcher.kernel.rows, step, name));
        }
        return latestStep;
    }

    void touch() {
        dispatcher.touch(queue);
    }

    boolean preempts() {
        return preemption != Preemption.NONE;
    }

    /** The units that a request may take from their holders, the first to go first. */
    List<CustomResource> displaceableBy(Request<?> request) {
        if (!preempts() || preemptionDeferred) {
            return List.of();
        }
        List<CustomResource> victims = units.stream()
                .filter(unit -> isLessUrgent(unit, request) && requestOf(unit).holder != request.holder)
                .sorted(LEAST_URGENT_FIRST)
                .toList();
        if (!victims.isEmpty()
                && units.stream().anyMatch(unit -> unit.seat != null && unit.seat.claim.holder.actor.isDueNow())) {
            // Someone finishes in this very instant. Nobody is displaced until it is clear whether their unit will do.
            preemptionDeferred = true;
            dispatcher.kernel.schedule(
                    0,
                    null,
                    () -> dispatcher.change(() -> {
                        preemptionDeferred = false;
                        touch();
                    }));
            return List.of();
        }
        return victims;
    }

    private static boolean isLessUrgent(CustomResource unit, Request<?> than) {
        return unit.seat != null
                && unit.isWorking()
                && requestOf(unit).step != null
                && requestOf(unit).priority > than.priority;
    }

    private static UnitRequest requestOf(CustomResource held) {
        return requireNonNull(held.seat).claim.request;
    }

    boolean hasHolderLessUrgentThan(Request<?> request) {
        return preempts() && units.stream().anyMatch(unit -> isLessUrgent(unit, request));
    }
}
