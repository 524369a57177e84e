package io.flowreel.files.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all JSON that is written or read has in common. */
public final class Json {
    private Json() {}

    /** A generator that writes doubles alike on every JDK and leaves its writer open. */
    public static JsonGenerator writer(Writer out) throws IOException {
        return JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out);
    }

    /** Why text is not JSON, without the parser's advice to programmers. */
    public static String reason(JsonProcessingException failure) {
        return failure.getOriginalMessage()
                        .replaceAll("(?s)( \\((for \\w+ starting|start marker) at|: enable `|, from `).*", "")
                        .replaceAll("\\p{Cntrl}", " ")
                + ".";
    }

    /** Maps, collections, arrays of ints or doubles, numbers, booleans and text as JSON; NaN and infinity as null. */
    public static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof int[] ints) {
            json.writeArray(ints, 0, ints.length);
        } else if (value instanceof double[] doubles) {
            write(json, Arrays.stream(doubles).boxed().toList());
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.writeNumber(Numbers.textOf(number));
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value == null || value instanceof Number ? null : value.toString());
        }
    }

    /** A value as JSON text. */
    public static String text(Object value) {
        var out = new StringWriter();
        try (JsonGenerator json = writer(out)) {
            write(json, value);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    /** An object from its keys and values in turn, in that order. */
    public static Map<String, Object> object(Object... keysAndValues) {
        var object = new LinkedHashMap<String, Object>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}
