package io.flowreel.analysis;

import io.flowreel.analysis.internal.detail.People;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.runs.RunAnalysis;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import java.util.List;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/**
 * The figures of one scenario: for each run, worked out exactly from its stays, and across runs with confidence intervals.
 * A figure is named by a metric, such as {@code mean_wait}, and by the event or store that it is of, or "".
 * Methods throw {@link InputException} for a window, name or log that cannot be used.
 */
public final class Statistics {
    static {
        MeasuredScenario.IN_STATISTICS.fit(statistics -> statistics.figures);
    }

    private final MeasuredScenario figures;

    private Statistics(MeasuredScenario figures) {
        this.figures = figures;
    }

    /** The figures of every run of a log. */
    public static Statistics of(EventLog log, StatisticsOptions options) {
        return collector(options).add(log).result();
    }

    /** Takes runs one at a time, so that no log has to be kept. */
    public static Collector collector(StatisticsOptions options) {
        return new Collector(StatisticsSettings.of(options));
    }

    /** Gathers the runs of a scenario. It is not safe for several threads. */
    public static final class Collector {
        static {
            MeasuredScenario.IN_COLLECTOR.fit(collector -> collector.figures);
        }

        private final MeasuredScenario figures;
        private boolean finished;

        private Collector(StatisticsSettings settings) {
            figures = new MeasuredScenario(settings);
        }

        /** Adds every run of a log. A log with no run number counts as the next run. */
        public Collector add(EventLog log) {
            if (finished) {
                throw new IllegalStateException("The result has been taken. Make a new collector for more runs.");
            }

            RunAnalysis.of(log, figures.settings, figures.runs.size()).forEach(figures::add);
            return this;
        }

        /** The figures of the runs that were added. No more can be added afterwards. */
        public Statistics result() {
            finished = true;
            figures.requireComplete();
            return new Statistics(figures);
        }
    }

    /** One figure across runs, such as {@code estimate("mean_wait", "treatment_wait_begins")}. */
    public Estimate estimate(String metric, String name) {
        return figures.estimate(figures.keyNamed(metric, name));
    }

    /** Every figure of every run: {@code run_number, metric, name, value}. */
    public Table runs() {
        return ScenarioTables.runs(figures).toTable();
    }

    /** Every figure across runs: {@code metric, name, mean, ci_low, ci_high, runs}. */
    public Table summary() {
        return ScenarioTables.summary(figures, FigureKey.Scope.ALL).toTable();
    }

    /** As {@link #summary}, for those of each {@code pathway}. An entity is on the last that its rows name. */
    public Table byPathway() {
        return ScenarioTables.summary(figures, FigureKey.Scope.PATHWAY).toTable();
    }

    /** As {@link #summary}, for each {@code group} of each {@link StatisticsOptions#by}. */
    public Table byGroup() {
        return ScenarioTables.groups(figures).toTable();
    }

    /**
     * How often each number was on a store's units, at a step or, with no name, in the system:
     * {@code name, number, share_of_time, share_at_most, chance_of_delay}.
     */
    public Table occupancy() {
        return ScenarioTables.occupancy(figures).toTable();
    }

    /** A row for each entity, with its outcome, waits and stays. It has the first runs, up to about 200,000 entities. */
    public Table entities() {
        return People.table(figures.detail.people).toTable();
    }

    /** As {@link #summary}, for the utilisation of each {@code unit}. */
    public Table byUnit() {
        return ScenarioTables.summary(figures, FigureKey.Scope.UNIT).toTable();
    }

    /**
     * Queue lengths, units in use and the number in the system, as time-weighted means over 200 slices of the whole
     * run: {@code series, name, time, mean, p10, p90, smoothed}. The last is Welch's moving average, whose levelling
     * off shows the end of the warm-up.
     */
    public Table overTime() {
        return ScenarioTables.overTime(figures, false).toTable();
    }

    /**
     * How many runs make each interval no wider than a share of its mean either way, such as 0.05:
     * {@code metric, name, mean, precision, runs, runs_needed}.
     */
    public Table runsNeeded(double precision) {
        if (!(precision > 0 && precision < 1)) {
            throw new InputException(
                    "The precision must be above 0 and below 1, such as 0.05, but was " + precision + ".");
        }
        return ScenarioTables.runsNeeded(figures, precision).toTable();
    }

    /** The values that lie over three interquartile ranges outside the quartiles: {@code run_number, metric, name, value, median}. */
    public Table outliers() {
        return ScenarioTables.outliers(figures).toTable();
    }

    /** What to know before trusting the figures: faults in the log, assumptions, and queues that keep growing. */
    public List<String> warnings() {
        return Stream.concat(figures.notes().stream(), figures.growth().stream())
                .toList();
    }
}
