package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A request for units of one or more stores. It takes all that it needs at once or none, so it cannot deadlock, and
 * while it cannot be met it does not hold up those behind it.
 *
 * <pre>{@code
 * try (var claim = rooms.request(patient, "exam").and(nurses).priority(2).patience(120).await()) {
 *   if (claim.granted()) patient.hold(15);
 * }
 * }</pre>
 *
 * <p>The first store's units are logged as {@code <step>_begins}, and any other's as {@code <step>_<store>_begins}.
 */
public final class UnitRequest extends Request<Claim> {
    private static final CustomResource[] NONE = {};

    /** The claim that this wins back after a pre-emption, if it is not a new one. */
    final @Nullable Claim regains;

    List<Need> needs;

    private final ResourceStore store;
    private CustomResource[] found = NONE;
    private boolean displaces;

    UnitRequest(ResourceStore store, Actor actor, @Nullable Step step) {
        super(store.dispatcher, actor, step);
        this.store = store;
        needs = store.anyUnit;

        regains = null;
    }

    UnitRequest(Claim lost) {
        super(lost.request.dispatcher, lost.holder.actor, lost.request.step);
        store = lost.request.store;
        needs = lost.needs();
        regains = lost;
    }

    @Override
    public UnitRequest priority(double value) {
        super.priority(value);
        return this;
    }

    @Override
    public UnitRequest patience(double time) {
        super.patience(time);
        return this;
    }

    @Override
    public UnitRequest balkAt(int queueLength) {
        super.balkAt(queueLength);
        return this;
    }

    @Override
    public UnitRequest balkIf(IntPredicate rule) {
        super.balkIf(rule);
        return this;
    }

    /** Also needs a unit of a store. Name a store twice for two of its units. */
    public UnitRequest and(ResourceStore other) {
        return withNeed(needs.size(), new Need(sameRun(other), null, null));
    }

    /** Takes a unit of another store in place of the one last named, if that has none free. */
    public UnitRequest or(ResourceStore other) {
        return withNeed(needs.size() - 1, needs.get(needs.size() - 1).or(sameRun(other)));
    }

    /** Accepts, from the store last named, only a unit that passes a test. The test must not change anything. */
    public UnitRequest where(Predicate<CustomResource> fits) {
        return withNeed(needs.size() - 1, needs.get(needs.size() - 1).where(requireNonNull(fits, "fits")));
    }

    private ResourceStore sameRun(ResourceStore other) {
        if (other.dispatcher != dispatcher) {
            throw new IllegalArgumentException(other + " belongs to another run. Make stores inside build().");
        }
        return other;
    }

    private UnitRequest withNeed(int index, Need need) {
        requireNew();
        needs = new ArrayList<>(needs.subList(0, index));
        needs.add(need);
        return this;
    }

    @SuppressWarnings("ReferenceEquality") // the store's own list marks the commonest request, which needs no search
    private boolean isForAnyUnit() {
        return needs == store.anyUnit;
    }

    @Override
    Line line() {
        return isForAnyUnit() ? store.ownLine : dispatcher.lineFor(needs);
    }

    @Override
    int queueLength() {
        return store.queueLength();
    }

    @Override
    boolean isHeldUp() {
        return false;
    }

    @Override
    boolean canBeMet() {
        if (isForAnyUnit() && !store.preempts()) {
            CustomResource unit = store.free.peek();
            found = unit == null ? NONE : unit.alone;
            return unit != null;
        }
        boolean mayDisplace = false;
        for (int i = 0; i < needs.size(); i++) {
            boolean possible = false;
            for (Need choice = needs.get(i); choice != null; choice = choice.otherwise()) {
                possible |= !choice.store().free.isEmpty() || choice.store().preempts();
                mayDisplace |= choice.store().preempts();
            }
            if (!possible) { // the usual answer in a long queue, found without a search
                return false;
            }
        }
        return match(false) || (mayDisplace && match(true));
    }

    private boolean match(boolean displacing) {
        var candidates = new ArrayList<List<CustomResource>>(needs.size());
        for (Need need : needs) {
            var units = new ArrayList<CustomResource>();
            addCandidates(units, need, choice -> choice.store().free);
            if (displacing) {
                addCandidates(units, need, choice -> choice.store().displaceableBy(this));
            }
            if (units.isEmpty()) {
                return false;
            }
            candidates.add(units);
        }
        CustomResource[] matched = Matching.of(candidates);
        found = matched == null ? NONE : matched;
        displaces = displacing;
        return matched != null;
    }

    /** No need can be pushed further down its list than there are needs, so no more candidates are kept. */
    private void addCandidates(List<CustomResource> units, Need need, Function<Need, Iterable<CustomResource>> source) {
        for (Need choice = need; choice != null; choice = choice.otherwise()) {
            for (CustomResource unit : source.apply(choice)) {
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
    Claim take() {
        Claim claim = regains != null ? regains : new Claim(this, Outcome.GRANTED);
        if (displaces) {
            displaceHolders();
        }
        claim.seat(needs, found);
        return claim;
    }

    private void displaceHolders() {
        for (CustomResource unit : found) {
            unit.reserved = true;
        }
        for (CustomResource unit : found) {
            if (unit.seat != null) {
                unit.seat.claim.lose(unit, unit.store.preemption);
            }
        }
    }

    @Override
    void logServed() {} // the rows of the uses end the wait

    @Override
    void afterGrant() {
        if (regains != null) {
            regains.holder.requeue(regains);
        }
    }

    @Override
    Claim refusal(Outcome how) {
        return new Claim(this, how);
    }

    /** The rows that a use of a store's unit writes; null if this request is not logged. */
    @Nullable
    Step stepAt(ResourceStore used) {
        return step == null || used == store ? step : used.step(step.name + "_" + used.name());
    }

    /** The holders of every unit that could meet a need that no unit can meet now; none if a unit may yet come back. */
    List<Actor> blockers() {
        for (Need need : needs) {
            List<CustomResource> fitting = need.choices()
                    .flatMap(choice -> choice.store().units().stream().filter(choice::accepts))
                    .toList();
            if (!fitting.isEmpty() && fitting.stream().allMatch(unit -> unit.seat != null)) {
                return fitting.stream()
                        .map(unit -> requireNonNull(unit.seat).claim.holder.actor)
                        .toList();
            }
        }
        return List.of();
    }

    @Override
    public String toString() {
        return needs.stream()
                .map(need -> need.choices().map(choice -> choice.store().name()).collect(Collectors.joining(" or ")))
                .collect(Collectors.joining(" and "));
    }
}
