package io.flowreel.resources;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.LocalDateTime;
import java.util.NavigableSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Follows {@link Shifts} on a run's clock. */
final class Rota extends Event {
    private final Kernel kernel;
    private final Shifts shifts;
    private final IntConsumer setCapacity;
    private final NavigableSet<Integer> changes;
    private final Timeline timeline;
    private final double secondsPerUnit;
    private final int secondAtZero;
    /** The minute that is next due, counted from the Monday of the first week. */
    private long minute;

    Rota(Kernel kernel, Shifts shifts, IntConsumer setCapacity) {
        this.kernel = kernel;
        this.shifts = shifts;
        this.setCapacity = setCapacity;
        changes = shifts.changes();
        timeline = kernel.rows.timeline;
        secondsPerUnit = Timeline.seconds(timeline.unit());
        LocalDateTime start = timeline.start();
        secondAtZero = start == null
                ? 0
                : (start.getDayOfWeek().getValue() - 1) * Shifts.DAY * 60
                        + start.toLocalTime().toSecondOfDay();
    }

    void start() {
        minute = (long) Math.floor((secondAtZero + kernel.now() * secondsPerUnit) / 60);
        fire();
        kernel.schedule(0, null, () -> {
            if (!timeline.equals(kernel.rows.timeline)) {
                throw new IllegalStateException(
                        "Set the logger's timeUnit and startsAt before giving a store its shifts.");
            }
        });
    }

    @Override
    public @Nullable Actor fire() {
        int inWeek = (int) (minute % Shifts.WEEK);
        setCapacity.accept(shifts.unitsAt(inWeek));
        Integer next = changes.higher(inWeek);
        minute += (next != null ? next : changes.first() + Shifts.WEEK) - inWeek;
        kernel.scheduleAt(this, (minute * 60.0 - secondAtZero) / secondsPerUnit);
        return null;
    }
}
