package io.flowreel.resources.internal.units;

import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Line;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The demands for one combination of stores and tests. When they all need the very same, only the first has to be looked at. */
final class UnitLine extends Line {
    /** A model may have countless combinations, so only a store's first few lines stay when they empty. */
    private static final int MOST_KEPT = 8;

    /** Past this many lines at a store, those with yet other tests share one, in which each has to be asked. */
    private static final int MOST_APART = 256;

    private final StoreQueue[] queues;
    private final @Nullable Runnable onClose;
    private List<Need> needs;
    private boolean alike = true;

    /** Opens a line, which closes when it empties if it has an action for that. */
    UnitLine(List<Need> needs, @Nullable Runnable onClose) {
        super(false);
        this.needs = needs;
        this.onClose = onClose;
        queues = needs.stream()
                .flatMap(Need::choices)
                .map(choice -> choice.pool().queue)
                .distinct()
                .toArray(StoreQueue[]::new);
        for (StoreQueue queue : queues) {
            queue.lines.add(this);
        }
    }

    /** The line of those who have needs like these, for one who is joining it or is in it. */
    static UnitLine of(List<Need> needs) {
        Map<List<Need>, UnitLine> open = needs.get(0).pool().otherLines;
        UnitLine line = open.get(needs);
        if (line != null) {
            return line;
        }
        Function<List<Need>, UnitLine> opening =
                key -> new UnitLine(key, open.size() < MOST_KEPT ? null : () -> open.remove(key));
        return open.computeIfAbsent(
                open.size() < MOST_APART
                        ? needs
                        : needs.stream().map(Need::untested).toList(),
                opening);
    }

    @Override
    protected void add(Demand<?> demand) {
        List<Need> wanted = ((UnitDemand) demand).needs;
        if (size() == 0) {
            needs = wanted;
            alike = true;
        } else if (alike) {
            alike = wanted.equals(needs);
        }
        super.add(demand);
        for (StoreQueue queue : queues) {
            queue.size++;
        }
    }

    @Override
    protected void remove(Demand<?> demand) {
        super.remove(demand);
        for (StoreQueue queue : queues) {
            queue.size--;
        }
        if (size() == 0 && onClose != null) {
            for (StoreQueue queue : queues) {
                queue.lines.remove(this);
            }
            onClose.run();
        }
    }

    @Override
    protected void touch(Dispatcher dispatcher) {
        for (StoreQueue queue : queues) {
            dispatcher.touch(queue);
        }
    }

    @Override
    protected boolean mayServeBehind(Demand<?> unmet) {
        boolean mayDiffer = !alike || ((UnitDemand) unmet).isOutOfTurn();
        for (int i = 0; i < needs.size(); i++) {
            boolean possible = false;
            for (Need choice = needs.get(i); choice != null; choice = choice.otherwise()) {
                // Nobody displaces themselves, so a unit that one waiter cannot take, the next may.
                boolean displaces = choice.pool().hasHolderLessUrgentThan(unmet);
                possible |= displaces || choice.pool().available() > 0;
                mayDiffer |= displaces;
            }
            if (!possible) {
                return false;
            }
        }
        return mayDiffer;
    }
}
