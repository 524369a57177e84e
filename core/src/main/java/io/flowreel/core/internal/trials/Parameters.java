package io.flowreel.core.internal.trials;

import static java.util.stream.Collectors.joining;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The grid of a {@code Sweep}, which varies a record's own numbers, booleans, text and enums. */
public final class Parameters {
    public static final int MOST_SCENARIOS = 100_000;

    private static final String FOR_MORE =
            " Scenarios, in io.flowreel.study, varies nested parameters, lists and distributions.";

    private Parameters() {}

    /** The component that a name means, in any letter case and with or without underscores. */
    private static RecordComponent named(Object model, String name) {
        List<RecordComponent> components = Components.of(model.getClass());
        List<String> names = components.stream().map(RecordComponent::getName).toList();
        return components.stream()
                .filter(component -> names.contains(name)
                        ? component.getName().equals(name)
                        : Spelling.key(component.getName()).equals(Spelling.key(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(model.getClass().getSimpleName() + " has no parameter "
                        + Phrases.quoted(name) + "." + Spelling.suggestion(name, names)
                        + (names.isEmpty()
                                ? " It has none: write the model as a record, whose components are its parameters."
                                : " Its parameters are " + String.join(", ", names) + ".")
                        + (name.contains(".") ? FOR_MORE : "")));
    }

    /** A copy of the model with some parameters changed, all at once. */
    public static Object with(Object model, Map<String, String> changes) {
        if (changes.isEmpty()) {
            return model;
        }
        Map<String, Object> values = Components.values(model);
        changes.forEach((name, text) -> {
            RecordComponent component = named(model, name);
            if (!Scalars.has(component.getType())) {
                throw new InputException("Parameter " + component.getName() + " is a "
                        + component.getType().getSimpleName() + ", which a trial cannot vary." + FOR_MORE);
            }
            values.put(component.getName(), Scalars.parse(component.getName(), component.getType(), text));
        });
        return Components.make(model.getClass(), values, () -> changes);
    }

    /** Refuses values that would make two scenarios alike, or too many when each of some earlier ones is given each. */
    public static void requireVaried(String name, List<String> values, int earlier) {
        if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
            throw new InputException("Parameter " + name + " needs values that all differ, but has ["
                    + Phrases.listed(values, 20) + "].");
        }
        if ((long) earlier * values.size() > MOST_SCENARIOS) {
            throw new InputException("The values make over 100,000 scenarios, which is the limit.");
        }
    }

    /**
     * A model for every combination of some values, under a name such as {@code nCubicles=3, treatMean=40}. The last
     * parameter changes fastest.
     */
    public static Map<String, Object> grid(Object model, Map<String, List<String>> varied) {
        List<Map<String, String>> combinations = List.of(Map.of());
        var seen = new HashSet<String>();
        for (Map.Entry<String, List<String>> parameter : varied.entrySet()) {
            String name = named(model, parameter.getKey()).getName();
            if (!seen.add(name)) {
                throw new InputException("Parameter " + name + " is given twice.");
            }
            List<String> values = parameter.getValue();
            requireVaried(name, values, combinations.size());
            combinations = combinations.stream()
                    .flatMap(earlier -> values.stream().map(value -> {
                        Map<String, String> combination = new LinkedHashMap<>(earlier);
                        combination.put(name, value);
                        return combination;
                    }))
                    .toList();
        }
        var models = new LinkedHashMap<String, Object>();
        for (Map<String, String> combination : combinations) {
            models.put(
                    combination.entrySet().stream().map(Object::toString).collect(joining(", ")),
                    with(model, combination));
        }
        return models;
    }
}
