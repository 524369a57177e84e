package io.flowreel.core.internal.trials;

import static java.util.stream.Collectors.joining;

import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The components of a model that is a record, read and changed by name. */
public final class Parameters {
    private static final int MOST_SCENARIOS = 100_000;

    private Parameters() {}

    /** The parameters as text, in order; none if the model is not a record. */
    public static Map<String, String> of(Object model) {
        var parameters = new LinkedHashMap<String, String>();
        for (RecordComponent component : components(model)) {
            Object value = valueOf(model, component);
            parameters.put(component.getName(), value == null ? "" : text(value));
        }
        return parameters;
    }

    /** The component that a name means, in any letter case and with or without underscores. */
    public static String named(Object model, String name) {
        Set<String> names = of(model).keySet();
        if (names.contains(name)) {
            return name;
        }
        return names.stream()
                .filter(candidate -> Spelling.key(candidate).equals(Spelling.key(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(model.getClass().getSimpleName() + " has no parameter "
                        + Phrases.quoted(name) + "." + Spelling.suggestion(name, names)
                        + (names.isEmpty()
                                ? " It has none: write the model as a record, whose components are its parameters."
                                : " Its parameters are " + String.join(", ", names) + ".")));
    }

    /** A copy of the model with some parameters changed, all at once. */
    public static Object with(Object model, Map<String, String> changes) {
        if (changes.isEmpty()) {
            return model;
        }
        var byComponent = new HashMap<String, String>();
        changes.forEach((name, text) -> byComponent.put(named(model, name), text));
        RecordComponent[] components = components(model);
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            String text = byComponent.get(components[i].getName());
            values[i] = text == null ? valueOf(model, components[i]) : parse(components[i], text);
        }
        try {
            Constructor<?> canonical = model.getClass()
                    .getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            open(model, canonical);
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new InputException(
                    model.getClass().getSimpleName() + " refuses " + changes + ": "
                            + (e.getCause() == null ? e : e.getCause().getMessage()),
                    e);
        }
    }

    /**
     * A model for every combination of some values, under a name such as {@code nCubicles=3, treatMean=40}. The last
     * parameter changes fastest. Fixed changes are made together with each combination.
     */
    public static Map<String, Object> grid(Object model, Map<String, String> fixed, Map<String, List<String>> varied) {
        List<Map<String, String>> combinations = List.of(Map.of());
        var seen = new HashSet<String>();
        for (String name :
                Stream.concat(fixed.keySet().stream(), varied.keySet().stream()).toList()) {
            if (!seen.add(named(model, name))) {
                throw new InputException("Parameter " + named(model, name) + " is given twice.");
            }
        }
        for (Map.Entry<String, List<String>> parameter : varied.entrySet()) {
            String name = named(model, parameter.getKey());
            List<String> values = parameter.getValue();
            if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
                throw new InputException(
                        "Parameter " + name + " needs values that all differ, but has " + values + ".");
            }
            if ((long) combinations.size() * values.size() > MOST_SCENARIOS) {
                throw new InputException("The values make over 100,000 scenarios, which is the limit.");
            }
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
            var changes = new LinkedHashMap<>(fixed);
            changes.putAll(combination);
            models.put(
                    combination.entrySet().stream().map(Object::toString).collect(joining(", ")), with(model, changes));
        }
        return models;
    }

    private static RecordComponent[] components(Object model) {
        return model.getClass().isRecord() ? model.getClass().getRecordComponents() : new RecordComponent[0];
    }

    private static @Nullable Object valueOf(Object model, RecordComponent component) {
        try {
            Method accessor = component.getAccessor();
            open(model, accessor);
            return accessor.invoke(model);
        } catch (ReflectiveOperationException e) {
            throw new InputException("Parameter " + component.getName() + " cannot be read: " + e, e);
        }
    }

    private static void open(Object model, AccessibleObject member) {
        if (!member.trySetAccessible()) {
            Class<?> type = model.getClass();
            throw new InputException("The parameters of " + type.getSimpleName() + " cannot be reached from outside "
                    + type.getModule() + ". Make the record public and put \"exports " + type.getPackageName()
                    + ";\" in module-info.java, or put \"opens " + type.getPackageName() + ";\" there.");
        }
    }

    private static String text(Object value) {
        if (value.getClass().isArray()) {
            String nested = Arrays.deepToString(new Object[] {value});
            return nested.substring(1, nested.length() - 1);
        }
        return Numbers.textOf(value);
    }

    private static Object parse(RecordComponent component, String given) {
        Class<?> type = MethodType.methodType(component.getType()).wrap().returnType();
        String text = given.strip();
        double number = Numbers.parse(text);
        String rule;
        if (type == String.class) {
            return given;
        } else if (type == Double.class || type == Float.class) {
            if (!Double.isNaN(number)) {
                return type == Double.class ? (Object) number : (Object) (float) number;
            }
            rule = "a number";
        } else if (type == Integer.class || type == Long.class) {
            try {
                var exact = new BigDecimal(text);
                return type == Long.class ? (Object) exact.longValueExact() : (Object) exact.intValueExact();
            } catch (NumberFormatException | ArithmeticException notWhole) {
                rule = "a whole number";
            }
        } else if (type == Boolean.class || type.isEnum()) {
            List<Object> choices = List.of(type.isEnum() ? type.getEnumConstants() : new Object[] {true, false});
            for (Object choice : choices) {
                if (Spelling.key(choice.toString()).equals(Spelling.key(text))) {
                    return choice;
                }
            }
            rule = "one of " + choices;
        } else {
            throw new InputException("Parameter " + component.getName() + " is a " + type.getSimpleName()
                    + ". Only numbers, booleans, text and enums can be set by name.");
        }
        throw new InputException(
                "Parameter " + component.getName() + " must be " + rule + ", not " + Phrases.quoted(given) + ".");
    }
}
