package io.flowreel.fitting.internal.history;

import java.util.ArrayList;
import java.util.List;

/** One patient, from arriving to leaving. It has no id. */
public final class Visit {
    public final List<Task> tasks = new ArrayList<>();
    public final double arrival;
    /** Infinite if they had not left. */
    public double departure;

    public String kind = "";

    Visit(double arrival, double departure) {
        this.arrival = arrival;
        this.departure = departure;
    }

    public boolean isOver() {
        return departure < Double.POSITIVE_INFINITY;
    }

    public List<String> path() {
        return tasks.stream()
                .map(task -> task.gaveUp() ? "gave up on " + task.step : task.step)
                .toList();
    }

    void link() {
        for (int i = 1; i < tasks.size(); i++) {
            tasks.get(i).before = tasks.get(i - 1);
            tasks.get(i - 1).next = tasks.get(i);
        }
    }
}
