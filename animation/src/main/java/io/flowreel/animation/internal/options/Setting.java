package io.flowreel.animation.internal.options;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One option, as its group's record declares it.
 *
 * @param name that of the flag, and of the key in an options file
 * @param component that of the record's component
 * @param fallback the value where none is given
 */
public record Setting(
        String name,
        String component,
        Class<?> group,
        SettingType type,
        String usual,
        String help,
        @Nullable Object fallback) {
    /** Every option, in the order of the groups. */
    public static final List<Setting> ALL = Arrays.stream(Settings.class.getRecordComponents())
            .map(RecordComponent::getType)
            .filter(Class::isRecord)
            .flatMap(group -> Arrays.stream(group.getRecordComponents()))
            .map(Setting::of)
            .toList();

    private static final Map<String, Setting> BY_KEY =
            ALL.stream().collect(Collectors.toMap(setting -> Spelling.key(setting.name), setting -> setting));

    private static Setting of(RecordComponent component) {
        Settable declared = component.getAnnotation(Settable.class);
        String name = component.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
        Object fallback = !declared.usual().isEmpty()
                ? declared.type().convert(name, declared.usual())
                : component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                        ? null
                        : declared.type().empty();
        return new Setting(
                name,
                component.getName(),
                component.getDeclaringRecord(),
                declared.type(),
                declared.usual(),
                declared.help(),
                fallback);
    }

    /** The setting with a name, in any letter case, with hyphens, underscores or neither. */
    public static Setting named(String name) {
        Setting setting = BY_KEY.get(Spelling.key(name).replace("color", "colour"));
        if (setting == null) {
            throw new InputException("There is no option " + Phrases.quoted(name) + "."
                    + Spelling.suggestion(name, ALL.stream().map(Setting::name).toList()));
        }
        return setting;
    }
}
