package io.flowreel.resources.internal.units;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.logging.internal.vocabulary.StepEvents;
import io.flowreel.resources.Claim;
import io.flowreel.resources.CustomResource;
import io.flowreel.resources.Outcome;
import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.queues.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is behind a {@code UnitRequest}: its needs, and the search for units that meet them all at once. */
public final class UnitDemand extends Demand<Claim> {
    private static final Unit[] NONE = {};

    final UnitPool pool;
    final Holder holder;

    /** The tenure that this wins back after a pre-emption, if it is not a new one. */
    final @Nullable Tenure regains;

    List<Need> needs;

    private Unit[] found = NONE;
    private boolean displaces;

    UnitDemand(UnitPool pool, Holder holder, @Nullable Step step) {
        super(pool.dispatcher, holder, step);
        this.pool = pool;
        this.holder = holder;
        needs = pool.anyUnit;
        regains = null;
    }

    UnitDemand(Tenure lost) {
        super(lost.demand.dispatcher, lost.demand.holder, lost.demand.step);
        pool = lost.demand.pool;
        holder = lost.demand.holder;
        needs = lost.needs();
        regains = lost;
    }

    public void and(UnitPool other) {
        if (isForAnyUnit()) {
            requireNew();
            needs = pool.anyUnitAnd(sameRun(other));
        } else {
            setNeed(needs.size(), sameRun(other).anyUnit.get(0));
        }
    }

    public void or(UnitPool other) {
        setNeed(needs.size() - 1, needs.get(needs.size() - 1).or(sameRun(other)));
    }

    public void where(Predicate<CustomResource> fits) {
        setNeed(needs.size() - 1, needs.get(needs.size() - 1).where(requireNonNull(fits, "fits")));
    }

    private UnitPool sameRun(UnitPool other) {
        if (other.dispatcher != dispatcher) {
            throw new IllegalArgumentException(other + " belongs to another run. Make stores inside build().");
        }
        return other;
    }

    private void setNeed(int index, Need need) {
        requireNew();
        Need[] all = needs.toArray(new Need[index + 1]);
        all[index] = need;
        needs = Arrays.asList(all);
    }

    @SuppressWarnings("ReferenceEquality") // the store's own list marks the commonest request, which needs no search
    private boolean isForAnyUnit() {
        return needs == pool.anyUnit;
    }

    @Override
    protected Line line() {
        return isForAnyUnit() ? pool.ownLine : UnitLine.of(needs);
    }

    @Override
    protected int queueLength() {
        return pool.queueLength();
    }

    @Override
    protected boolean isHeldUp() {
        return false;
    }

    /** Whether it must let others past until its holder has won back the units that were asked for before. */
    boolean isOutOfTurn() {
        return regains == null && holder.lacksUnits();
    }

    @Override
    protected void onQueued() {
        if (isOutOfTurn()) {
            holder.regain();
        }
    }

    @Override
    protected void onNewPriority() {
        holder.reprioritised(this);
        needs.stream().flatMap(Need::choices).forEach(choice -> choice.pool().touch()); // it may now be displaced
    }

    @Override
    protected void afterGivingUp() {
        if (isOutOfTurn()) {
            holder.regain();
        }
    }

    @Override
    public boolean canBeMet() {
        if (isOutOfTurn()) {
            return false;
        }
        if (isForAnyUnit() && !pool.preempts()) {
            Unit unit = pool.free.peek();
            found = unit == null ? NONE : unit.alone;
            return unit != null;
        }
        boolean mayDisplace = false;
        for (int i = 0; i < needs.size(); i++) {
            boolean possible = false;
            for (Need choice = needs.get(i); choice != null; choice = choice.otherwise()) {
                possible |= !choice.pool().free.isEmpty() || choice.pool().preempts();
                mayDisplace |= choice.pool().preempts();
            }
            if (!possible) { // the usual answer in a long queue, found without a search
                return false;
            }
        }
        return takesFirstFree()
                || match(false)
                || (mayDisplace && (regains == null || !regains.isContested()) && match(true));
    }

    /** Whether the first free unit of each store will do, as it does when there are no tests. A search would find the same. */
    private boolean takesFirstFree() {
        var first = new Unit[needs.size()];
        for (int i = 0; i < first.length; i++) {
            Unit unit = needs.get(i).pool().free.peek();
            if (unit == null || !needs.get(i).fits().isEmpty()) {
                return false;
            }
            for (int earlier = 0; earlier < i; earlier++) {
                if (first[earlier] == unit) {
                    return false;
                }
            }
            first[i] = unit;
        }
        found = first;
        displaces = false;
        return true;
    }

    private boolean match(boolean displacing) {
        var candidates = new ArrayList<List<Unit>>(needs.size());
        for (Need need : needs) {
            var units = new ArrayList<Unit>();
            addCandidates(units, need, choice -> choice.pool().free);
            if (displacing) {
                addCandidates(units, need, choice -> choice.pool().displaceableBy(this));
            }
            if (units.isEmpty()) {
                return false;
            }
            candidates.add(units);
        }
        Unit[] matched = Matching.of(candidates);
        found = matched == null ? NONE : matched;
        displaces = displacing;
        return matched != null;
    }

    /** No need can be pushed further down its list than there are needs, so no more candidates are kept. */
    private void addCandidates(List<Unit> units, Need need, Function<Need, Iterable<Unit>> source) {
        for (Need choice = need; choice != null; choice = choice.otherwise()) {
            for (Unit unit : source.apply(choice)) {
                if (units.size() == needs.size()) {
                    return;
                }
                if (choice.accepts(unit) && !units.contains(unit)) {
                    units.add(unit);
                }
            }
        }
    }

    @Override
    protected Claim take() {
        Tenure tenure = regains != null ? regains : new Tenure(this, Outcome.GRANTED);
        if (displaces) {
            displaceHolders();
        }
        tenure.seat(needs, found);
        return tenure.front;
    }

    private void displaceHolders() {
        for (Unit unit : found) {
            unit.reserved = true;
        }
        for (Unit unit : found) {
            if (unit.seat != null) {
                unit.seat.tenure.lose(unit, unit.pool.preemption);
            }
        }
    }

    @Override
    protected void logServed() {} // the rows of the uses end the wait

    @Override
    protected void afterGrant() {
        if (regains != null) {
            holder.requeue(regains);
        }
    }

    @Override
    protected Claim refusal(Outcome how) {
        return new Tenure(this, how).front;
    }

    /** The rows that a use of a store's unit writes; null if this demand is not logged. */
    @Nullable
    Step stepAt(UnitPool used, boolean blocked) {
        Step own = step == null || used == pool ? step : used.stepBeside(step);
        return own != null && blocked ? used.step(StepEvents.blocked(own.name)) : own;
    }

    /** The holders of every unit that could meet a need that no unit can meet now; none if a unit may yet come back. */
    List<Actor> blockers() {
        for (Need need : needs) {
            List<Unit> fitting = need.choices()
                    .flatMap(choice -> choice.pool().units.stream().filter(choice::accepts))
                    .toList();
            if (!fitting.isEmpty() && fitting.stream().allMatch(unit -> unit.seat != null)) {
                return fitting.stream()
                        .map(unit -> requireNonNull(unit.seat).tenure.demand.holder.actor)
                        .toList();
            }
        }
        return List.of();
    }

    @Override
    public String toString() {
        return needs.stream()
                .map(need -> need.choices().map(choice -> choice.pool().name()).collect(Collectors.joining(" or ")))
                .collect(Collectors.joining(" and "));
    }
}
