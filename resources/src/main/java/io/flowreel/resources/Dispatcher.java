package io.flowreel.resources;

import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.files.internal.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Serves a run's waiting requests. Whatever changes a resource does so between {@link #begin} and {@link #end}; when
 * the outermost change ends, nobody is left waiting who could be served.
 */
final class Dispatcher {
    final Kernel kernel;
    private final List<Waiters> changed = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Object, UnitLine> unitLines = new HashMap<>();
    private long requests;
    private int depth;

    private Dispatcher(Kernel kernel) {
        this.kernel = kernel;
    }

    /** The run's dispatcher, with a new resource entered under a name that no other has. */
    static Dispatcher enrol(Simulation sim, String name) {
        Kernel kernel = Kernel.of(sim);
        Dispatcher dispatcher = kernel.service(Dispatcher.class, () -> new Dispatcher(kernel));
        if (!dispatcher.names.add(Checks.name("A resource", name))) {
            throw new IllegalArgumentException("There is already a resource called " + Phrases.quoted(name) + ".");
        }
        return dispatcher;
    }

    /** The line of those who have needs like these, for one who is joining it or is in it. */
    UnitLine lineFor(List<Need> needs) {
        return unitLines.computeIfAbsent(
                UnitLine.kindOf(needs), kind -> new UnitLine(needs, () -> unitLines.remove(kind)));
    }

    long nextOrder() {
        return requests++;
    }

    void touch(Waiters waiters) {
        if (!waiters.changed && waiters.size > 0) {
            waiters.changed = true;
            changed.add(waiters);
        }
    }

    void begin() {
        depth++;
    }

    void end() {
        try {
            if (depth == 1 && !changed.isEmpty() && !kernel.isOver()) {
                serve();
            }
        } finally {
            depth--;
        }
    }

    /** Makes a change, then serves whoever it lets through. */
    void change(Runnable change) {
        begin();
        try {
            change.run();
        } finally {
            end();
        }
    }

    private void serve() {
        while (!changed.isEmpty()) {
            Request<?> best = null;
            for (int i = changed.size() - 1; i >= 0; i--) {
                Request<?> candidate = changed.get(i).firstThatCanBeMet();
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
