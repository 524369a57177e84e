package io.flowreel.resources.internal.queues;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Holdings;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entity or process as the queues see it: the demands that it waits with, and the one that the log shows. */
public abstract class Requester implements Holdings {
    public final Actor actor;

    /** The demand whose queue the log has the entity in. */
    @Nullable
    Demand<?> shown;

    private @Nullable Demand<?> earliest; // the head of a list of the demands that are waiting

    protected Requester(Actor actor) {
        this.actor = actor;
    }

    @Override
    public final @Nullable Demand<?> request() {
        return earliest;
    }

    @Override
    public final double queuedAt() {
        return demands().stream().mapToDouble(Demand::since).reduce(0, Math::max);
    }

    /** Its only demand, if it has no other and will never give that one up. */
    protected final @Nullable Demand<?> onlyHope() {
        return earliest != null && earliest.sibling == null && !earliest.mayGiveUp() ? earliest : null;
    }

    protected final void withdrawAll() {
        demands().forEach(Demand::withdraw);
    }

    final void joined(Demand<?> demand) {
        if (earliest == null) {
            earliest = demand;
        } else {
            List<Demand<?>> others = demands();
            others.get(others.size() - 1).sibling = demand;
        }
    }

    final void left(Demand<?> demand) {
        if (earliest == demand) {
            earliest = demand.sibling;
        }
        for (Demand<?> other = earliest; other != null; other = other.sibling) {
            if (other.sibling == demand) {
                other.sibling = demand.sibling;
            }
        }
    }

    protected final List<Demand<?>> demands() {
        return Stream.<Demand<?>>iterate(earliest, Objects::nonNull, demand -> requireNonNull(demand).sibling)
                .toList();
    }

    /** Has the log show the entity in one demand's queue. A wait that it was showing goes on later. */
    final void showInstead(Demand<?> demand) {
        if (shown != null && shown != demand) {
            shown.continues = true;
        }
        shown = null;
        demand.show();
    }

    /** Notes that the log has the entity out of its queue, and shows it in the next if it still waits elsewhere. */
    final void moved() {
        shown = null;
        if (earliest != null) {
            actor.kernel.schedule(0, actor, () -> demands().forEach(Demand::show));
        }
    }
}
