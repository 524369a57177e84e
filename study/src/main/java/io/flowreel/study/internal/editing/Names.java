package io.flowreel.study.internal.editing;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Leaves;
import io.flowreel.study.internal.binding.Trees;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds what the start of a dotted name means. A key may itself have dots, so the longest start that fits wins. */
public final class Names {
    /** A component, a key or a position from 1, and what is left of the name. */
    public record Step(String key, String rest) {}

    private Names() {}

    /** In any letter case, and with or without underscores and spaces. */
    public static Optional<Step> component(JavaType record, String name) {
        Collection<String> names = Trees.components(record).keySet();
        return step(name, start -> match(start, names, Spelling::key));
    }

    /** Only letter case is overlooked in text, where A, A+ and A- may all be keys. */
    static Optional<Step> key(JsonNode map, JavaType type, String name) {
        UnaryOperator<String> loosely = type.getKeyType().isEnumType() ? Spelling::key : Names::withoutCase;
        Function<String, Optional<String>> find =
                start -> map.has(start) ? Optional.of(start) : match(start, Trees.keys(map), loosely);
        return Kind.of(type.getContentType()) == Kind.SCALAR
                ? find.apply(name).map(key -> new Step(key, ""))
                : step(name, find);
    }

    /** A position; or, in a list of records, the text of one's first component. */
    static Optional<Step> item(JsonNode list, String name) {
        return step(name, start -> {
            int position = Numbers.plainWhole(start);
            List<Integer> found = position >= 0
                    ? List.of(position)
                    : IntStream.rangeClosed(1, list.size())
                            .filter(i -> withoutCase(label(list.get(i - 1))).equals(withoutCase(start)))
                            .boxed()
                            .toList();
            return found.size() == 1 && found.get(0) >= 1 && found.get(0) <= list.size() && !start.isBlank()
                    ? Optional.of(found.get(0).toString())
                    : Optional.empty();
        });
    }

    static String label(JsonNode item) {
        JsonNode first = item.isObject() && !item.isEmpty() ? item.elements().next() : item;
        return item.isObject() && (first.isTextual() || Trees.held(first) instanceof Enum) ? Leaves.text(first) : "";
    }

    private static Optional<Step> step(String name, Function<String, Optional<String>> find) {
        for (int end = name.length(); end >= 0; end = name.lastIndexOf('.', end - 1)) {
            String rest = name.substring(Math.min(end + 1, name.length()));
            Optional<Step> step = find.apply(name.substring(0, end)).map(key -> new Step(key, rest));
            if (step.isPresent()) {
                return step;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> match(String name, Collection<String> names, UnaryOperator<String> loosely) {
        if (names.contains(name)) {
            return Optional.of(name);
        }
        String wanted = loosely.apply(name);
        List<String> alike = names.stream()
                .filter(each -> loosely.apply(each).equals(wanted))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private static String withoutCase(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
