package io.flowreel.resources.internal.queues;

import static java.util.Objects.requireNonNull;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.files.internal.text.Phrases;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Serves a run's waiting requests. Whatever changes a resource does so between {@link #begin} and {@link #end}; when
 * the outermost change ends, nobody is left waiting who could be served.
 */
public final class Dispatcher {
    public final Kernel kernel;
    private final List<Waiters> changed = new ArrayList<>();
    private final ArrayDeque<Runnable> afterServing = new ArrayDeque<>();
    private final Set<String> names = new HashSet<>();
    private final List<Demand<?>> backlog = new ArrayList<>();
    private long requests;
    private int depth;

    private Dispatcher(Kernel kernel) {
        this.kernel = kernel;
    }

    /** The run's dispatcher, with a new resource entered under a name that no other has. */
    public static Dispatcher enrol(Simulation sim, String name) {
        Kernel kernel = Kernel.of(sim);
        Dispatcher dispatcher = kernel.service(Dispatcher.class, () -> new Dispatcher(kernel));
        if (!dispatcher.names.add(Checks.name("A resource", name))) {
            throw new IllegalArgumentException("There is already a resource called " + Phrases.quoted(name) + ".");
        }
        return dispatcher;
    }

    long nextOrder() {
        return requests++;
    }

    /** Notes that some of these may now be served. Call it within a change. */
    public void touch(Waiters waiters) {
        if (!waiters.changed && waiters.size() > 0) {
            waiters.changed = true;
            changed.add(waiters);
        }
    }

    /** Has a change made once everyone who can be served has been. Call it within a change, after a touch. */
    public void afterServing(Runnable change) {
        afterServing.add(change);
    }

    /** Leaves a demand of the backlog in its queue until all the rest have joined, so that priorities count among them. */
    void serveAfterOpening(Demand<?> demand) {
        if (backlog.isEmpty()) {
            requireNonNull(kernel.opening())
                    .atEnd(() -> change(() -> {
                        backlog.forEach(Demand::reconsider);
                        backlog.clear();
                    }));
        }
        backlog.add(demand);
    }

    public void begin() {
        depth++;
    }

    public void end() {
        try {
            if (depth == 1 && !changed.isEmpty() && !kernel.isOver()) {
                serve();
                while (!afterServing.isEmpty()) {
                    afterServing.remove().run();
                    serve();
                }
            }
        } finally {
            depth--;
        }
    }

    /** Makes a change, then serves whoever it lets through. */
    public void change(Runnable change) {
        begin();
        try {
            change.run();
        } finally {
            end();
        }
    }

    private void serve() {
        while (!changed.isEmpty()) {
            Demand<?> best = null;
            for (int i = changed.size() - 1; i >= 0; i--) {
                Demand<?> candidate = changed.get(i).firstThatCanBeMet();
                if (candidate == null) {
                    changed.remove(i).changed = false;
                } else if (best == null || Line.isBefore(candidate, best)) {
                    best = candidate;
                }
            }
            if (best != null) {
                best.grant();
            }
        }
    }
}
