package io.flowreel.resources.internal.queues;

import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.logging.internal.columns.Kind;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.Map;

/** The kinds of row that one step at one resource writes, looked up once. */
public final class Step {
    /** The codes that one way out of the queue is logged with. */
    private record Exit(int kind, int outcome) {}

    private final Rows rows;
    public final String name;
    private final String resource;
    final int waits;
    public final int begins;
    public final int completes;
    private final Map<String, Exit> exits = new HashMap<>();

    public Step(Rows rows, String name, String resource) {
        this.rows = rows;
        this.name = Checks.name("A step", name);
        this.resource = resource;
        waits = kind(Role.QUEUE, "wait_begins");
        begins = kind(Role.USE, "begins");
        completes = kind(Role.USE_END, "complete");
    }

    /** Logs that an entity's wait ends other than by taking a unit. */
    void logExit(Actor entity, String how, String outcome) {
        Exit exit = exits.get(outcome);
        if (exit == null) {
            exit = new Exit(kind(Role.QUEUE_EXIT, how), rows.outcome.encode(outcome));
            exits.put(outcome, exit);
        }
        int row = entity.log(exit.kind);
        if (row >= 0) {
            rows.outcome.setCode(row, exit.outcome);
        }
    }

    private int kind(Role role, String suffix) {
        return rows.kindNumber(new Kind(role.type, name + "_" + suffix, resource));
    }
}
