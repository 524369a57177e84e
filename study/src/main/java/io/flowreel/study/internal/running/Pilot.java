package io.flowreel.study.internal.running;

import io.flowreel.analysis.internal.metrics.FigureKey;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.analysis.internal.scenarios.FigureNames;
import io.flowreel.analysis.internal.scenarios.MeasuredScenario;
import io.flowreel.core.ModelException;
import io.flowreel.logging.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the figures that a user names, in a few runs that have every figure. It tries further versions only if it must. */
public final class Pilot {
    private static final int RUNS = 2;

    private final Tunable model;
    private final Runner runner;
    private final StatisticsSettings settings;
    private final ArrayDeque<Map<String, Double>> untried;
    private final List<MeasuredScenario> tried = new ArrayList<>();
    private String failure = "";

    public Pilot(
            Tunable model,
            Runner runner,
            StatisticsSettings settings,
            List<FigureKey> wanted,
            List<Map<String, Double>> versions) {
        this.model = model;
        this.runner = runner;
        this.settings = settings.withAllFiguresAnd(wanted);
        untried = new ArrayDeque<>(versions);
        while (tried.isEmpty() && !untried.isEmpty()) {
            tryNext();
        }
        if (tried.isEmpty()) {
            var failed = new ModelException(
                    "The model fails as it is, and at the ends and the middle of the ranges. " + failure,
                    new IllegalStateException(failure));
            failed.setStackTrace(new StackTraceElement[0]);
            throw failed;
        }
    }

    private void tryNext() {
        Case version;
        try {
            version = model.caseWith(untried.remove());
        } catch (InputException refused) {
            failure = failure.isEmpty() ? String.valueOf(refused.getMessage()) : failure;
            return;
        }
        var figures = new MeasuredScenario(settings);
        runner.run(
                IntStream.rangeClosed(1, RUNS)
                        .mapToObj(run -> new Runner.Job(version, run))
                        .toList(),
                settings,
                (outcome, unused) -> {
                    if (outcome.figures() != null) {
                        figures.add(outcome.figures());
                    }
                    failure = failure.isEmpty() ? outcome.failure() : failure;
                });
        if (!figures.runs.isEmpty()) {
            tried.add(figures);
        }
    }

    /** The figures of the first version that ran. */
    public MeasuredScenario figures() {
        return tried.get(0);
    }

    public FigureKey find(FigureKey wanted) {
        while (FigureNames.find(wanted, tried).isEmpty() && !untried.isEmpty()) {
            tryNext();
        }
        tried.get(tried.size() - 1).requireComplete();
        return FigureNames.require(wanted, tried);
    }
}
