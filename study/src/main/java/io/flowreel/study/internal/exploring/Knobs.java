package io.flowreel.study.internal.exploring;

import static java.util.Objects.requireNonNull;

import io.flowreel.analysis.internal.display.StayNames;
import io.flowreel.core.Called;
import io.flowreel.core.internal.trials.Components;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.report.internal.board.Knob;
import io.flowreel.report.internal.content.ScenarioNames;
import io.flowreel.study.Parameters;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.running.Titled;
import java.io.File;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A model's parameters as a page's controls, in the model's own words and units. */
public final class Knobs {
    private record Part(Slot slot, String words, String unit) {}

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Parameters<?> parameters;
    private final ChronoUnit timeUnit;

    Knobs(Parameters<?> parameters, ChronoUnit timeUnit) {
        this.parameters = parameters;
        this.timeUnit = timeUnit;
        add(new Part(Draft.IN_PARAMETERS.open(parameters).now, "", ""), "");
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

    /** A name may go on past the parts, to one of a distribution's numbers or a rota's shifts. */
    private Knob knob(String name, Knob.Kind kind, String base, List<String> values, boolean main) {
        String known = name;
        while (!parts.containsKey(Spelling.key(known))) {
            known = known.substring(0, Math.max(0, known.lastIndexOf('.')));
        }
        Part part = requireNonNull(parts.get(Spelling.key(known)));
        String rest = name.substring(known.length()).replace('.', ' ').strip();
        String label = rest.isEmpty()
                ? part.words
                : part.words.isEmpty() ? ScenarioNames.parameter(name) : part.words + ", " + rest;
        String unit = rest.matches("(?i).*(shape|weight|alpha|beta|\\bk)")
                ? ""
                : part.unit.replace(Called.TIME, Timeline.name(timeUnit));
        return new Knob(name, StayNames.capital(label), unit, kind, base, values, main);
    }

    /** A control with just some values, of which the first is the baseline's. */
    Knob among(String name, List<String> values) {
        boolean numbers = values.stream().allMatch(value -> Double.isFinite(Numbers.parse(value)));
        return knob(
                name,
                numbers
                        ? Knob.Kind.NUMBER
                        : Set.copyOf(values).equals(Set.of("true", "false")) ? Knob.Kind.SWITCH : Knob.Kind.CHOICE,
                values.get(0),
                numbers
                        ? values.stream()
                                .sorted(Comparator.comparingDouble(Numbers::parse))
                                .toList()
                        : values,
                true);
    }

    /** A control for any value of each parameter that can be written as text, and that names no file. */
    List<Knob> all() {
        Object model = parameters.model();
        var knobs = new ArrayList<Knob>();
        parameters
                .values()
                .forEach((name, value) -> Optional.ofNullable(parts.get(Spelling.key(name)))
                        .map(Part::slot)
                        .ifPresent(slot -> {
                            Class<?> type = slot.type().getRawClass();
                            List<String> constants = type.isEnum()
                                    ? Stream.of(type.getEnumConstants())
                                            .map(Object::toString)
                                            .toList()
                                    : List.of();
                            Knob.Kind kind = type.isEnum() ? Knob.Kind.CHOICE : kindOf(slot);
                            boolean summarised =
                                    value.matches("[\\d,]+ rows?|\\[.* and [\\d,]+ more]") && kind == Knob.Kind.WRITTEN;
                            if (!List.of(Kind.OPAQUE, Kind.RECORD, Kind.MAP).contains(Kind.of(slot.type()))
                                    && !summarised
                                    && !(kind == Knob.Kind.TEXT
                                            && (mayBeAFile(value)
                                                    || name.matches(
                                                            "(?i).*(file|path|folder|dir|directory|url)(name)?s?")))) {
                                knobs.add(knob(name, kind, value, constants, Titled.says(model, name, value)));
                            }
                        }));
        return knobs;
    }

    private static Knob.Kind kindOf(Slot slot) {
        Class<?> type = slot.type().getRawClass();
        if (slot.type().hasContentType()
                && !slot.type().getContentType().isPrimitive()
                && !slot.type().getContentType().isTypeOrSubTypeOf(Number.class)) {
            return Knob.Kind.TEXT;
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "long" -> Knob.Kind.WHOLE;
            case "double", "float" -> Knob.Kind.NUMBER;
            case "boolean" -> Knob.Kind.SWITCH;
            case "string" -> Knob.Kind.TEXT;
            default -> Knob.Kind.WRITTEN;
        };
    }

    /** A model may open the file that a piece of text names. */
    private static boolean mayBeAFile(String text) {
        return Pattern.compile("[/\\\\]|\\.\\.|\\.\\p{L}\\w*(\\W|$)|^\\W*\\p{L}:")
                        .matcher(text)
                        .find()
                || Stream.concat(Stream.of(text), Stream.of(text.split("[\\[\\],\"']")))
                        .anyMatch(word -> !word.isBlank() && new File(word.strip()).exists());
    }

    /** Why a page cannot give a control some value, if it cannot. What is written is checked further as it is bound. */
    public static Optional<String> refusal(Knob knob, String value) {
        double number = Numbers.parse(value);
        String wanted = switch (knob.kind()) {
            case WHOLE -> number == Math.rint(number) && Double.isFinite(number) ? "" : "a whole number";
            case NUMBER -> Double.isFinite(number) ? "" : "a number";
            case SWITCH -> value.matches("true|false") ? "" : "true or false";
            case CHOICE -> knob.values().contains(value) ? "" : "one of " + Phrases.listed(knob.values(), 12);
            case TEXT -> mayBeAFile(value) ? "text that could not name a file" : "";
            case WRITTEN -> "";
        };
        return wanted.isEmpty()
                ? Optional.empty()
                : Optional.of(knob.label() + " must be " + wanted + ", but was given " + Phrases.quoted(value) + ".");
    }
}
