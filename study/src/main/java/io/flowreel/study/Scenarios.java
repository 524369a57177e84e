package io.flowreel.study;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.internal.documents.ScenarioFile;
import io.flowreel.study.internal.documents.YamlOutput;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.editing.Grid;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Named versions of a model, the baseline first. Whatever cannot be used gives an {@link InputException}, and so does a
 * scenario that would undo a value from {@link Parameters#set}.
 *
 * <pre>{@code
 * Comparison.of(Scenarios.of(Parameters.of(new Hospital())).vary("ward.beds", "20..30")
 *     .map(model -> Statistics.of(Trial.of(model).runs(20).run().log(), options)));
 * }</pre>
 *
 * @param <M> the model's type
 */
public final class Scenarios<M> {
    private final Draft shared;
    private final Map<String, Draft> byName;

    private Scenarios(Draft shared, Map<String, Draft> byName) {
        this.shared = shared;
        this.byName = byName;
    }

    /** One scenario, whose name is empty. */
    public static <M> Scenarios<M> of(Parameters<M> shared) {
        return new Scenarios<>(shared.draft, Map.of("", shared.draft));
    }

    /**
     * The scenarios of a file. A sheet has a row for each, with a column {@code scenario} and one for each parameter that
     * changes; a blank cell keeps the shared value. YAML and JSON have each name with its changes.
     */
    public static <M> Scenarios<M> of(Parameters<M> shared, Path file) {
        return new Scenarios<>(shared.draft, InputErrors.reading(() -> ScenarioFile.read(shared.draft, file)));
    }

    /**
     * A copy with each scenario repeated for each value, under a name such as {@code winter, ward.beds=30}. A lone piece of
     * text is read as {@code --vary} reads it: {@code "20..30"}, {@code "0.5..2:0.25"} or {@code "20,24,30"}.
     */
    public Scenarios<M> vary(String parameter, Object... values) {
        return new Scenarios<>(shared, InputErrors.reading(() -> Grid.of(byName, parameter, List.of(values))));
    }

    /** What some work makes of each scenario's model, in order. Every model is made, and so checked, before any work. */
    @SuppressWarnings("NonApiType") // the order decides the baseline, so the type must have one
    public <R> LinkedHashMap<String, R> map(Function<? super M, ? extends R> work) {
        var models = new LinkedHashMap<String, M>();
        byName.keySet().forEach(name -> models.put(name, parameters(name).model()));
        var results = new LinkedHashMap<String, R>();
        models.forEach((name, model) -> results.put(name, work.apply(model)));
        return results;
    }

    /** The parameters of one scenario. */
    public Parameters<M> parameters(String scenario) {
        Draft draft = byName.get(scenario);
        if (draft == null) {
            throw new InputException("There is no scenario " + Phrases.quoted(scenario) + "."
                    + Spelling.suggestion(scenario, byName.keySet()));
        }
        return new Parameters<>(draft);
    }

    /** Writes as YAML how each differs from the shared parameters, for {@link #of(Parameters, Path)}. */
    public void write(Path file) {
        InputErrors.writing(() -> YamlOutput.scenarios(shared, byName, file));
    }
}
