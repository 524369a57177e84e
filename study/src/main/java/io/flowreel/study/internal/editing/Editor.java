package io.flowreel.study.internal.editing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowreel.files.internal.disk.ReadLimits;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.files.internal.text.Phrases;
import io.flowreel.logging.InputException;
import io.flowreel.study.internal.binding.Kind;
import io.flowreel.study.internal.binding.Leaves;
import io.flowreel.study.internal.binding.Rotas;
import io.flowreel.study.internal.binding.Slot;
import io.flowreel.study.internal.binding.Trees;
import io.flowreel.study.internal.given.Given;
import io.flowreel.study.internal.given.Lists;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Puts given values into a tree, as its declared types say. Records and maps keep what is not mentioned, and a list is
 * replaced whole. Each method gives a changed copy.
 */
public final class Editor {
    /** Makes a part's new tree. */
    public interface Work {
        /** The rest is empty unless the part is a distribution, and the name goes on to one of its numbers. */
        JsonNode on(Slot part, String rest);
    }

    private static final Set<Kind> WITH_PARTS = Set.of(Kind.RECORD, Kind.VARIATE, Kind.LIST, Kind.ROTA);
    private static final int LONGEST_NAME = 1000;

    private final Changes changes;
    /** Maps that had no keys, and so cannot show that a new one is misspelt. */
    private final Set<String> open = new HashSet<>();

    public Editor(Changes changes) {
        this.changes = changes;
    }

    /** Sets the part of a value that an entry names. */
    public Slot set(Slot slot, Given.Entry entry) {
        Given value = entry.value();
        return change(
                slot,
                entry.place(),
                entry.name(),
                (part, rest) -> rest.isEmpty()
                        ? assign(part, value)
                        : leaf(
                                Trees.path(part.name(), rest.strip().toLowerCase(Locale.ROOT)),
                                value,
                                () -> Terms.with(part.tree(), rest, value)));
    }

    /** Replaces the part of a value that has a name with what some work makes of it. */
    public Slot change(Slot slot, String place, String name, Work work) {
        if (name.length() + slot.name().length() > LONGEST_NAME) {
            throw ReadLimits.exceeded(
                    place.isEmpty() ? Phrases.quoted(name) : place, "the length of a name", LONGEST_NAME);
        }
        Kind kind = Kind.of(slot.type());
        if (kind == Kind.VARIATE) {
            return slot.with(work.on(slot, name));
        }
        if (kind == Kind.ROTA) {
            return slot.with(change(Rotas.asRows(slot), place, name, work).tree());
        }
        Slot outer = kind == Kind.RECORD ? slot.orDefaults() : slot;
        Names.Step step = find(outer, place, name).orElseThrow(() -> Suggestions.unknown(outer, place, name));
        Slot part = outer.part(step.key());
        JsonNode value = step.rest().isEmpty()
                ? work.on(part, "")
                : change(part, place, step.rest(), work).tree();
        if (value.isNull() && !outer.mayBeNull(step.key())) {
            throw Given.refuse(
                    place, "Parameter " + part.name() + " cannot be null. If that is text, put it in quotes.");
        }
        return outer.withPart(step.key(), value);
    }

    private Optional<Names.Step> find(Slot slot, String place, String name) {
        return switch (Kind.of(slot.type())) {
            case RECORD -> Names.component(slot.type(), name);
            case LIST -> Names.item(slot.tree(), name);
            case MAP -> Names.key(slot.tree(), slot.type(), name).or(() -> newKey(slot, place, name));
            default -> Optional.empty();
        };
    }

    private Optional<Names.Step> newKey(Slot map, String place, String name) {
        if (map.tree().isEmpty()) {
            open.add(map.name());
        }
        if (map.type().getKeyType().hasRawClass(String.class) && !open.contains(map.name())) {
            return Optional.empty();
        }
        String[] steps =
                Kind.of(map.type().getContentType()) == Kind.SCALAR ? new String[] {name} : name.split("\\.", 2);
        return Optional.of(new Names.Step(key(map, place, steps[0]), steps.length > 1 ? steps[1] : ""));
    }

    /** The key that text spells. */
    public static String key(Slot map, String place, String text) {
        try {
            return Trees.key(
                    Leaves.scalar(new Given.Text(place, text), map.type().getKeyType(), map.name() + "'s key"));
        } catch (InputException e) {
            throw Given.refuse(place, String.valueOf(e.getMessage()));
        }
    }

