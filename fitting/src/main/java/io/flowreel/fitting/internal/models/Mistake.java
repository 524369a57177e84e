package io.flowreel.fitting.internal.models;

import io.flowreel.core.Variate;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something in a model file that cannot be, and the keys that lead to it. */
final class Mistake extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    final transient List<String> path;

    Mistake(String cause, List<String> path) {
        super(String.join(".", path) + " " + cause);
        this.path = path;
    }

    static void unless(boolean right, String cause, String... path) {
        unless(right, cause, List.of(path));
    }

    static void unless(boolean right, String cause, List<String> path) {
        if (!right) {
            throw new Mistake(cause, path);
        }
    }

    static List<String> inside(List<String> path, String... keys) {
        return Stream.concat(path.stream(), Stream.of(keys)).toList();
    }

    /** Refuses a name that is not one of some steps or stores. */
    static void unlessAmong(String name, Collection<String> names, String what, List<String> path) {
        if (!names.contains(name)) {
            throw new Mistake(
                    "names " + Phrases.quoted(name) + ", which is no " + what + "." + Spelling.suggestion(name, names)
                            + (names.isEmpty() ? "" : " There are " + Phrases.listed(names, 20) + "."),
                    path);
        }
    }

    static void unlessATime(@Nullable Variate time, List<String> path) {
        unless(
                time == null || time.quantile(0) >= 0,
                "can be below 0. Give it a bound, as in normal(20, 8, min=0).",
                path);
    }
}
