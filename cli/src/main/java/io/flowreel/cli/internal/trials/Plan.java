package io.flowreel.cli.internal.trials;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.core.Limits;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.core.internal.trials.Parameters;
import io.flowreel.examples.SsjClinic;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.EventLog;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.vocabulary.Labels;
import io.flowreel.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The scenarios of a command, the baseline first. */
public record Plan(String title, List<Scenario> scenarios) {
    /**
     * One scenario.
     *
     * @param folder where its files go: empty, or a name and a slash
     * @param model the trial's model, or the example that runs on SSJ, for which the trial gives only the settings
     */
    public record Scenario(String name, String folder, Object model, Trial trial) {
        public EventLog log(int run) {
            return model instanceof SsjClinic other
                    ? other.run(trial.seed(), run, trial.duration())
                    : trial.run(run).log();
        }
    }

    public static Plan of(Map<String, Object> models, @Nullable Double duration, int runs, long seed, Limits limits) {
        String type = models.values().iterator().next().getClass().getSimpleName();
        Map<String, String> folders = FileNames.of(models.keySet());
        var scenarios = new ArrayList<Scenario>();
        models.forEach((name, model) -> {
            Trial trial = Trial.of(model instanceof Model own ? own : sim -> {})
                    .runs(runs)
                    .seed(seed)
                    .limits(limits);
            scenarios.add(new Scenario(
                    name.isEmpty() ? type : name,
                    name.isEmpty() ? "" : folders.get(name) + "/",
                    model,
                    duration == null ? trial : trial.duration(duration)));
        });
        return new Plan(Labels.inWords(type), scenarios);
    }

    /** Refuses a window that does not fit the runs, before any is made. */
    public void requireWindow(StatisticsOptions options) {
        for (Scenario scenario : scenarios) {
            double end = scenario.trial.duration();
            if (StatisticsSettings.of(options)
                            .window(0, end, "For these runs, ")
                            .until()
                    > end) {
                throw new InputException("--until is after the end of the runs at " + Numbers.brief(end) + ".");
            }
        }
    }

    /** The report of these scenarios, with their parameters. */
    public Report report(Comparison results) {
        Map<String, Object> models = scenarios.stream().collect(Collectors.toMap(Scenario::name, Scenario::model));
        return Report.of(results).title(title).parameters(name -> Parameters.of(requireNonNull(models.get(name))));
    }
}
