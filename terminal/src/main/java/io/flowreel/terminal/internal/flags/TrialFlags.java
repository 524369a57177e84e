package io.flowreel.terminal.internal.flags;

import io.flowreel.core.Limits;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.study.Parameters;
import io.flowreel.study.Scenarios;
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

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Runs of each scenario (10); in a search, the fewest for an answer")
    int runs = 10;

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
        Scenarios<Object> scenarios = named == null ? Scenarios.of(shared) : Scenarios.of(shared, named);
        for (Map.Entry<String, String> values : pairs("--vary", varied).entrySet()) {
            scenarios = scenarios.vary(values.getKey(), values.getValue());
        }
        try {
            Limits limits = Limits.defaults();
            limits = steps == null ? limits : limits.stepsPerInstant(steps);
            limits = processes == null ? limits : limits.processes(processes);
            limits = threads == null ? limits : limits.threads(threads);
            return Plan.of(shared, scenarios, duration, runs, seed, limits, Models::engineOf);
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
