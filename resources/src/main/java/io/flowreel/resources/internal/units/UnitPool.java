package io.flowreel.resources.internal.units;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.vocabulary.Role;
import io.flowreel.resources.Claim;
import io.flowreel.resources.CustomResource;
import io.flowreel.resources.Preemption;
import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.queues.Step;
import io.flowreel.resources.internal.rota.Duty;
import io.flowreel.resources.internal.rota.Rota;
import io.flowreel.resources.internal.rota.Staff;
import io.flowreel.resources.internal.rota.Timetable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What is behind a {@code ResourceStore}: its units, which of them are free, and which may be taken from their holders. */
public final class UnitPool {
    private static final int MOST_UNITS = 1_000_000;
    private static final Comparator<Unit> LEAST_URGENT_FIRST =
            (a, b) -> a == b ? 0 : Line.isBefore(demandOf(a), demandOf(b)) ? 1 : demandOf(a) == demandOf(b) ? 0 : -1;

    final Dispatcher dispatcher;
    final Function<Unit, CustomResource> resourceFor;
    final Function<Tenure, Claim> claimFor;
    final List<Unit> units = new ArrayList<>();
    final ArrayDeque<Unit> free = new ArrayDeque<>();
    final List<Need> anyUnit = List.of(new Need(this));
    final StoreQueue queue = new StoreQueue(this);
    /** The line for any one unit. */
    final UnitLine ownLine = new UnitLine(anyUnit, null);

    /** The lines for anything else that begins with this store. */
    final Map<List<Need>, UnitLine> otherLines = new HashMap<>();

    Preemption preemption = Preemption.NONE;

    @Nullable
    DoubleSupplier cleaningTime;

    private final String name;
    private final Map<String, Step> steps = new HashMap<>();
    private final Map<Step, Step> stepsBeside = new HashMap<>();
    private final Map<Unit.State, Integer> stateKinds = new EnumMap<>(Unit.State.class);
    private @Nullable Consumer<Unit> breakdowns;
    private @Nullable Step latestStep;
    private List<Need> latestPair = anyUnit;
    private boolean hasShifts;
    private boolean preemptionDeferred;

    /** Makes an empty pool. The functions make what a model sees of each new unit and tenure, and are called once for each. */
    public UnitPool(
            Simulation sim, String name, Function<Unit, CustomResource> resourceFor, Function<Tenure, Claim> claimFor) {
        dispatcher = Dispatcher.enrol(sim, name);
        this.name = name;
        this.resourceFor = resourceFor;
        this.claimFor = claimFor;
    }

    public void populate(int count, Map<String, ?> attributes) {
        Checks.atLeast("The number of units in " + name, 0, count);
        dispatcher.change(() -> add(count, Map.copyOf(attributes), id -> Duty.State.ON));
    }

    public void preemption(Preemption how) {
        preemption = requireNonNull(how, "how");
        dispatcher.change(this::touch);
    }

    public void shifts(Timetable timetable, Preemption atShiftEnd) {
        if (hasShifts) {
            throw new IllegalStateException(name + " already has shifts. Join them with Shifts.and().");
        }
        hasShifts = true;
        Staff staff = new Staff() {
            @Override
            public boolean isBusy(int id) {
                return id <= units.size() && units.get(id - 1).seat != null;
            }

            @Override
            public void hire(int atLeast) {
                dispatcher.change(() -> add(atLeast - units.size(), Map.of(), id -> Duty.State.OFF));
            }

            @Override
            public void assign(int atLeast, IntFunction<Duty.State> duties) {
                setDuties(atLeast, duties, atShiftEnd);
            }
        };
        new Rota(dispatcher.kernel, timetable, staff, name).start();
    }

    public void breakdowns(DoubleSupplier upTime, DoubleSupplier repairTime, Preemption forHolder) {
        if (breakdowns != null) {
            throw new IllegalStateException(name + " already has breakdowns.");
        }
        breakdowns = unit -> unit.breakDown(upTime, repairTime, forHolder);
        units.forEach(breakdowns);
    }

    public void cleaning(DoubleSupplier time) {
        cleaningTime = requireNonNull(time, "time");
    }

    public void setCapacity(int count) {
        Checks.atLeast("The capacity of " + name, 0, count);
        setDuties(count, id -> id <= count ? Duty.State.ON : Duty.State.OFF, Preemption.NONE);
    }

