package io.flowreel.spark;

import io.flowreel.analysis.internal.runs.MeasuredRun;
import io.flowreel.analysis.internal.runs.RunAnalysis;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.core.ModelException;
import io.flowreel.core.Trial;
import io.flowreel.logging.EventLog;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some consecutive runs of one scenario: the work of one task. */
record RunBatch(
        String scenario, String folder, Trial trial, int first, int last, StatisticsSettings settings, int scenarios)
        implements Serializable {
    static String prefix(String scenario) {
        return scenario.isEmpty() ? "On Spark, " : "In scenario " + scenario + ", ";
    }

    List<MeasuredRun> run(@Nullable LogFolder logs) {
        var figures = new ArrayList<MeasuredRun>();
        for (int run = first; run <= last; run++) {
            EventLog log = log(run);
            if (logs != null) {
                logs.write(log, (folder.isEmpty() ? "" : folder + "/") + "run-" + run + ".csv");
            }
            figures.addAll(RunAnalysis.of(log, settings, (run - 1L) * scenarios));
        }
        return figures;
    }

    private EventLog log(int run) {
        try {
            return trial.run(run).log();
        } catch (ModelException failure) {
            // The model's own exception may be of a class that the driver lacks, so only its words travel.
            var cause = new RuntimeException(String.valueOf(failure.getCause()));
            var placed = new ModelException(
                    (scenario.isEmpty() ? "" : "Scenario " + scenario + ". ") + failure.getMessage(), cause);
            placed.setStackTrace(failure.getStackTrace());
            throw placed;
        }
    }
}
