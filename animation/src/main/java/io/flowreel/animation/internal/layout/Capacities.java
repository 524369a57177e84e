package io.flowreel.animation.internal.layout;

import io.flowreel.animation.internal.options.Settings;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.logging.internal.pools.Pool;
import io.flowreel.logging.internal.pools.UnitCounts;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many units each pool has. */
public final class Capacities {
    private final Settings settings;
    private final Map<String, Place> places;

    public Capacities(Settings settings, Map<String, Place> places) {
        this.settings = settings;
        this.places = places;
    }

    /** The names by which a pool may be given a capacity. */
    public List<String> namesOf(Pool pool) {
        return Stream.concat(resourcesOf(pool), UnitCounts.namesOf(pool).stream())
                .distinct()
                .toList();
    }

    /** What the layout's resource column calls a pool. */
    public Stream<String> resourcesOf(Pool pool) {
        return pool.stages.stream()
                .map(stage -> places.get(stage.event))
                .filter(Objects::nonNull)
                .map(Place::resource)
                .filter(name -> !name.isEmpty());
    }

    /** The capacity that the options or the scenario give under any of some names. */
    public OptionalInt stated(List<String> names) {
        Object scenario = settings.scenario();
        return Stream.concat(
                        names.stream().map(name -> inMap(settings.units().capacity(), name)),
                        names.stream().map(name -> scenario == null ? OptionalInt.empty() : inScenario(scenario, name)))
                .flatMapToInt(OptionalInt::stream)
                .findFirst();
    }

    /** The capacity that is stated for a pool. The scenario is asked only for what the layout names. */
    public OptionalInt stated(Pool pool) {
        List<String> names = settings.units().capacity().isEmpty() ? List.of() : namesOf(pool);
        return Stream.concat(
                        names.stream().map(name -> inMap(settings.units().capacity(), name)),
                        Stream.of(stated(resourcesOf(pool).toList())))
                .flatMapToInt(OptionalInt::stream)
                .findFirst();
    }

    /** The units that are drawn: never fewer than the log mentions. */
    public int size(Pool pool) {
        return Math.max(pool.size, stated(pool).orElse(0));
    }

    private static OptionalInt inMap(Map<?, ?> map, String name) {
        return map.entrySet().stream()
                .filter(entry -> Spelling.key(entry.getKey().toString()).equals(Spelling.key(name)))
                .mapToInt(entry -> units(name, entry.getValue()))
                .findFirst();
    }

    private static OptionalInt inScenario(Object scenario, String name) {
        if (scenario instanceof Map<?, ?> map) {
            return inMap(map, name);
        }
        String key = Spelling.key(name);
        try {
            for (Method getter : scenario.getClass().getMethods()) {
                String getterKey = Spelling.key(getter.getName());
                if (getter.getParameterCount() == 0
                        && (getterKey.equals(key) || getterKey.equals("get" + key))
                        && getter.trySetAccessible()) {
                    return OptionalInt.of(units(name, getter.invoke(scenario)));
                }
            }
            for (Class<?> type = scenario.getClass(); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (Spelling.key(field.getName()).equals(key) && field.trySetAccessible()) {
                        return OptionalInt.of(units(name, field.get(scenario)));
                    }
                }
            }
            return OptionalInt.empty();
        } catch (ReflectiveOperationException e) {
            throw new InputException("The scenario's " + name + " cannot be read: " + e.getCause(), e);
        }
    }

    private static int units(String name, @Nullable Object value) {
        if (value instanceof Number number
                && number.doubleValue() == number.intValue()
                && number.intValue() >= 0
                && number.intValue() <= 1_000_000) {
            return number.intValue();
        }
        throw new InputException(
                "The scenario's " + name + " is " + value + ", which is not a number of units from 0 to 1,000,000.");
    }
}
