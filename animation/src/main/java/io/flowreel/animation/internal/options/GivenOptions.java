package io.flowreel.animation.internal.options;

import static java.util.Objects.requireNonNull;

import io.flowreel.animation.internal.formats.Background;
import io.flowreel.animation.internal.formats.Images;
import io.flowreel.files.internal.tables.JsonOptions;
import io.flowreel.files.internal.text.Json;
import io.flowreel.logging.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that have been given, from Java, flags or a file, each checked as it came. It never changes. */
public final class GivenOptions {
    public static final GivenOptions NONE = new GivenOptions(Map.of(), null);

    private static final Set<String> ICONS = Set.of("icons", "icon-map", "resource-icon");

    /** By the names of the records' components. */
    private final Map<String, Object> values;

    private final @Nullable Object scenario;

    private volatile @Nullable Settings bound;

    private GivenOptions(Map<String, Object> values, @Nullable Object scenario) {
        this.values = values;
        this.scenario = scenario;
    }

    /** A copy with one more option, by the name of its flag. A map adds to what was given before. */
    public GivenOptions with(String name, Object given) {
        Setting setting = Setting.named(name);
        Object value = setting.type().convert(setting.name(), requireNonNull(given, setting.name()));
        if (value instanceof Map<?, ?> more && values.get(setting.component()) instanceof Map<?, ?> earlier) {
            var merged = new LinkedHashMap<Object, Object>(earlier);
            merged.putAll(more);
            value = merged;
        }
        var changed = new HashMap<>(values);
        changed.put(setting.component(), value);
        return new GivenOptions(changed, scenario);
    }

    /** A copy with the options of a file. An image is looked for beside that file. */
    public GivenOptions withFile(Path file) {
        GivenOptions[] options = {this};
        JsonOptions.read(
                file,
                (name, value) -> {
                    Setting setting = Setting.named(name);
                    Object found = value;
                    if (setting.type() == SettingType.IMAGE && !Background.isUrl(value.toString())) {
                        found = file.resolveSibling(value.toString());
                    } else if (ICONS.contains(setting.name())) {
                        found = beside(file, setting.type().convert(setting.name(), value));
                    }
                    options[0] = options[0].with(name, found);
                },
                InputException.class);
        return options[0];
    }

    private static Object beside(Path file, Object icons) {
        if (icons instanceof List<?> list) {
            return list.stream().map(icon -> beside(file, icon)).toList();
        }
        if (icons instanceof Map<?, ?> map) {
            var found = new LinkedHashMap<Object, Object>(map);
            found.replaceAll((value, icon) -> beside(file, icon));
            return found;
        }
        return Images.within(file.resolveSibling(""), icons.toString());
    }

    public GivenOptions withScenario(Object other) {
        return new GivenOptions(values, other);
    }

    /** These options, with the usual values of the rest. */
    public Settings bound() {
        Settings known = bound;
        if (known == null) {
            known = bind();
            bound = known;
        }
        return known;
    }

    private Settings bind() {
        var all = new HashMap<>(values);
        Setting.ALL.forEach(setting -> all.computeIfAbsent(setting.component(), unused -> setting.fallback()));
        return new Settings(
                Json.bind(all, WindowSettings.class),
                Json.bind(all, SpacingSettings.class),
                Json.bind(all, CanvasSettings.class),
                Json.bind(all, LookSettings.class),
                Json.bind(all, UnitSettings.class),
                Json.bind(all, PlaybackSettings.class),
                scenario);
    }
}
