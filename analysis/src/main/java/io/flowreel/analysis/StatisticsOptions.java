package io.flowreel.analysis;

import io.flowreel.analysis.internal.Terms;
import io.flowreel.analysis.internal.TermsOwner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The window and the extra figures of {@link Statistics}. Each method returns a changed copy. */
public final class StatisticsOptions extends TermsOwner {
    private static final long serialVersionUID = 1L;

    private StatisticsOptions(Terms terms) {
        super(terms);
    }

    /** The whole of each run, with the numbers of units that the log shows. */
    public static StatisticsOptions defaults() {
        return new StatisticsOptions(new Terms(Double.NaN, Double.NaN, Map.of(), List.of()));
    }

    /** Leaves out what comes before a time. Whoever is already there still counts in queues and on units. */
    public StatisticsOptions warmUp(double time) {
        Terms now = Terms.of(this);
        return new StatisticsOptions(
                new Terms(Terms.finite("The warm-up", time), now.until(), now.capacities(), now.between()));
    }

    /** Ends the window at a time, in place of the run's end. */
    public StatisticsOptions until(double time) {
        Terms now = Terms.of(this);
        return new StatisticsOptions(
                new Terms(now.warmUp(), Terms.finite("The end", time), now.capacities(), now.between()));
    }

    /** Gives the number of units of a store or a step, where the log does not say. */
    public StatisticsOptions capacity(String name, int units) {
        Terms now = Terms.of(this);
        var capacities = new LinkedHashMap<>(now.capacities());
        capacities.put(name, units);
        return new StatisticsOptions(new Terms(now.warmUp(), now.until(), capacities, now.between()));
    }

    /** Adds the figures of the time between two events. */
    public StatisticsOptions timeBetween(TimeBetween events) {
        Terms now = Terms.of(this);
        return new StatisticsOptions(new Terms(
                now.warmUp(),
                now.until(),
                now.capacities(),
                Stream.concat(now.between().stream(), Stream.of(events.pair())).toList()));
    }
}
