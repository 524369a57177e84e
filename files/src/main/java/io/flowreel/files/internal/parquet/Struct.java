package io.flowreel.files.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowreel.files.internal.disk.ReadLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A record in Thrift's compact protocol, in which Parquet's footer and page headers are written. Its fields go by the
 * numbers that the format's {@code parquet.thrift} gives them. One that is absent is empty, or takes a default.
 */
final class Struct {
    private static final int TRUE = 1;
    private static final int FALSE = 2;
    private static final int BYTE = 3;
    private static final int SHORT = 4;
    private static final int INT = 5;
    private static final int LONG = 6;
    private static final int DOUBLE = 7;
    private static final int BINARY = 8;
    private static final int LIST = 9;
    private static final int SET = 10;
    private static final int STRUCT = 12;

    private final Map<Integer, Object> fields = new HashMap<>();

    private Struct() {}

    static Struct read(Bytes in) {
        return read(in, 0);
    }

    private static Struct read(Bytes in, int depth) {
        var struct = new Struct();
        int field = 0;
        for (int head = in.next(); head != 0; head = in.next()) {
            field = head >> 4 == 0 ? (int) in.zigzag() : field + (head >> 4);
            int type = head & 0xf;
            struct.fields.put(field, type == TRUE || type == FALSE ? (Object) (type == TRUE) : value(in, type, depth));
        }
        return struct;
    }

    private static Object value(Bytes in, int type, int depth) {
        Unreadable.unless(depth < ReadLimits.DEPTH);
        return switch (type) {
            case TRUE, FALSE -> in.next() == TRUE;
            case BYTE -> (long) in.next();
            case SHORT, INT, LONG -> in.zigzag();
            case DOUBLE -> in.take(8);
            case BINARY -> in.take(in.varint());
            case LIST, SET -> list(in, depth + 1);
            case STRUCT -> read(in, depth + 1);
            default -> throw Unreadable.damaged();
        };
    }

    private static List<Object> list(Bytes in, int depth) {
        int head = in.next();
        long size = head >> 4 == 0xf ? in.varint() : head >> 4;
        var items = new ArrayList<Object>();
        while (items.size() < size) {
            items.add(value(in, head & 0xf, depth));
        }
        return items;
    }

    boolean has(int field) {
        return fields.containsKey(field);
    }

    /** A number that must be there, and is not negative. */
    long count(int field) {
        long value = number(field, -1);
        Unreadable.unless(value >= 0);
        return value;
    }

    long number(int field, long otherwise) {
        return fields.get(field) instanceof Long value ? value : otherwise;
    }

    /** The number of a member of an enumeration, or -1. */
    int code(int field) {
        return (int) number(field, -1);
    }

    boolean flag(int field, boolean otherwise) {
        return fields.get(field) instanceof Boolean value ? value : otherwise;
    }

    String text(int field) {
        return fields.get(field) instanceof Bytes bytes ? new String(bytes.toArray(), UTF_8) : "";
    }

    Struct struct(int field) {
        return fields.get(field) instanceof Struct struct ? struct : new Struct();
    }

    List<Struct> structs(int field) {
        return fields.get(field) instanceof List<?> items
                ? items.stream()
                        .filter(Struct.class::isInstance)
                        .map(Struct.class::cast)
                        .toList()
                : List.of();
    }
}
