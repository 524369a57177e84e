package io.flowreel.study.internal.running;

import io.flowreel.core.Model;
import io.flowreel.core.Trial;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.internal.api.InputErrors;
import io.flowreel.study.Parameters;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.editing.Numeric;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model whose numbers are to be tried at many values, and the trial whose settings every run has. */
public record Tunable(Parameters<?> present, Trial trial) {
    public static Tunable of(Trial trial) {
        return new Tunable(Parameters.of(trial.model()), trial);
    }

    public String title() {
        return Titled.of(trial.model());
    }

    /** The numbers that a name stands for: one, or those of a list, a map or a rota's shifts. */
    public List<Numeric> numbers(String name) {
        return InputErrors.reading(() -> Numeric.under(Draft.IN_PARAMETERS.open(present), name));
    }

    public Parameters<?> with(Map<String, Double> values) {
        var texts = new LinkedHashMap<String, String>();
        values.forEach((name, value) -> texts.put(name, Numbers.text(value)));
        return present.set(texts);
    }

    /**
     * The model with some values, ready to run.
     *
     * @throws InputException if its constructor refuses them
     */
    public Case caseWith(Map<String, Double> values) {
        var model = (Model) with(values).model();
        boolean ownDuration = trial.duration() == trial.model().defaultDuration();
        return new Case(
                "",
                "",
                trial.withModel(model).duration(ownDuration ? model.defaultDuration() : trial.duration()),
                null);
    }
}
