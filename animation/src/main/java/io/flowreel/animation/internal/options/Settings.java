package io.flowreel.animation.internal.options;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of an animation's options. It never changes. */
public final class Settings {
    /** Lets the implementation reach the values behind public options without making them part of the API. */
    public abstract static class Owner {
        private final Settings settings;

        protected Owner(Settings settings) {
            this.settings = settings;
        }
    }

    public static final Settings DEFAULTS = new Settings(new EnumMap<>(Setting.class), null);

    private final Map<Setting, Object> values;
    /** The object whose fields give numbers of units. */
    public final @Nullable Object scenario;

    private Settings(Map<Setting, Object> values, @Nullable Object scenario) {
        this.values = values;
        this.scenario = scenario;
    }

    public static Settings of(Owner options) {
        return options.settings;
    }

    public Settings with(Setting setting, Object given) {
        Object value = setting.type.convert(setting, requireNonNull(given, setting.toString()));
        if (value instanceof Map<?, ?> more) {
            var merged = new LinkedHashMap<Object, Object>(map(setting));
            merged.putAll(more);
            value = merged;
        }
        var changed = new EnumMap<>(values);
        changed.put(setting, value);
        return new Settings(changed, scenario);
    }

    public Settings withScenario(Object other) {
        return new Settings(values, other);
    }

    public boolean isSet(Setting setting) {
        return values.containsKey(setting);
    }

    @Nullable
    public Object get(Setting setting) {
        return values.getOrDefault(setting, setting.fallback);
    }

    public double number(Setting setting, double otherwise) {
        return get(setting) instanceof Number number ? number.doubleValue() : otherwise;
    }

    public double number(Setting setting) {
        return ((Number) requireNonNull(get(setting))).doubleValue();
    }

    public boolean flag(Setting setting) {
        return Boolean.TRUE.equals(get(setting));
    }

    /** The text of an option; empty if it has none. */
    public String text(Setting setting) {
        return Objects.toString(get(setting), "");
    }

    public List<String> list(Setting setting) {
        return ((List<?>) requireNonNull(get(setting)))
                .stream().map(Object::toString).toList();
    }

    public Map<String, Object> map(Setting setting) {
        var map = new LinkedHashMap<String, Object>();
        ((Map<?, ?>) requireNonNull(get(setting))).forEach((key, value) -> map.put(key.toString(), value));
        return map;
    }

    /** Does a step of the work, and in debug mode says how long it took. */
    public <T> T timed(String step, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        if (flag(Setting.DEBUG)) {
            System.err.println(step + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
        }
        return result;
    }
}
