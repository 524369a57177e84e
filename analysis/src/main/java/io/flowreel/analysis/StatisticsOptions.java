package io.flowreel.analysis;

import io.flowreel.analysis.internal.runs.StatisticsSettings;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The window and the extra figures of {@link Statistics}. Each method returns a changed copy. */
public final class StatisticsOptions implements Serializable {
    private static final long serialVersionUID = 1L;

    static {
        StatisticsSettings.IN_OPTIONS.fit(options -> options.settings);
    }

    private final StatisticsSettings settings;

    private StatisticsOptions(StatisticsSettings settings) {
        this.settings = settings;
    }

    /** The whole of each run, with the numbers of units that the log shows. */
    public static StatisticsOptions defaults() {
        return new StatisticsOptions(new StatisticsSettings(Double.NaN, Double.NaN, Map.of(), List.of()));
    }

    /** Leaves out what comes before a time. Whoever is already there still counts in queues and on units. */
    public StatisticsOptions warmUp(double time) {

        return new StatisticsOptions(new StatisticsSettings(
                StatisticsSettings.finite("The warm-up", time),
                settings.until(),
                settings.capacities(),
                settings.between()));
    }

    /** Ends the window at a time, in place of the run's end. */
    public StatisticsOptions until(double time) {

        return new StatisticsOptions(new StatisticsSettings(
                settings.warmUp(),
                StatisticsSettings.finite("The end", time),
                settings.capacities(),
                settings.between()));
    }

    /** Gives the number of units of a store or a step, where the log does not say. */
    public StatisticsOptions capacity(String name, int units) {

        var capacities = new LinkedHashMap<>(settings.capacities());
        capacities.put(name, units);
        return new StatisticsOptions(
                new StatisticsSettings(settings.warmUp(), settings.until(), capacities, settings.between()));
    }

    /** Adds the figures of the time between two events. */
    public StatisticsOptions timeBetween(TimeBetween events) {

        return new StatisticsOptions(new StatisticsSettings(
                settings.warmUp(),
                settings.until(),
                settings.capacities(),
                Stream.concat(settings.between().stream(), Stream.of(events.pair()))
                        .toList()));
    }
}