    /** The tree that a slot has once it is given a value. */
    public JsonNode assign(Slot slot, Given value) {
        Kind kind = Kind.of(slot.type());
        if (value instanceof Given.Instance java) {
            return instance(slot, java);
        } else if (value instanceof Given.Null
                && !slot.name().isEmpty()
                && !slot.type().isPrimitive()
                && kind != Kind.OPAQUE) {
            changes.note(slot.name(), value.place());
            return Trees.NODES.nullNode();
        } else if (value instanceof Given.Entries named && kind == Kind.MAP) {
            return map(slot, named.entries());
        } else if (value instanceof Given.Entries named && (slot.name().isEmpty() || WITH_PARTS.contains(kind))) {
            return entries(kind == Kind.RECORD ? slot.orDefaults() : slot, named);
        } else if (value instanceof Given.Items list && (kind == Kind.LIST || kind == Kind.ROTA)) {
            return list(kind == Kind.ROTA ? Rotas.asRows(slot) : slot, list);
        } else if (value instanceof Given.Text text) {
            return text(slot, text);
        }
        throw Suggestions.unsuited(slot, value);
    }

    private JsonNode text(Slot slot, Given.Text text) {
        Kind kind = Kind.of(slot.type());
        if (Lists.hasEntries(text) && (kind == Kind.RECORD || kind == Kind.MAP || kind == Kind.VARIATE)) {
            return assign(slot, new Given.Entries(text.place(), Lists.entries(text)));
        }
        return switch (kind) {
            case SCALAR -> leaf(slot.name(), text, () -> Leaves.scalar(text, slot.type(), slot.name()));
            case MOMENT -> leaf(slot.name(), text, () -> Leaves.moment(text, slot.type()));
            case VARIATE -> leaf(slot.name(), text, () -> Terms.whole(text));
            case ROTA -> assign(slot, Rotas.rows(text));
            case LIST -> list(slot, new Given.Items(text.place(), Lists.items(text)));
            default -> throw Suggestions.unsuited(slot, text);
        };
    }

    private JsonNode leaf(String name, Given given, Supplier<Object> reading) {
        changes.note(name, given.place());
        try {
            return Trees.scalar(reading.get());
        } catch (IllegalArgumentException e) {
            throw given.refuse("Parameter " + name + ": " + e.getMessage());
        } catch (InputException e) {
            String cause = String.valueOf(e.getMessage());
            throw cause.startsWith(given.place()) ? e : given.refuse(cause);
        }
    }

    private JsonNode entries(Slot slot, Given.Entries named) {
        changes.locate(slot.name(), named.place());
        Slot changed = slot;
        for (Given.Entry entry : named.entries().stream()
                .sorted(Comparator.comparing(entry -> !Terms.choosesFamily(entry.name())))
                .toList()) {
            changed = set(changed, entry);
        }
        if (changed.tree().isMissingNode()) {
            throw Suggestions.unsuited(slot, named);
        }
        return changed.tree();
    }

    private JsonNode list(Slot slot, Given.Items given) {
        changes.note(slot.name(), given.place());
        ArrayNode list = Trees.NODES.arrayNode();
        Editor inside = forNewValue();
        given.items().forEach(item -> list.add(inside.assign(slot.newPart(Integer.toString(list.size() + 1)), item)));
        return list;
    }

    /** An editor for the parts of a value that has been noted as given whole. */
    public Editor forNewValue() {
        return new Editor(changes.inside());
    }

    /** Entries that mention every key are the whole map: they can add keys, and they decide the order. */
    private JsonNode map(Slot slot, List<Given.Entry> entries) {
        Set<String> mentioned = entries.stream().map(Given.Entry::name).collect(Collectors.toSet());
        if (mentioned.containsAll(Trees.keys(slot.tree()))) {
            ObjectNode map = Trees.NODES.objectNode();
            for (Given.Entry entry : entries) {
                if (!(entry.value() instanceof Given.Null)) {
                    String key = key(slot, entry.place(), entry.name());
                    map.set(key, assign(slot.part(key), entry.value()));
                }
            }
            return map;
        }
        Slot changed = slot;
        for (Given.Entry entry : entries) {
            changed = set(changed, entry);
        }
        return changed.tree();
    }

    private JsonNode instance(Slot slot, Given.Instance given) {
        Object value = given.value();
        Kind kind = Kind.of(slot.type());
        if ((kind == Kind.LIST || kind == Kind.ROTA)
                && (value instanceof Collection || value.getClass().isArray())) {
            return assign(
                    slot,
                    new Given.Items(
                            "", Trees.items(value).stream().map(Given::of).toList()));
        } else if (value instanceof Map<?, ?> map && (kind == Kind.MAP || kind == Kind.RECORD)) {
            List<Given.Entry> entries = Trees.entries(map).stream()
                    .map(entry ->
                            new Given.Entry("", Trees.key(entry.getKey()), Given.of(requireNonNull(entry.getValue()))))
                    .toList();
            return assign(
                    kind == Kind.MAP ? slot.with(Trees.NODES.missingNode()) : slot, new Given.Entries("", entries));
        } else if (slot.type().getRawClass().isInstance(value)) {
            changes.note(slot.name(), given.place());
            return Trees.of(value, slot.type());
        }
        return text(slot, new Given.Text("", Numbers.textOf(value)));
    }
}
