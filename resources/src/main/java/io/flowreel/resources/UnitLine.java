package io.flowreel.resources;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The requests for one combination of stores, with tests from the same places in the model's code. When they all need the
 * very same, only the first has to be looked at.
 */
final class UnitLine extends Line {
    private final StoreQueue[] queues;
    private final @Nullable Runnable onClose;
    private List<Need> needs;
    private boolean alike = true;

    /** With an action for closing, the line closes when it empties: a model may have countless combinations. */
    UnitLine(List<Need> needs, @Nullable Runnable onClose) {
        super(false);
        this.needs = needs;
        this.onClose = onClose;
        queues = needs.stream()
                .flatMap(Need::choices)
                .map(choice -> choice.store().queue)
                .distinct()
                .toArray(StoreQueue[]::new);
        for (StoreQueue queue : queues) {
            queue.lines.add(this);
        }
    }

    /** What the needs of those who share a line have in common. */
    static Object kindOf(List<Need> needs) {
        return needs.stream()
                .map(need -> need.choices().map(Need::kind).toList())
                .toList();
    }

    @Override
    void add(Request<?> request) {
        List<Need> wanted = ((UnitRequest) request).needs;
        if (size == 0) {
            needs = wanted;
            alike = true;
        } else if (alike) {
            alike = wanted.equals(needs);
        }
        super.add(request);
        for (StoreQueue queue : queues) {
            queue.size++;
        }
    }

    @Override
    void remove(Request<?> request) {
        super.remove(request);
        for (StoreQueue queue : queues) {
            queue.size--;
        }
        if (size == 0 && onClose != null) {
            for (StoreQueue queue : queues) {
                queue.lines.remove(this);
            }
            onClose.run();
        }
    }

    @Override
    void touch(Dispatcher dispatcher) {
        for (StoreQueue queue : queues) {
            dispatcher.touch(queue);
        }
    }

    @Override
    boolean mayServeBehind(Request<?> unmet) {
        boolean mayDiffer = !alike;
        for (int i = 0; i < needs.size(); i++) {
            boolean possible = false;
            for (Need choice = needs.get(i); choice != null; choice = choice.otherwise()) {
                // Nobody displaces themselves, so a unit that one waiter cannot take, the next may.
                boolean displaces = choice.store().hasHolderLessUrgentThan(unmet);
                possible |= displaces || choice.store().available() > 0;
                mayDiffer |= displaces;
            }
            if (!possible) {
                return false;
            }
        }
        return mayDiffer;
    }
}
