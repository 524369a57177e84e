package io.flowreel.analysis;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.metrics.HeadlineSpec;
import io.flowreel.analysis.internal.runs.EventPair;
import io.flowreel.analysis.internal.runs.Selection;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.runs.StatisticsSettings.Wanted;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The window and the extra figures of {@link Statistics}. Each method returns a changed copy.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows this tag on a class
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
        return new StatisticsOptions(new StatisticsSettings(Double.NaN, Double.NaN, Map.of(), List.of(), Wanted.USUAL));
    }

    /** Leaves out what comes before a time. Whoever is already there still counts in queues and on units. */
    public StatisticsOptions warmUp(double time) {
        return with(
                StatisticsSettings.finite("The warm-up", time),
                settings.until(),
                settings.capacities(),
                settings.between());
    }

    /** Ends the window at a time, in place of the run's end. */
    public StatisticsOptions until(double time) {
        return with(
                settings.warmUp(),
                StatisticsSettings.finite("The end", time),
                settings.capacities(),
                settings.between());
    }

    /** Gives the number of units of a store or a step, where the log does not say. */
    public StatisticsOptions capacity(String name, int units) {
        var capacities = new LinkedHashMap<>(settings.capacities());
        capacities.put(name, units);
        return with(settings.warmUp(), settings.until(), capacities, settings.between());
    }

    /** Adds the figures of the time between two events. */
    public StatisticsOptions timeBetween(TimeBetween events) {
        return with(
                settings.warmUp(), settings.until(), settings.capacities(), plus(settings.between(), events.pair()));
    }

    /**
     * Puts a figure on a report's first screen, in place of any that the model names. It is {@code METRIC} or
     * {@code METRIC:NAME}, and may go on with a target and words, as in
     * {@code "p92_wait:clinic<=18; label=Wait for 92%"}, with {@code unit=} and {@code better=lower} or {@code higher}.
     *
     * @throws InputException if there is no such metric, or the target is not a number
     */
    public StatisticsOptions headline(String figure) {
        HeadlineSpec.parse(List.of(figure));
        Wanted old = settings.wanted();
        return with(
                new Wanted(plus(old.headlines(), figure), old.percentiles(), old.by(), old.confidence(), old.only()));
    }

    /** Adds a quantile of every wait, stay, time, value and occupancy: 0.9 gives {@code p90_wait} and so on. */
    public StatisticsOptions quantile(double p) {
        double percentile =
                BigDecimal.valueOf(share("A quantile", p)).movePointRight(2).doubleValue();
        Wanted old = settings.wanted();
        return with(new Wanted(
                old.headlines(), plus(old.percentiles(), percentile), old.by(), old.confidence(), old.only()));
    }

    /**
     * Also gives the figures for each value of an attribute or a column, or each {@code hour}, {@code weekday} or
     * {@code month} of arrival. {@code "age:10"} puts numbers in bands of 10.
     */
    public StatisticsOptions by(String column) {
        Wanted old = settings.wanted();
        return with(
                new Wanted(old.headlines(), old.percentiles(), plus(old.by(), column), old.confidence(), old.only()));
    }

    /** Sets the level of every interval. The default is 0.95. */
    public StatisticsOptions confidence(double level) {
        Wanted old = settings.wanted();
        return with(new Wanted(
                old.headlines(), old.percentiles(), old.by(), share("The confidence level", level), old.only()));
    }

    /**
     * Works out only this figure, as {@code METRIC} or {@code METRIC:NAME}, and any others that are named in the same way. That is
     * quicker, and no digit differs. There is then too little for a report.
     *
     * @throws InputException if there is no such metric
     */
    public StatisticsOptions only(String figure) {
        Wanted old = settings.wanted();
        var only = new Selection(plus(old.only().named(), FigureKey.parse(figure)));
        return with(new Wanted(old.headlines(), old.percentiles(), old.by(), old.confidence(), only));
    }

    private static double share(String what, double value) {
        if (!(value > 0 && value < 1)) {
            throw new InputException(
                    what + " must be above 0 and below 1, such as 0.9, but was " + Numbers.brief(value) + ".");
        }
        return value;
    }

    private static <T> List<T> plus(List<T> some, T more) {
        return Stream.concat(some.stream(), Stream.of(more)).distinct().toList();
    }

    private StatisticsOptions with(
            double warmUp, double until, Map<String, Integer> capacities, List<EventPair> between) {
        return new StatisticsOptions(new StatisticsSettings(warmUp, until, capacities, between, settings.wanted()));
    }

    private StatisticsOptions with(Wanted wanted) {
        return new StatisticsOptions(new StatisticsSettings(
                settings.warmUp(), settings.until(), settings.capacities(), settings.between(), wanted));
    }
}
