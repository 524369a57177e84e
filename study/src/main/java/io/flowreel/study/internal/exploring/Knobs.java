package io.flowreel.study.internal.exploring;

import io.flowreel.core.Called;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.internal.columns.Timeline;
import io.flowreel.report.internal.board.Knob;
import io.flowreel.study.Parameters;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.editing.Draft;
import io.flowreel.study.internal.editing.Wording;
import io.flowreel.study.internal.running.Titled;
import java.io.File;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A model's parameters as a page's controls, in the model's own words and units. */
public final class Knobs {
    private final Wording wording;
    private final Parameters<?> parameters;
    private final ChronoUnit timeUnit;

    Knobs(Parameters<?> parameters, ChronoUnit timeUnit) {
        this.parameters = parameters;
        this.timeUnit = timeUnit;
        wording = new Wording(Draft.IN_PARAMETERS.open(parameters));
    }

    private Knob knob(String name, Knob.Kind kind, String base, List<String> values, boolean main) {
        String unit = wording.unit(name).replace(Called.TIME, Timeline.name(timeUnit));
        return new Knob(name, wording.label(name), unit, kind, base, values, main);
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
                .forEach((name, value) -> wording.part(name)
                        .map(Wording.Part::slot)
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
