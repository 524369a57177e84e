package io.flowreel.analysis;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.ScenarioTables;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.logging.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import tech.tablesaw.api.Table;

/**
 * Scenarios beside each other. The first is the baseline. Scenarios whose logs have the same seed are compared by
 * their paired differences, run by run; others by Welch's test.
 */
public final class Comparison {
    static {
        Scenarios.IN_COMPARISON.fit(comparison -> comparison.scenarios);
    }

    private final Scenarios scenarios;

    private Comparison(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    /** Starts with the baseline. */
    public static Comparison of(String name, Statistics baseline) {
        return new Comparison(new Scenarios(Map.of(), false)).and(name, baseline);
    }

    /** Scenarios by name, the baseline first, as {@code Sweep.map} gives them. */
    @SuppressWarnings("NonApiType") // the order decides the baseline, so the type must have one
    public static Comparison of(LinkedHashMap<String, Statistics> scenarios) {
        if (scenarios.isEmpty()) {
            throw new InputException("There are no scenarios to compare.");
        }
        var all = new LinkedHashMap<String, MeasuredScenario>();
        scenarios.forEach((name, statistics) -> all.put(name, MeasuredScenario.of(statistics)));
        return new Comparison(new Scenarios(all, false));
    }

    /**
     * A copy with one more scenario.
     *
     * @throws InputException if the name is taken, or the scenario's time unit is not the baseline's
     */
    public Comparison and(String name, Statistics scenario) {
        return new Comparison(scenarios.with(name, MeasuredScenario.of(scenario)));
    }

    /** A copy that pairs runs of the same number whatever their seeds, for logs from another tool on common random numbers. */
    public Comparison paired() {
        return new Comparison(new Scenarios(scenarios.all(), true));
    }

    /**
     * A scenario's figure less the baseline's.
     *
     * @throws InputException if there is no such scenario or figure
     */
    public Estimate difference(String scenario, String metric, String name) {
        MeasuredScenario figures = scenarios.named(scenario);
        return scenarios.difference(figures, figures.keyNamed(metric, name));
    }

    /** Every difference from the baseline: {@code scenario, metric, name, difference, ci_low, ci_high, runs, method}. */
    public Table differences() {
        return ScenarioTables.differences(scenarios).toTable();
    }

    /** {@link Statistics#runs} of every scenario, after a {@code scenario} column. */
    public Table runs() {
        return scenarios.table(ScenarioTables::runs).toTable();
    }

    /** {@link Statistics#summary} of every scenario, after a {@code scenario} column. */
    public Table summary() {
        return scenarios
                .table(figures -> ScenarioTables.summary(figures, FigureKey.Scope.ALL))
                .toTable();
    }
}
