package io.flowreel.fitting.internal.stores;

import io.flowreel.fitting.internal.history.Task;
import io.flowreel.fitting.internal.models.Week;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Goes through a store's history an instant at a time. In each, units are given back, then people ask, then they start. */
abstract class Rerun {
    private enum What {
        FREES,
        ASKS,
        GOES
    }

    private record Event(double time, What what, Task task) {}

    final StoreFit store;
    int inUse;

    Rerun(StoreFit store) {
        this.store = store;
    }

    void freed(double time) {}

    void asked(Task task) {}

    /** Someone starts or gives up. They are not yet counted as in use. */
    abstract void went(Task task);

    /** An instant is over, or a half hour has begun. */
    void settled(double time) {}

    /** Whether each half hour is to be heard of. */
    boolean isWatchingTheClock() {
        return false;
    }

    final void run() {
        var events = new ArrayList<Event>();
        for (Task task : store.tasks) {
            events.add(new Event(task.asked, What.ASKS, task));
            events.add(new Event(task.start, What.GOES, task));
            if (store.holds(task)) {
                events.add(new Event(task.released + store.lag, What.FREES, task));
            }
        }
        events.removeIf(event -> !(event.time <= store.history.until()));
        events.sort(Comparator.comparingDouble(Event::time));
        double instant = store.history.instant();
        for (int first = 0, end = 0; first < events.size(); first = end) {
            double now = events.get(first).time;
            while (end < events.size() && events.get(end).time <= now + instant) {
                end++;
            }
            List<Event> together = events.subList(first, end);
            together.sort(Comparator.comparing(Event::what));
            together.forEach(this::apply);
            settled(now + instant / 64); // in the same half hour, even where times are whole days
            tick(now + instant, end < events.size() ? events.get(end).time - instant : now);
        }
    }

    private void apply(Event event) {
        switch (event.what) {
            case FREES -> {
                inUse--;
                freed(event.time);
            }
            case ASKS -> asked(event.task);
            case GOES -> {
                went(event.task);
                inUse += store.holds(event.task) ? 1 : 0;
            }
        }
    }

    private void tick(double from, double until) {
        if (store.history.showsHours() && isWatchingTheClock()) {
            Week week = store.history.week();
            for (long slot = (long) Math.floor(week.minute(from) / StoreFit.SLOT) + 1;
                    week.time((double) slot * StoreFit.SLOT) < until;
                    slot++) {
                settled(week.time((double) slot * StoreFit.SLOT));
            }
        }
    }
}
