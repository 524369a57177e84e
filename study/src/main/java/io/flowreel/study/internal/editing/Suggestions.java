package io.flowreel.study.internal.editing;

import io.flowreel.files.internal.text.Phrases;
import io.flowreel.files.internal.text.Spelling;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Listing;
import io.flowreel.study.internal.binding.Rotas;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.binding.Trees;
import io.flowreel.study.internal.given.Given;
import java.util.List;
import java.util.Optional;

/** Errors about a name that is not there, or a value of the wrong form, each with what to write. */
final class Suggestions {
    private static final int MOST_LISTED = 30;

    private Suggestions() {}

    static InputException unknown(Slot slot, String place, String given) {
        String owner = slot.name().isEmpty() ? slot.type().getRawClass().getSimpleName() : "Parameter " + slot.name();
        String name = Phrases.quoted(given) + "." + nearest(slot, given);
        String keys = Phrases.listed(slot.keys(), MOST_LISTED);
        if (slot.name().isEmpty() && keys.isEmpty()) {
            return Given.refuse(
                    place,
                    owner + " has no parameter " + name
                            + " It has none: write the model as a record, whose components are its parameters.");
        }
        return Given.refuse(
                place,
                switch (Kind.of(slot.type())) {
                    case RECORD -> owner + " has no parameter " + name + " Its parameters are " + keys + ".";
                    case MAP ->
                        owner + " has no key " + name + " Its keys are " + keys
                                + ". To add one, give the whole map, with every key.";
                    case LIST ->
                        owner + " has no single item " + name
                                + (keys.isEmpty()
                                        ? " It is empty, so give the whole list."
                                        : " Its items are numbered from 1 to "
                                                + slot.tree().size() + ".");
                    default -> owner + " has no parts, so it has no " + name;
                });
    }

    /** The nearest whole name; or else one that ends in this name, as {@code ward.beds} does for {@code beds}. */
    private static String nearest(Slot slot, String name) {
        int prefix = slot.name().isEmpty() ? 0 : slot.name().length() + 1;
        List<String> inside = Listing.of(slot).keySet().stream()
                .filter(each -> each.length() > prefix)
                .map(each -> each.substring(prefix))
                .toList();
        List<String> own = slot.tree().isArray()
                ? slot.keys().stream()
                        .map(key -> Names.label(slot.part(key).tree()))
                        .filter(label -> !label.isEmpty())
                        .toList()
                : slot.keys();
        String[] steps = name.split("\\.", 2);
        Optional<String> near = inside.stream()
                .filter(each -> Spelling.key(each.replaceAll(".*\\.", "")).equals(Spelling.key(name)))
                .findFirst()
                .or(() -> Spelling.nearest(steps[0], own).map(key -> key + name.substring(steps[0].length())))
                .or(() -> slot.tree().isArray() ? Optional.empty() : Spelling.nearest(name, inside));
        return near.filter(each -> !each.equalsIgnoreCase(name))
                .map(each -> " Did you mean " + Phrases.quoted(Trees.path(slot.name(), each)) + "?")
                .orElse("");
    }

    static InputException unsuited(Slot slot, Given value) {
        if (slot.name().isEmpty()) {
            return value.refuse("this must be names with their values, such as {beds: 30}.");
        }
        String part = slot.keys().isEmpty() ? "KEY" : slot.keys().get(0);
        return value.refuse("Parameter " + slot.name()
                + switch (Kind.of(slot.type())) {
                    case RECORD, MAP -> " has parts. Give them by name, such as " + Trees.path(slot.name(), part) + ".";
                    case LIST -> " must be a list. To change one item, name it, as in " + slot.name() + ".1.";
                    case VARIATE -> " must be a distribution, such as lognormal(40, 5).";
                    case ROTA -> " must be a rota, such as " + Rotas.EXAMPLE + ".";
                    case SCALAR, MOMENT -> " must be one value.";
                    case OPAQUE ->
                        " is a " + slot.type().toCanonical().replaceAll("\\w+[.$]", "") + ", which only Java can set.";
                });
    }
}
