package io.flowreel.study;

import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.documents.ParameterFile;
import io.flowreel.study.internal.documents.YamlOutput;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.given.Given;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;

/**
 * The components of a model that is a record, changed by name or from files. Each change returns a changed copy, and
 * replaces any earlier value. Whatever cannot be used gives an {@link InputException} that says where it was written.
 *
 * <pre>{@code
 * Hospital winter = Parameters.of(new Hospital()).read(Path.of("winter.yaml")).set("ward.beds", 30).model();
 * }</pre>
 *
 * @param <M> the model's type
 */
public final class Parameters<M> {
    static {
        Draft.IN_PARAMETERS.fit(parameters -> parameters.draft);
    }

    final Draft draft;

    Parameters(Draft draft) {
        this.draft = draft;
    }

    /** Starts from a model's own values. A model that is no record has no parameters. */
    public static <M> Parameters<M> of(M model) {
        return new Parameters<>(Draft.of(model));
    }

    /**
     * Sets one parameter.
     *
     * @param name with dots for what is nested, as in {@code ward.beds}, {@code stay.mean} or {@code rates.1}
     * @param value of the parameter's type, or text as on the command line
     */
    public Parameters<M> set(String name, Object value) {
        return set(Map.of(name, value));
    }

    /** Sets several, in the map's order, and refuses one that would undo another. */
    public Parameters<M> set(Map<String, ?> values) {
        return new Parameters<>(InputErrors.reading(() -> draft.withFixed((editor, model) -> {
            Slot changed = model;
            for (Map.Entry<String, ?> value : values.entrySet()) {
                changed = editor.set(changed, new Given.Entry("", value.getKey(), Given.of(value.getValue())));
            }
            return changed;
        })));
    }

    /** Sets those that a file names. It is YAML, JSON, or a sheet with the columns {@code parameter} and {@code value}. */
    public Parameters<M> read(Path file) {
        return new Parameters<>(InputErrors.reading(() -> ParameterFile.read(draft, file)));
    }

    /** Sets one parameter from a file. A table fills a list, a map or a rota, with an item for each row. */
    public Parameters<M> read(String name, Path file) {
        return new Parameters<>(InputErrors.reading(() -> ParameterFile.read(draft, name, file)));
    }

    /** Makes the model. Only now do constructors check the values, so those that depend on each other can be set in any order. */
    @SuppressWarnings("unchecked") // it is of the class of the model that this started from
    public M model() {
        return (M) draft.model();
    }

    /** The model's values as text for a reader, by their dotted names, in order. A long list or table is only summed up. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(draft.values());
    }

    /** Writes them all as YAML, for {@link #read(Path)}. A comment names any that a file cannot hold, such as a function. */
    public void write(Path file) {
        InputErrors.writing(() -> YamlOutput.parameters(draft, file));
    }
}
