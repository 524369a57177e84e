package io.flowreel.resources.internal.rota;

import static java.util.Objects.requireNonNullElse;

import io.flowreel.core.internal.events.Event;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.core.internal.kernel.Kernel;
import io.flowreel.logging.internal.columns.Timeline;
import java.time.LocalDateTime;
import java.util.NavigableMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Sets a capacity that repeats every week, on a run's clock. */
public final class Rota extends Event {
    // In minutes.
    public static final int DAY = 24 * 60;
    public static final int WEEK = 7 * DAY;

    private final Kernel kernel;
    private final NavigableMap<Integer, Integer> week;
    private final IntConsumer setCapacity;
    private final Timeline timeline;
    private final double secondsPerUnit;
    private final int secondAtZero;
    /** The minute that is next due, counted from the Monday of the first week. */
    private long minute;

    /** The week gives the capacity from each minute at which it changes, counted from Monday. It is not empty. */
    public Rota(Kernel kernel, NavigableMap<Integer, Integer> week, IntConsumer setCapacity) {
        this.kernel = kernel;
        this.week = week;
        this.setCapacity = setCapacity;
        timeline = kernel.rows.timeline;
        secondsPerUnit = Timeline.seconds(timeline.unit());
        LocalDateTime start = timeline.start();
        secondAtZero = start == null
                ? 0
                : (start.getDayOfWeek().getValue() - 1) * DAY * 60
                        + start.toLocalTime().toSecondOfDay();
    }

    public void start() {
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
        int inWeek = (int) (minute % WEEK);
        setCapacity.accept(
                requireNonNullElse(week.floorEntry(inWeek), week.lastEntry()).getValue());
        Integer next = week.higherKey(inWeek);
        minute += (next != null ? next : week.firstKey() + WEEK) - inWeek;
        kernel.scheduleAt(this, (minute * 60.0 - secondAtZero) / secondsPerUnit);
        return null;
    }
}
