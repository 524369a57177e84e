package io.flowreel.study.internal.editing;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.core.Called;
import io.flowreel.core.internal.trials.Components;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.report.internal.content.ScenarioNames;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Slot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a model's parameters are called on a page: as {@link Called} says, or else by the words of their names. */
public final class Wording {
    /** One parameter, or a part of one. */
    public record Part(Slot slot, String words, String unit) {}

    private final Map<String, Part> parts = new LinkedHashMap<>();

    public Wording(Draft draft) {
        add(new Part(draft.now, "", ""), "");
    }

    /** Takes the words for its keys, if its own have a place for them. */
    private void add(Part part, String forKeys) {
        parts.put(Spelling.key(part.slot.name()), part);
        Kind kind = Kind.of(part.slot.type());
        if (!List.of(Kind.RECORD, Kind.LIST, Kind.MAP).contains(kind)
                || !part.slot.tree().isContainerNode()) {
            return;
        }
        for (String key : part.slot.keys()) {
            Optional<Called> called = kind != Kind.RECORD
                    ? Optional.empty()
                    : Components.of(part.slot.type().getRawClass()).stream()
                            .filter(component -> component.getName().equals(key))
                            .findFirst()
                            .map(component -> component.getAnnotation(Called.class));
            String own = called.map(Called::value).orElse("");
            String name = part.words.isEmpty() && forKeys.isEmpty()
                    ? ScenarioNames.parameter(key)
                    : inside(ScenarioNames.parameter(key));
            String words = forKeys.isEmpty()
                    ? (part.words + " " + (own.isEmpty() || own.contains("{}") ? name : own)).strip()
                    : forKeys.replace("{}", name);
            add(
                    new Part(
                            part.slot.part(key), words, called.map(Called::unit).orElse(part.unit)),
                    own.contains("{}") ? (part.words + " " + own).strip() : "");
        }
    }

    private static String inside(String words) {
        return words.isEmpty() || words.matches(".[\\p{Lu}&].*")
                ? words
                : words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
    }

    public Optional<Part> part(String name) {
        return Optional.ofNullable(parts.get(Spelling.key(name)));
    }

    /** A name may go on past the parts, to one of a distribution's numbers or a rota's shifts. This is as far as they go. */
    private String known(String name) {
        String known = name;
        while (part(known).isEmpty()) {
            known = known.substring(0, Math.max(0, known.lastIndexOf('.')));
        }
        return known;
    }

    private String rest(String name) {
        return name.substring(known(name).length()).replace('.', ' ').strip();
    }

    /** The parameter's words, as a heading. */
    public String label(String name) {
        String words = part(known(name)).orElseThrow().words;
        return StayNames.capital(
                rest(name).isEmpty()
                        ? words
                        : words.isEmpty() ? ScenarioNames.parameter(name) : words + ", " + rest(name));
    }

    /** What follows its numbers, with {@link Called#TIME} for the model's unit of time. */
    public String unit(String name) {
        return rest(name).matches("(?i).*(shape|weight|alpha|beta|\\bk)")
                ? ""
                : part(known(name)).orElseThrow().unit;
    }
}
