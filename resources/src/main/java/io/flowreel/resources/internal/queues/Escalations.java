package io.flowreel.resources.internal.queues;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The priorities that a demand rises to as it waits. */
final class Escalations {
    private record Rise(double after, double priority) {}

    private final List<Rise> rises = new ArrayList<>(2);
    private final List<Event> timers = new ArrayList<>(2);

    void add(double after, double priority) {
        rises.add(new Rise(after, priority));
    }

    /** The priority that a wait has earned so far; infinite if none. */
    double earnedBy(double waited) {
        double earned = Double.POSITIVE_INFINITY;
        for (Rise rise : rises) {
            earned = rise.after <= waited ? Math.min(earned, rise.priority) : earned;
        }
        return earned;
    }

    /** Schedules those that are still to come. */
    void start(Kernel kernel, double waited, DoubleConsumer riseTo) {
        for (Rise rise : rises) {
            if (rise.after > waited) {
                timers.add(kernel.schedule(rise.after - waited, null, () -> riseTo.accept(rise.priority)));
            }
        }
    }

    void cancel(Kernel kernel) {
        timers.forEach(kernel::cancel);
    }
}
