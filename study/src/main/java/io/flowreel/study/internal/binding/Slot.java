package io.flowreel.study.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowreel.core.internal.trials.Components;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A parameter, or a part of one, with its present value.
 *
 * @param name with dots, such as {@code ward.beds}; empty for the model
 * @param tree the missing node if it has no value yet
 */
public record Slot(String name, JavaType type, JsonNode tree) {
    /** A record that has no values yet. */
    public static Slot empty(Class<?> record) {
        return new Slot("", Trees.type(record), Trees.NODES.missingNode());
    }

    public Slot with(JsonNode other) {
        return new Slot(name, type, other);
    }

    /** This record, or a new one if there is none. */
    public Slot orDefaults() {
        return tree.isObject() ? this : with(Trees.defaults(type));
    }

    /** The names of its parts: components, keys, or positions from 1. */
    public List<String> keys() {
        if (type.isRecordType()) {
            return List.copyOf(Trees.components(type).keySet());
        }
        return tree.isArray()
                ? IntStream.rangeClosed(1, tree.size())
                        .mapToObj(Integer::toString)
                        .toList()
                : Trees.keys(tree);
    }

    public Slot part(String key) {
        return newPart(key).with(tree.isArray() ? tree.path(Integer.parseInt(key) - 1) : tree.path(key));
    }

    /** Whether a part may lose the value that it has. A model does not expect null where it has never had one. */
    public boolean mayBeNull(String key) {
        JsonNode present = part(key).tree;
        return type.isMapLikeType()
                || present.isNull()
                || present.isMissingNode()
                || Components.of(type.getRawClass()).stream()
                        .anyMatch(component -> component.getName().equals(key) && Trees.mayBeNull(component));
    }

    /** A part as it is before it has a value. */
    public Slot newPart(String key) {
        JavaType inner = type.isRecordType() ? Trees.components(type).get(key) : type.getContentType();
        return new Slot(Trees.path(name, key), requireNonNull(inner), Trees.NODES.missingNode());
    }

    /** A copy with one part changed. A map loses a key that is given null. */
    public Slot withPart(String key, JsonNode value) {
        if (tree instanceof ArrayNode list) {
            ArrayNode copy = Trees.NODES.arrayNode().addAll(list);
            copy.set(Integer.parseInt(key) - 1, value);
            return with(copy);
        }
        ObjectNode copy = Trees.NODES.objectNode();
        for (String each : keys()) {
            if (each.equals(key) || tree.has(each)) {
                copy.set(each, tree.get(each));
            }
        }
        return with(value.isNull() && type.isMapLikeType() ? copy.without(key) : copy.set(key, value));
    }
}
