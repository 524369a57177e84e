package io.flowreel.logging.internal.options;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The values of a reader's options. It never changes. */
public record ReadSettings(Map<ReadOption, List<String>> values) {
    public static final ReadSettings NONE = new ReadSettings(Map.of());

    /** A copy with an option as it would be typed. */
    public ReadSettings with(ReadOption option, String value) {
        requireNonNull(value, option.toString());
        return with(option, option.isList() ? List.of(value.strip().split("\\s*,\\s*")) : List.of(value));
    }

    public ReadSettings with(ReadOption option, List<String> given) {
        var changed = new EnumMap<ReadOption, List<String>>(ReadOption.class);
        changed.putAll(values);
        changed.put(
                option,
                Stream.concat(
                                option.repeats() ? all(option).stream() : Stream.empty(),
                                given.stream().map(option::checked))
                        .toList());
        return new ReadSettings(changed);
    }

    /** A copy with a value for an option that has none. */
    public ReadSettings orElse(ReadOption option, String value) {
        return has(option) ? this : with(option, value);
    }

    /** A copy without some options. */
    public ReadSettings without(Predicate<ReadOption> unwanted) {
        var kept = new HashMap<>(values);
        kept.keySet().removeIf(unwanted);
        return new ReadSettings(kept);
    }

    /** The values by the names of their options. */
    public Map<String, List<String>> byName() {
        var named = new TreeMap<String, List<String>>();
        values.forEach((option, all) -> named.put(option.toString(), all));
        return named;
    }

    public static ReadSettings ofNames(Map<String, List<String>> named) {
        var values = new HashMap<ReadOption, List<String>>();
        named.forEach((name, all) -> values.put(ReadOption.named(name), all));
        return new ReadSettings(values);
    }

    public boolean has(ReadOption option) {
        return !all(option).isEmpty();
    }

    public Optional<String> get(ReadOption option) {
        return all(option).stream().findFirst();
    }

    public List<String> all(ReadOption option) {
        return values.getOrDefault(option, List.of());
    }

    public boolean is(ReadOption option, String value) {
        return all(option).contains(value);
    }

    public boolean isOn(ReadOption option) {
        return is(option, "true");
    }
}
