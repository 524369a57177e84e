package io.flowreel.core;

import io.flowreel.core.internal.trials.Parameters;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.logging.InputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A grid of scenarios, from {@link Trial#vary}: a trial for every combination of some parameters' values, on common
 * random numbers.
 */
public final class Sweep {
    private final Trial base;
    private final Map<String, List<String>> varied;
    private final Map<String, Object> models;

    Sweep(Trial base, Map<String, List<String>> varied) {
        this.base = base;
        this.varied = varied;
        models = Parameters.grid(base.model(), varied);
    }

    /** A copy that also varies another parameter, which changes fastest. */
    public Sweep vary(String parameter, Object... values) {
        var more = new LinkedHashMap<>(varied);
        if (more.put(parameter, Arrays.stream(values).map(Numbers::textOf).toList()) != null) {
            throw new InputException("Parameter " + parameter + " is given twice.");
        }
        return new Sweep(base, more);
    }

    /** What some work makes of each scenario's trial, in order and under names such as {@code nCubicles=3}. */
    @SuppressWarnings("NonApiType") // the order decides the baseline, so the type must have one
    public <R> LinkedHashMap<String, R> map(Function<Trial, R> work) {
        var results = new LinkedHashMap<String, R>();
        models.forEach((name, model) -> results.put(name, work.apply(base.withModel((Model) model))));
        return results;
    }
}