    private void setDuties(int atLeast, IntFunction<Duty.State> duties, Preemption how) {
        dispatcher.change(() -> {
            units.forEach(unit -> unit.setDuty(duties.apply(unit.id), how));
            add(atLeast - units.size(), Map.of(), duties);
        });
    }

    /** Begins an entity's logged demand for any one unit. */
    public UnitDemand demand(Actor entity, String step) {
        if (entity.kernel != dispatcher.kernel) {
            throw new IllegalArgumentException(name + " belongs to another run. Make stores inside build().");
        }
        return new UnitDemand(this, Holder.of(entity, dispatcher), step(step));
    }

    /** Begins the running process's demand for any one unit, which is not logged. */
    public UnitDemand unloggedDemand() {
        return new UnitDemand(this, Holder.of(dispatcher.kernel.requireProcess(), dispatcher), null);
    }

    public boolean isRunOver() {
        return dispatcher.kernel.isOver();
    }

    public void put(Unit unit) {
        if (unit.pool != this) {
            throw new IllegalStateException(unit.describe() + " was returned to " + name + ", which is another store.");
        }
        Seat seat = seatToReturn(unit, dispatcher.kernel.subject());
        dispatcher.change(() -> seat.tenure.put(seat));
    }

    private Seat seatToReturn(Unit unit, @Nullable Actor caller) {
        Actor holder = unit.seat == null ? null : unit.seat.tenure.demand.holder.actor;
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

    public String name() {
        return name;
    }

    public int capacity() {
        return (int) units.stream().filter(Unit::isOnShift).count();
    }

    public int available() {
        return free.size();
    }

    public int inUse() {
        return (int) units.stream().filter(unit -> unit.seat != null).count();
    }

    public int queueLength() {
        return queue.size;
    }

    @Override
    public String toString() {
        return name;
    }

    private void add(int count, Map<String, Object> attributes, IntFunction<Duty.State> duties) {
        if (count > MOST_UNITS - units.size()) {
            throw Checks.refuse("The number of units in " + name, "at most 1,000,000", (double) count + units.size());
        }
        for (int i = 0; i < count; i++) {
            var unit = new Unit(this, units.size() + 1, attributes, duties.apply(units.size() + 1));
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

    /** The needs for a unit of this store and one of another. Requests that share the list are quick to compare. */
    List<Need> anyUnitAnd(UnitPool other) {
        if (latestPair.size() < 2 || latestPair.get(1).pool() != other) {
            latestPair = List.of(anyUnit.get(0), other.anyUnit.get(0));
        }
        return latestPair;
    }

    /** The step that logs this store's part in another store's step. */
    Step stepBeside(Step other) {
        Step step = stepsBeside.get(other);
        if (step == null) {
            step = step(other.name + "_" + name);
            stepsBeside.put(other, step);
        }
        return step;
    }

    void logState(int id, Unit.State state) {
        Rows rows = dispatcher.kernel.rows;
        Integer kind = stateKinds.get(state);
        if (kind == null) {
            kind = rows.kindNumber(new Kind(Role.UNIT_STATE.type, state.event, name));
            stateKinds.put(state, kind);
        }
        int row = dispatcher.kernel.log(0, kind);
        if (row >= 0) {
            rows.unit.setCode(row, TextColumn.codeOfNumber(id));
        }
    }

    void touch() {
        dispatcher.touch(queue);
    }

    boolean preempts() {
        return preemption != Preemption.NONE;
    }

    /** The units that a demand may take from their holders, the first to go first. */
    List<Unit> displaceableBy(UnitDemand demand) {
        if (!preempts() || preemptionDeferred) {
            return List.of();
        }
        List<Unit> victims = units.stream()
                .filter(unit -> isLessUrgent(unit, demand) && demandOf(unit).holder != demand.holder)
                .sorted(LEAST_URGENT_FIRST)
                .toList();
        if (!victims.isEmpty()
                && units.stream()
                        .anyMatch(unit -> unit.seat != null && unit.seat.tenure.demand.holder.actor.isDueNow())) {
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

    private static boolean isLessUrgent(Unit unit, Demand<?> than) {
        return unit.seat != null
                && unit.isWorking()
                && demandOf(unit).step != null
                && demandOf(unit).priority() > than.priority();
    }

    private static UnitDemand demandOf(Unit held) {
        return requireNonNull(held.seat).tenure.demand;
    }

    boolean hasHolderLessUrgentThan(Demand<?> demand) {
        return preempts() && units.stream().anyMatch(unit -> isLessUrgent(unit, demand));
    }
}
