package io.flowreel.terminal.internal.flags;

import io.flowreel.core.Limits;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.study.Parameters;
import io.flowreel.study.Scenarios;
import io.flowreel.study.internal.exploring.Exploration;
import io.flowreel.study.internal.running.Plan;
import io.flowreel.terminal.internal.models.Models;
import io.flowreel.terminal.internal.output.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The model and the options that decide what is simulated. */
public final class TrialFlags {
    @Mixin
    public ModelFlags model = new ModelFlags();

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            description = "Run the named scenario on each row of a sheet; the first is the baseline")
    @Nullable
    Path named;

    @Option(
            names = "--vary",
            paramLabel = "NAME=V1,V2",
            description =
                    "Run a scenario for each value, or for a range such as 20..30 or 1..2:0.25; the first is the baseline. Several make a grid")
    List<String> varied = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each scenario (${DEFAULT-VALUE})")
    public int runs = 10;

    @Option(names = "--duration", paramLabel = "T", description = "Length of a run (the model's own, or 600)")
    @Nullable
    Double duration;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of all random streams (42)")
    long seed = 42;

    @Option(names = "--max-steps", paramLabel = "N", description = "Most steps without the clock moving (2,000,000)")
    @Nullable
    Integer steps;

    @Option(
            names = "--max-processes",
            paramLabel = "N",
            description = "Most entities and processes at once (1,000,000)")
    @Nullable
    Integer processes;

    @Option(
            names = "--max-threads",
            paramLabel = "N",
            description = "Most waiting processes in a run on Java 17 (10,000)")
    @Nullable
    Integer threads;

    /** Loads the model and makes its scenarios. */
    public Plan plan(Terminal terminal) {
        Parameters<Object> shared = model.parameters(terminal);
        Scenarios<Object> scenarios = named(shared);
        for (Map.Entry<String, String> values : pairs("--vary", varied).entrySet()) {
            scenarios = scenarios.vary(values.getKey(), values.getValue());
        }
        return plan(shared, scenarios);
    }

    /** Loads the model, and makes its scenarios ready for one page. */
    public Exploration exploration(Terminal terminal) {
        Parameters<Object> shared = model.parameters(terminal);
        var values = new LinkedHashMap<String, List<Object>>();
        pairs("--vary", varied).forEach((name, text) -> values.put(name, List.of(text)));
        return new Exploration(shared, named(shared), values, grid -> plan(shared, grid));
    }

    public boolean hasScenarios() {
        return named != null || !varied.isEmpty();
    }

    private Scenarios<Object> named(Parameters<Object> shared) {
        return named == null ? Scenarios.of(shared) : Scenarios.of(shared, named);
    }

    public Plan plan(Parameters<Object> shared, Scenarios<Object> scenarios) {
        try {
            Limits limits = Limits.defaults();
            limits = steps == null ? limits : limits.stepsPerInstant(steps);
            limits = processes == null ? limits : limits.processes(processes);
            limits = threads == null ? limits : limits.threads(threads);
            return Plan.of(
                    shared,
                    scenarios,
                    Trial.of(sim -> {}).runs(runs).seed(seed).limits(limits),
                    duration,
                    Models::engineOf);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    static Map<String, String> pairs(String flag, List<String> given) {
        var pairs = new LinkedHashMap<String, String>();
        for (String pair : given) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(flag + " needs NAME=VALUE, but was given " + Phrases.quoted(pair) + ".");
            }
            if (pairs.put(parts[0].strip(), parts[1]) != null) {
                throw new InputException(flag + " names " + parts[0] + " twice.");
            }
        }
        return pairs;
    }
}
