package io.flowreel.resources;

import io.flowreel.core.Entity;
import io.flowreel.core.Simulation;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.resources.internal.units.Unit;
import io.flowreel.resources.internal.units.UnitPool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * A pool of numbered units that entities queue for: cubicles, nurses, beds.
 *
 * <p>A unit that comes free goes at once to the best waiter who can use it: lowest priority number, then earliest
 * request. Of the free units, the one idle longest goes first.
 */
public final class ResourceStore {
    final UnitPool pool;
    private final List<CustomResource> units = new ArrayList<>();

    /** Makes an empty store. Its name, which no other resource may have, is the log's {@code resource}. */
    public ResourceStore(Simulation sim, String name) {
        pool = new UnitPool(sim, name, this::enlist, Claim::new);
    }

    /** Adds units. Their ids go on from the last, starting at 1. */
    public ResourceStore populateStore(int count) {
        return populateStore(count, Map.of());
    }

    /** Adds units that have attributes, for {@link UnitRequest#where}. */
    public ResourceStore populateStore(int count, Map<String, ?> attributes) {
        pool.populate(count, attributes);
        return this;
    }

    /** Lets a request with a lower priority number take a unit from the least urgent, and latest, of its holders. */
    public ResourceStore preemption(Preemption how) {
        pool.preemption(how);
        return this;
    }

    /** Follows a rota, adding units as it needs. Someone whose unit goes off shift keeps it until they finish. */
    public ResourceStore shifts(Shifts shifts) {
        return shifts(shifts, Preemption.NONE);
    }

    /** Follows a rota, with a rule for someone whose unit goes off shift. */
    public ResourceStore shifts(Shifts shifts, Preemption atShiftEnd) {
        pool.shifts(shifts.timetable, atShiftEnd);
        return this;
    }

    /** Makes each unit break down after an up time, in use or not, and come back after a repair time. */
    public ResourceStore breakdowns(DoubleSupplier upTime, DoubleSupplier repairTime, Preemption forHolder) {
        pool.breakdowns(upTime, repairTime, forHolder);
        return this;
    }

    /** Keeps each unit out of use for a time after it is given back. */
    public ResourceStore cleaning(DoubleSupplier time) {
        pool.cleaning(time);
        return this;
    }

    /**
     * Puts units 1 to n on shift and the rest off, adding units as needed, until the rota next changes. A unit that
     * is in use goes off when it is given back.
     */
    public void setCapacity(int count) {
        pool.setCapacity(count);
    }

    /**
     * Waits for a unit, and logs the wait, the start and, when the claim is closed, the end. This is short for
     * {@code request(entity, step).await()}.
     */
    public Claim seize(Entity entity, String step) {
        Actor actor = Actor.of(entity);
        actor.requireRunning();
        return pool.demand(actor, step).block();
    }

    /** Begins a logged request, to be given a priority, a patience or more stores before it is waited for. */
    public UnitRequest request(Entity entity, String step) {
        return new UnitRequest(pool.demand(Actor.of(entity), step));
    }

    /** Makes the calling process wait for a unit, and logs nothing. Nobody can take such a unit from it. */
    public CustomResource get() {
        return pool.unloggedDemand().block().unit();
    }

    /**
     * Gives a unit back: one from {@link #get}, or one of a claim's ahead of the rest.
     *
     * @throws IllegalStateException if it has been given back already, or is another store's or another entity's; the
     *     store is then unchanged
     */
    public void put(CustomResource unit) {
        if (!pool.isRunOver()) { // a finally block may then put back a unit that it never got
            pool.put(unit.unit);
        }
    }

    /** The store's name. */
    public String name() {
        return pool.name();
    }

    /** Every unit, by id. */
    public List<CustomResource> units() {
        return Collections.unmodifiableList(units);
    }

    /** The number of units on shift. */
    public int capacity() {
        return pool.capacity();
    }

    /** The number of units that could be taken now. */
    public int available() {
        return pool.available();
    }

    /** The number of units that are held. */
    public int inUse() {
        return pool.inUse();
    }

    /** The number of requests that are waiting. */
    public int queueLength() {
        return pool.queueLength();
    }

    @Override
    public String toString() {
        return name();
    }

    private CustomResource enlist(Unit unit) {
        var resource = new CustomResource(this, unit);
        units.add(resource);
        return resource;
    }
}
