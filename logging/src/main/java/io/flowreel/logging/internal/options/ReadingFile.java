package io.flowreel.logging.internal.options;

import io.flowreel.files.internal.disk.AtomicFiles;
import io.flowreel.files.internal.tables.JsonOptions;
import io.flowreel.files.internal.text.Json;
import io.flowreel.logging.InputException;
import java.nio.file.Path;
import java.util.List;

/** A saved reading: one JSON object, whose keys are the names of the flags. */
public final class ReadingFile {
    private static final String FORMAT = "flowreel-reading";
    private static final int VERSION = 1;

    private ReadingFile() {}

    public static ReadSettings read(Path file, ReadSettings base) {
        ReadSettings[] settings = {base};
        JsonOptions.read(file, (name, value) -> settings[0] = with(settings[0], name, value), InputException.class);
        return settings[0];
    }

    private static ReadSettings with(ReadSettings settings, String name, Object value) {
        if (name.equals(FORMAT)) {
            if (!value.equals(Integer.toString(VERSION))) {
                throw new InputException("this reading is from a later Flowreel than this one.");
            }
            return settings;
        }
        ReadOption option = ReadOption.named(name);
        if (value instanceof List<?> items && (option.isList() || option.repeats())) {
            return settings.with(option, items.stream().map(Object::toString).toList());
        }
        if (!(value instanceof String text)) {
            throw new InputException(name + " must be text.");
        }
        return settings.with(option, text);
    }

    public static void write(ReadSettings settings, Path file) {
        AtomicFiles.writeText(file, out -> {
            out.write("{\n  \"" + FORMAT + "\": " + VERSION);
            for (ReadOption option : ReadOption.values()) {
                if (settings.has(option)) {
                    List<String> all = settings.all(option);
                    Object value = option.isList() || option.repeats()
                            ? all
                            : option.label.isEmpty() ? settings.isOn(option) : all.get(0);
                    out.write(",\n  \"" + option + "\": " + Json.text(value));
                }
            }
            out.write("\n}\n");
        });
    }
}
