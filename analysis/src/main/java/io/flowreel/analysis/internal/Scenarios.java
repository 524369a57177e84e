package io.flowreel.analysis.internal;

import io.flowreel.analysis.Estimate;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The figures of each scenario by name, the baseline first. */
public record Scenarios(Map<String, Figures> all, boolean alwaysPaired) {
    public static Scenarios of(ScenariosOwner owner) {
        return owner.scenarios;
    }

    public Scenarios {
        if (all.values().stream()
                        .map(figures -> figures.timeline.unit())
                        .distinct()
                        .count()
                > 1) {
            throw new InputException("The scenarios are not all in one time unit, so they cannot be compared.");
        }
    }

    public Scenarios with(String name, Figures figures) {
        var more = new LinkedHashMap<>(all);
        if (more.put(name, figures) != null) {
            throw new InputException("Two scenarios are called " + Phrases.quoted(name) + ".");
        }
        return new Scenarios(more, alwaysPaired);
    }

    public Figures baseline() {
        return all.values().iterator().next();
    }

    public Figures named(String name) {
        Figures figures = all.get(name);
        if (figures == null) {
            throw new InputException("There is no scenario " + Phrases.quoted(name) + ". The scenarios are "
                    + Phrases.listed(all.keySet(), 12) + ".");
        }
        return figures;
    }

    /** Whether a scenario's runs are those of the baseline, on the same random numbers. */
    public boolean isPaired(Figures scenario) {
        boolean sameSeed =
                scenario.seeds.size() == 1 && !scenario.seeds.contains("") && scenario.seeds.equals(baseline().seeds);
        return (alwaysPaired || sameSeed) && !Collections.disjoint(new HashSet<>(scenario.runs), baseline().runs);
    }

    public Estimate difference(Figures scenario, Key key) {
        double[] own = scenario.sample(key);
        double[] base = baseline().sample(key);
        if (key.metric() == Metric.UTILISATION
                && !(scenario.has(key) && baseline().has(key))) {
            return Samples.estimate(new double[0]); // a store that one of them does not have was not idle there
        }
        if (!isPaired(scenario)) {
            return Samples.welch(own, base);
        }
        var baseByRun = new HashMap<String, Double>();
        IntStream.range(0, base.length)
                .forEach(run -> baseByRun.put(baseline().runs.get(run), base[run]));
        return Samples.estimate(IntStream.range(0, own.length)
                .mapToDouble(run -> own[run] - baseByRun.getOrDefault(scenario.runs.get(run), Double.NaN))
                .toArray());
    }

    /** A table of every scenario, after a column of their names. */
    public ResultTable table(Function<Figures, ResultTable> ofEach) {
        return ResultTable.stacked("$scenario", all, ofEach);
    }
}
