package io.flowreel.study.internal.running;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.Estimate;
import io.flowreel.analysis.internal.display.Quantities;
import io.flowreel.analysis.internal.maths.Samples;
import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.runs.RunAnalysis;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.FigureNames;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.analysis.internal.scenarios.Scenarios;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import java.util.ArrayList;
import java.util.List;

/** The results of scenarios of which only some named figures were worked out, which is too little for a report. */
record NamedFigures(Scenarios scenarios, List<FigureKey> keys) {
    /** Finds the figures. If one is in no run, a whole run is measured, to say what there is. */
    static NamedFigures of(Comparison results, Case first, int run) {
        Scenarios scenarios = Scenarios.of(results);
        StatisticsSettings settings = scenarios.baseline().settings;
        var keys = new ArrayList<FigureKey>();
        for (FigureKey wanted : settings.wanted().only().named()) {
            keys.add(FigureNames.find(wanted, scenarios.all().values()).orElseThrow(() -> {
                var whole = new MeasuredScenario(settings.withAllFiguresAnd(List.of(wanted)));
                RunAnalysis.of(first.log(run), whole.settings, 0).forEach(whole::add);
                return new InputException(FigureNames.missing(wanted, List.of(whole)));
            }));
        }
        return new NamedFigures(scenarios, keys);
    }

    int runsNeeded(double precision) {
        return (int) scenarios.all().values().stream()
                .flatMapToDouble(figures -> keys.stream()
                        .mapToDouble(key -> Samples.runsNeeded(figures.sample(key), precision, figures.confidence())))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    @Override
    public String toString() {
        var lines = new ArrayList<String>();
        scenarios
                .all()
                .forEach((name, figures) -> keys.forEach(key -> {
                    Estimate estimate = figures.lacks(key) ? Samples.NONE : figures.estimate(key);
                    lines.add((scenarios.all().size() > 1 ? name + ": " : "") + key + " = "
                            + (Double.isNaN(estimate.mean()) ? "no value" : Quantities.number(estimate.mean()))
                            + (estimate.low() < estimate.high()
                                    ? " (" + Quantities.number(estimate.low()) + " to "
                                            + Quantities.number(estimate.high()) + ")"
                                    : ""));
                }));
        return Phrases.asLines(lines);
    }
}
