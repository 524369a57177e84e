package io.flowreel.logging;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.OptionalDouble;

/** One entity's time in one queue or step, or on one unit. Text that is missing is empty. */
public final class Stay {
    private final RunStays stays;
    private final int index;

    Stay(RunStays stays, int index) {
        this.stays = stays;
        this.index = index;
    }

    /** The entity's id. */
    public String entityId() {
        return stays.entities().id(stays.entity(index));
    }

    /** The event that began the stay. */
    public String event() {
        return stays.kind(index).event();
    }

    /** Whether the entity held a unit; otherwise it was in a queue or a plain step. */
    public boolean isUse() {
        return stays.role(index) == Role.USE;
    }

    /** When the stay began. */
    public double start() {
        return stays.start(index);
    }

    /** When the stay ended; empty if it was still going on when the run ended. */
    public OptionalDouble end() {
        return stays.isOpen(index) ? OptionalDouble.empty() : OptionalDouble.of(stays.end(index));
    }

    /** Whether the stay was a wait that the entity gave up. */
    public boolean gaveUp() {
        return stays.gaveUp(index);
    }

    /** The row that began the stay, with its run, pathway, unit and extra fields. */
    public LogRow row() {
        return new LogRow(stays.rows(), stays.row(index));
    }

    @Override
    public String toString() {
        return entityId() + " at " + event() + " from " + Numbers.text(start())
                + (stays.isOpen(index) ? "" : " to " + Numbers.text(stays.end(index)));
    }
}
