package io.flowreel.study.internal.binding;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.flowreel.core.internal.trials.Components;
import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.files.internal.text.Numbers;
import io.flowreel.resources.Shifts;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values as trees. A tree is never changed once it is made, so scenarios share all that they have in common. */
public final class Trees {
    public static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Reflection is too slow to repeat for each cell of a table. */
    private static final ClassValue<Map<JavaType, Map<String, JavaType>>> COMPONENTS = new ClassValue<>() {
        @Override
        protected Map<JavaType, Map<String, JavaType>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Trees() {}

    public static JavaType type(Class<?> type) {
        return TypeFactory.defaultInstance().constructType(type);
    }

    /** The type of each component, in order; none if the type is no record. */
    public static Map<String, JavaType> components(JavaType type) {
        return COMPONENTS.get(type.getRawClass()).computeIfAbsent(type, Trees::resolved);
    }

    private static Map<String, JavaType> resolved(JavaType type) {
        var types = new LinkedHashMap<String, JavaType>();
        for (RecordComponent component : Components.of(type.getRawClass())) {
            types.put(
                    component.getName(),
                    TypeFactory.defaultInstance().resolveMemberType(component.getGenericType(), type.getBindings()));
        }
        return types;
    }

    public static JsonNode of(@Nullable Object value, JavaType type) {
        if (value == null) {
            return NODES.nullNode();
        }
        return switch (Kind.of(type)) {
            case RECORD -> ofRecord(value, type);
            case LIST -> {
                ArrayNode list = NODES.arrayNode();
                items(value).forEach(item -> list.add(of(item, type.getContentType())));
                yield list;
            }
            case MAP -> {
                ObjectNode map = NODES.objectNode();
                entries((Map<?, ?>) value)
                        .forEach(entry -> map.set(key(entry.getKey()), of(entry.getValue(), type.getContentType())));
                yield map;
            }
            case ROTA -> Rotas.tree((Shifts) value);
            case SCALAR -> scalar(value);
            default -> NODES.pojoNode(value);
        };
    }

    public static ObjectNode ofRecord(Object record, JavaType type) {
        ObjectNode tree = NODES.objectNode();
        Map<String, Object> values = Components.values(record);
        components(type).forEach((name, part) -> tree.set(name, of(values.get(name), part)));
        return tree;
    }

    public static JsonNode scalar(Object value) {
        if (value instanceof Integer || value instanceof Long) {
            return NODES.numberNode(((Number) value).longValue());
        } else if (value instanceof Double number) {
            return NODES.numberNode(number);
        } else if (value instanceof Float number) {
            return NODES.numberNode(number);
        } else if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        }
        return value instanceof String text ? NODES.textNode(text) : NODES.pojoNode(value);
    }

    /** What a new record starts as: the defaults from its constructor with no arguments, or else its nulls alone. */
    public static ObjectNode defaults(JavaType type) {
        return Components.defaults(type.getRawClass())
                .map(record -> ofRecord(record, type))
                .orElseGet(() -> {
                    ObjectNode nulls = NODES.objectNode();
                    Components.of(type.getRawClass()).stream()
                            .filter(Trees::mayBeNull)
                            .forEach(component -> nulls.putNull(component.getName()));
                    return nulls;
                });
    }

    static boolean mayBeNull(RecordComponent component) {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                || Number.class.isAssignableFrom(component.getType())
                || component.getType() == Boolean.class;
    }

    /** The items of an array or a collection. Those with no order are sorted, so that files are the same each time. */
    public static List<?> items(Object many) {
        return many instanceof Collection<?> collection
                ? inOrder(collection, item -> item)
                : IntStream.range(0, Array.getLength(many))
                        .mapToObj(i -> Array.get(many, i))
                        .toList();
    }

    public static List<? extends Map.Entry<?, ?>> entries(Map<?, ?> map) {
        return inOrder(map.entrySet(), Map.Entry::getKey);
    }

    private static <T> List<T> inOrder(Collection<T> many, Function<T, Object> key) {
        var items = new ArrayList<>(many);
        if (!many.spliterator().hasCharacteristics(Spliterator.ORDERED)) {
            items.sort(Comparator.comparing(key, Trees::compare));
        }
        return items;
    }

    private static int compare(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Enum<?> first && other instanceof Enum<?> second) {
            List<?> constants = List.of(first.getDeclaringClass().getEnumConstants());
            return constants.indexOf(first) - constants.indexOf(second);
        }
        return NaturalOrder.OF_NAMES.compare(String.valueOf(one), String.valueOf(other));
    }

    public static String key(@Nullable Object key) {
        return key instanceof Enum<?> constant ? constant.name() : key == null ? "" : Numbers.textOf(key);
    }

    /** The object in a leaf that is no number, boolean or text; otherwise null. */
    public static @Nullable Object held(JsonNode node) {
        return node instanceof POJONode leaf ? leaf.getPojo() : null;
    }

    public static List<String> keys(JsonNode node) {
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** Whether two trees are equal, in the order of their keys too: a model may act in that order. */
    public static boolean same(JsonNode one, JsonNode other) {
        if (one.isObject() && other.isObject()) {
            return keys(one).equals(keys(other))
                    && keys(one).stream().allMatch(key -> same(one.get(key), other.get(key)));
        }
        if (one.isArray() && other.isArray() && one.size() == other.size()) {
            return IntStream.range(0, one.size()).allMatch(i -> same(one.get(i), other.get(i)));
        }
        return one.equals(other);
    }

    /** A name inside another. The model itself has the empty name. */
    public static String path(String outer, String name) {
        return outer.isEmpty() ? name : outer + "." + name;
    }
}
