package io.flowreel.resources.internal.units;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.resources.Preemption;
import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Requester;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one entity or process holds, and how it wins back what was taken from it.
 *
 * <p>Units are won back in the order in which they were first taken, and nobody holds or is given a later unit while
 * waiting for an earlier one. So losses cannot deadlock a model in which everyone asks in the same order.
 */
public final class Holder extends Requester {
    private final Dispatcher dispatcher;
    private @Nullable Tenure latest; // the head of a list of the open tenures
    private @Nullable UnitDemand regaining;

    private Holder(Actor actor, Dispatcher dispatcher) {
        super(actor);
        this.dispatcher = dispatcher;
    }

    public static Holder of(Actor actor, Dispatcher dispatcher) {
        if (actor.holdings == null) {
            actor.holdings = new Holder(actor, dispatcher);
        }
        return (Holder) actor.holdings;
    }

    void add(Tenure tenure) {
        tenure.earlier = latest;
        latest = tenure;
    }

    void remove(Tenure tenure) {
        if (latest == tenure) {
            latest = tenure.earlier;
        }
        for (Tenure later = latest; later != null; later = later.earlier) {
            if (later.earlier == tenure) {
                later.earlier = tenure.earlier;
            }
        }
    }

    /** Stops the actor's work, because the units of one of its tenures have been taken. */
    void displaced(Preemption how) {
        if (actor.cannotBePaused() && request() == null && dispatcher.kernel.subject() != actor) {
            throw new IllegalStateException(actor.name() + " lost its unit while its callback was scheduled with"
                    + " sim.schedule(), which cannot be paused. Use entity.after().");
        }
        actor.pauseWork(how == Preemption.RESTART);
        regain();
    }

    @Override
    public boolean lacksUnits() {
        return firstLost() != null;
    }

    /** The seat from which a unit was taken away, if it was one of this actor's. */
    @Nullable
    Seat lostSeat(Unit unit) {
        Seat found = null;
        for (Tenure tenure = latest; tenure != null && found == null; tenure = tenure.earlier) {
            found = tenure.lostSeat(unit);
        }
        return found;
    }

    private @Nullable Tenure firstLost() {
        Tenure first = null;
        for (Tenure tenure = latest; tenure != null; tenure = tenure.earlier) {
            first = tenure.lost && !tenure.blocked ? tenure : first;
        }
        return first;
    }

    @Override
    public void regain() {
        dispatcher.change(() -> {
            Tenure lost = firstLost();
            Tenure wanted = actor.isPaused() || asksForMore() ? lost : null;
            if (regaining != null && regaining.regains != wanted) {
                regaining.stepOut();
                regaining = null;
            }
            if (lost == null) {
                demands().forEach(Demand::reconsider);
                if (actor.isPaused()) {
                    actor.resumeWork();
                }
            } else if (wanted != null && regaining == null) {
                regaining = new UnitDemand(wanted);
                regaining.rejoinAs(wanted.demand);
                dispatcher.afterServing(this::giveUpLaterUnits);
            }
        });
    }

    /** Passes a demand's new priority on to the one that is winning its units back, if any. */
    void reprioritised(UnitDemand demand) {
        if (regaining != null && requireNonNull(regaining.regains).demand == demand) {
            regaining.priority(demand.priority());
        }
    }

    private boolean asksForMore() {
        return demands().stream().anyMatch(demand -> demand instanceof UnitDemand units && units.regains == null);
    }

    /** Someone who wins a unit back at once, as in a hand-over to a free nurse, keeps the rest. */
    private void giveUpLaterUnits() {
        if (regaining != null) {
            for (Tenure later = latest; later != null && later != regaining.regains; later = later.earlier) {
                later.giveUp(null);
            }
        }
    }

    /** If the actor was queuing for a tenure that has changed: queues for what is now lacking, or goes back to work. */
    void requeue(Tenure tenure) {
        if (regaining != null && regaining.regains == tenure) {
            stopRegaining();
        }
    }

    @Override
    public void stopRegaining() {
        UnitDemand demand = regaining;
        regaining = null;
        dispatcher.change(() -> {
            if (demand != null) {
                demand.withdraw();
            }
            regain();
        });
    }

    @Override
    public void leave() {
        if (request() == null && latest == null) {
            return;
        }
        dispatcher.change(() -> {
            withdrawAll();
            regaining = null;
            String held = held();
            if (actor.isEntity() && !held.isEmpty()) {
                dispatcher.kernel.warnings.add(
                        "left holding " + requireNonNull(latest).demand,
                        actor.name(),
                        () -> "it left while it held " + held + ", which went back to the store. Close the claim, or"
                                + " put the unit back.");
            }
            while (actor.isEntity() && latest != null) { // a plain process may have passed its unit on
                latest.close();
            }
        });
    }

    @Override
    public String held() {
        var units = new ArrayList<String>();
        for (Tenure tenure = latest; tenure != null; tenure = tenure.earlier) {
            units.addAll(0, tenure.heldSeats().map(seat -> seat.unit.describe()).toList());
        }
        return String.join(", ", units);
    }

    @Override
    public List<Actor> blockers() {
        if (regaining != null && demands().stream().noneMatch(Demand::mayGiveUp)) {
            return regaining.blockers();
        }
        return latest != null && onlyHope() instanceof UnitDemand demand && actor.waitsFor() == demand
                ? demand.blockers()
                : List.of();
    }
}
