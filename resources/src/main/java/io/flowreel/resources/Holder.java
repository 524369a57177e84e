package io.flowreel.resources;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Holdings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one entity or process holds and waits for. */
final class Holder implements Holdings {
    final Actor actor;
    /** The request whose queue the log has the entity in. */
    @Nullable
    Request<?> shown;

    private final Dispatcher dispatcher;
    private @Nullable Claim latest; // the head of a list of the open claims
    private @Nullable Request<?> earliest; // the head of a list of the requests that are waiting
    private @Nullable UnitRequest regaining;

    private Holder(Actor actor, Dispatcher dispatcher) {
        this.actor = actor;
        this.dispatcher = dispatcher;
    }

    static Holder of(Actor actor, Dispatcher dispatcher) {
        if (actor.holdings == null) {
            actor.holdings = new Holder(actor, dispatcher);
        }
        return (Holder) actor.holdings;
    }

    void joined(Request<?> request) {
        if (earliest == null) {
            earliest = request;
        } else {
            List<Request<?>> others = requests();
            others.get(others.size() - 1).sibling = request;
        }
    }

    void left(Request<?> request) {
        if (earliest == request) {
            earliest = request.sibling;
        }
        for (Request<?> other = earliest; other != null; other = other.sibling) {
            if (other.sibling == request) {
                other.sibling = request.sibling;
            }
        }
    }

    private List<Request<?>> requests() {
        return Stream.<Request<?>>iterate(earliest, Objects::nonNull, request -> requireNonNull(request).sibling)
                .toList();
    }

    /** Notes that the log has the entity out of its queue, and shows it in the next if it still waits elsewhere. */
    void moved() {
        shown = null;
        if (earliest != null) {
            dispatcher.kernel.schedule(0, actor, () -> requests().forEach(Request::show));
        }
    }

    void add(Claim claim) {
        claim.earlier = latest;
        latest = claim;
    }

    void remove(Claim claim) {
        if (latest == claim) {
            latest = claim.earlier;
        }
        for (Claim later = latest; later != null; later = later.earlier) {
            if (later.earlier == claim) {
                later.earlier = claim.earlier;
            }
        }
    }

    /** Stops the actor's work, because the units of one of its claims have been taken. */
    void displaced(Preemption how) {
        if (actor.cannotBePaused() && earliest == null && dispatcher.kernel.subject() != actor) {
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
    Seat lostSeat(CustomResource unit) {
        Seat found = null;
        for (Claim claim = latest; claim != null && found == null; claim = claim.earlier) {
            found = claim.lostSeat(unit);
        }
        return found;
    }

    private @Nullable Claim firstLost() {
        Claim first = null;
        for (Claim claim = latest; claim != null; claim = claim.earlier) {
            first = claim.lost ? claim : first;
        }
        return first;
    }

    @Override
    public void regain() {
        Claim lost = firstLost();
        if (lost == null) {
            regaining = null;
            actor.resumeWork();
        } else {
            regaining = new UnitRequest(lost);
            regaining.rejoinAs(lost.request);
        }
    }

    /** If the actor was queuing for a claim that has changed: queues for what is now lacking, or goes back to work. */
    void requeue(Claim claim) {
        if (regaining != null && regaining.regains == claim) {
            regaining.withdraw();
            regain();
        }
    }

    @Override
    public void stopRegaining() {
        UnitRequest request = regaining;
        regaining = null;
        if (request != null) {
            request.withdraw();
        }
    }

    @Override
    public void leave() {
        if (earliest == null && latest == null) {
            return;
        }
        regaining = null;
        dispatcher.change(() -> {
            requests().forEach(Request::withdraw);
            String held = held();
            if (actor.isEntity() && !held.isEmpty()) {
                dispatcher.kernel.warnings.add(
                        "left holding " + requireNonNull(latest).request,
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
        for (Claim claim = latest; claim != null; claim = claim.earlier) {
            units.addAll(0, claim.heldSeats().map(seat -> seat.unit.describe()).toList());
        }
        return String.join(", ", units);
    }

    @Override
    public @Nullable Object request() {
        return earliest;
    }

    @Override
    public List<Actor> blockers() {
        boolean onlyUnitsHelp = latest != null
                && earliest != null
                && earliest.sibling == null
                && !earliest.mayGiveUp()
                && (earliest == regaining || actor.waitsFor() == earliest);
        return onlyUnitsHelp && earliest instanceof UnitRequest request ? request.blockers() : List.of();
    }
}
