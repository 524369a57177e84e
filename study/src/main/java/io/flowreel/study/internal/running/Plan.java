package io.flowreel.study.internal.running;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.Comparison;
import io.flowreel.analysis.StatisticsOptions;
import io.flowreel.analysis.internal.runs.StatisticsSettings;
import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.disk.FileNames;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import io.flowreel.report.Report;
import io.flowreel.report.internal.output.ReportFiles;
import io.flowreel.study.Parameters;
import io.flowreel.study.Scenarios;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scenarios of a command, the baseline first. */
public record Plan(String title, List<Scenario> scenarios, Parameters<?> shared, Scenarios<?> source) {
    private static final String PARAMETERS = "parameters.yaml";
    private static final String SCENARIOS = "scenarios.yaml";

    /** One scenario, whose model may be of another engine. */
    public record Scenario(String name, Object model, Parameters<?> parameters, Case toRun) {}

    /** Makes a plan, with the runs, seed and limits of a trial. A model that is no {@link Model} has to be given an engine. */
    public static Plan of(
            Parameters<?> shared,
            Scenarios<?> source,
            Trial settings,
            @Nullable Double duration,
            Function<Object, Case.OtherEngine> engineOf) {
        Map<String, Object> models = source.map(model -> model);
        Object first = models.values().iterator().next();
        List<String> taken = Stream.concat(ReportFiles.NAMES.stream(), Stream.of(PARAMETERS, SCENARIOS))
                .toList();
        Map<String, String> folders = FileNames.of(models.keySet(), taken);
        var scenarios = new ArrayList<Scenario>();
        models.forEach((name, model) -> {
            Model made = model instanceof Model own ? own : sim -> {};
            var toRun = new Case(
                    name,
                    name.isEmpty() ? "" : folders.get(name) + "/",
                    settings.withModel(made).duration(duration == null ? made.defaultDuration() : duration),
                    model instanceof Model ? null : engineOf.apply(model));
            scenarios.add(new Scenario(
                    name.isEmpty() ? Titled.scenarioOf(first) : name, model, source.parameters(name), toRun));
        });
        return new Plan(Titled.of(first), scenarios, shared, source);
    }

    /** Its one scenario, to be tried with other numbers. */
    public Tunable tunable() {
        Scenario only = scenarios.get(0);
        if (!only.toRun.name().isEmpty()) {
            throw new InputException(
                    "This tries one version of a model at many values, so it cannot take --vary or --scenarios. Use --set or --params, once for each.");
        }
        if (only.toRun.engine() != null) {
            throw new InputException(title + " runs on another engine, so it can only be run.");
        }
        return new Tunable(only.parameters, only.toRun.trial());
    }

    public List<Case> cases() {
        return scenarios.stream().map(Scenario::toRun).toList();
    }

    /** Refuses a window that does not fit the runs, before any is made. */
    public void requireWindow(StatisticsOptions options) {
        for (Scenario scenario : scenarios) {
            double end = scenario.toRun.trial().duration();
            if (StatisticsSettings.of(options)
                            .window(0, end, "For these runs, ")
                            .until()
                    > end) {
                throw new InputException("--until is after the end of the runs at " + Numbers.brief(end) + ".");
            }
        }
    }

    /** The report of these scenarios, with their parameters. */
    Report report(Comparison results) {
        Map<String, Scenario> byName = scenarios.stream().collect(Collectors.toMap(Scenario::name, each -> each));
        return Report.of(results).title(title).parameters(name -> {
            Scenario scenario = requireNonNull(byName.get(name));
            var values = new LinkedHashMap<>(scenario.parameters.values());
            values.entrySet().removeIf(value -> !Titled.says(scenario.model, value.getKey(), value.getValue()));
            return values;
        });
    }

    /**
     * The files from which the scenarios can be made again, each with what writes it.
     *
     * @param inFolders whether each scenario has a folder, which then holds all its own parameters
     */
    Map<String, Consumer<Path>> parameterFiles(boolean inFolders) {
        var files = new LinkedHashMap<String, Consumer<Path>>();
        files.put(PARAMETERS, shared::write);
        if (!scenarios.get(0).toRun.folder().isEmpty()) {
            files.put(SCENARIOS, source::write);
        }
        if (inFolders) {
            scenarios.forEach(scenario -> files.put(scenario.toRun.folder() + PARAMETERS, scenario.parameters::write));
        }
        return files;
    }
}
