package io.flowreel.analysis.internal.scenarios;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.ResultTable;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.Hatch;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The figures of each scenario by name, the baseline first. */
public record Scenarios(Map<String, MeasuredScenario> all, boolean alwaysPaired) {
    public static final Hatch<Comparison, Scenarios> IN_COMPARISON = new Hatch<>();

    public static Scenarios of(Comparison comparison) {
        return IN_COMPARISON.open(comparison);
    }

    public Scenarios {
        if (all.values().stream()
                        .map(figures -> figures.timeline.unit())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException("The scenarios are not all in one time unit, so they cannot be compared.");
        }
        if (all.values().stream().map(MeasuredScenario::confidence).distinct().count() > 1) {
            throw new InputException("The scenarios do not all have one confidence level.");
        }
    }

    public Scenarios with(String name, MeasuredScenario figures) {
        var more = new LinkedHashMap<>(all);
        if (more.put(name, figures) != null) {
            throw new InputException("Two scenarios are called " + Phrases.quoted(name) + ".");
        }
        return new Scenarios(more, alwaysPaired);
    }

    public MeasuredScenario baseline() {
        return all.values().iterator().next();
    }

    public MeasuredScenario named(String name) {
        MeasuredScenario figures = all.get(name);
        if (figures == null) {
            throw new InputException("There is no scenario " + Phrases.quoted(name) + ". The scenarios are "
                    + Phrases.listed(all.keySet(), 12) + ".");
        }
        return figures;
    }

    /** Whether a scenario's runs are those of the baseline, on the same random numbers. */
    public boolean isPaired(MeasuredScenario scenario) {
        boolean sameSeed =
                scenario.seeds.size() == 1 && !scenario.seeds.contains("") && scenario.seeds.equals(baseline().seeds);
        return (alwaysPaired || sameSeed) && !Collections.disjoint(new HashSet<>(scenario.runs), baseline().runs);
    }

    public Estimate difference(MeasuredScenario scenario, FigureKey key) {
        return difference(scenario, key, baseline().confidence());
    }

    public Estimate difference(MeasuredScenario scenario, FigureKey key, double level) {
        double[] own = scenario.sample(key);
        double[] base = baseline().sample(key);
        if (scenario.lacks(key) || baseline().lacks(key)) {
            return Samples.NONE;
        }
        if (!isPaired(scenario)) {
            return Samples.welch(own, base, level);
        }
        var baseByRun = new HashMap<String, Double>();
        IntStream.range(0, base.length)
                .forEach(run -> baseByRun.put(baseline().runs.get(run), base[run]));
        return Samples.estimate(
                IntStream.range(0, own.length)
                        .mapToDouble(run -> own[run] - baseByRun.getOrDefault(scenario.runs.get(run), Double.NaN))
                        .toArray(),
                level);
    }

    /** A table of every scenario, after a column of their names. */
    public ResultTable table(Function<MeasuredScenario, ResultTable> ofEach) {
        return ResultTable.stacked("$scenario", all, ofEach);
    }
}
