package io.flowreel.resources.internal.units;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.resources.Preemption;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Requester;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one entity or process holds, and how it wins back what was taken from it. */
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
        if (actor.pauseWork(how == Preemption.RESTART) && regaining == null) {
            regain();
        }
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
            first = tenure.lost ? tenure : first;
        }
        return first;
    }

    @Override
    public void regain() {
        Tenure lost = firstLost();
        if (lost == null) {
            regaining = null;
            actor.resumeWork();
        } else {
            regaining = new UnitDemand(lost);
            regaining.rejoinAs(lost.demand);
        }
    }

    /** If the actor was queuing for a tenure that has changed: queues for what is now lacking, or goes back to work. */
    void requeue(Tenure tenure) {
        if (regaining != null && regaining.regains == tenure) {
            regaining.withdraw();
            regain();
        }
    }

    @Override
    public void stopRegaining() {
        UnitDemand demand = regaining;
        regaining = null;
        if (demand != null) {
            demand.withdraw();
        }
    }

    @Override
    public void leave() {
        if (request() == null && latest == null) {
            return;
        }
        regaining = null;
        dispatcher.change(() -> {
            withdrawAll();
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
        if (latest == null || !(onlyHope() instanceof UnitDemand demand)) {
            return List.of();
        }
        return demand == regaining || actor.waitsFor() == demand ? demand.blockers() : List.of();
    }
}
