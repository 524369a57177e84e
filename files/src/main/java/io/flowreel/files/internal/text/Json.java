package io.flowreel.files.internal.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.Map;

/**
 * Records to JSON and back. A component that is null is left out. Doubles are written alike on every JDK, and NaN and
 * infinity as null.
 */
public final class Json {
    private static final JsonFactory STREAMS =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private Json() {}

    /** Made when a record is first bound, since that takes time that reading and writing tables does not need. */
    private static final class Records {
        static final ObjectMapper MAPPER = JsonMapper.builder(STREAMS.copy())
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .addModule(new SimpleModule()
                        .addSerializer(Double.class, new Doubles())
                        .addSerializer(double.class, new Doubles()))
                .build();
    }

    private static final class Doubles extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeNumber(Double.isFinite(value) ? Numbers.text(value) : null);
        }
    }

    /** A generator of plain values, which leaves its writer open. */
    public static JsonGenerator writer(Writer out) throws IOException {
        return STREAMS.createGenerator(out);
    }

    /** Writes a record, and leaves the writer open. */
    public static void write(Writer out, Object value) throws IOException {
        Records.MAPPER.writeValue(out, value);
    }

    /** Writes a record as UTF-8, and leaves the stream open. */
    public static void write(OutputStream out, Object value) throws IOException {
        Records.MAPPER.writeValue(out, value);
    }

    public static String text(Object value) {
        try {
            return Records.MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException notARecord) {
            throw new IllegalArgumentException(notARecord);
        }
    }

    /** Works out how to write some records, so that the first of each is quick. */
    public static void prepare(Class<?>... types) {
        Arrays.stream(types).forEach(Records.MAPPER::writerFor);
    }

    /** A record of those values that its components name. */
    public static <R extends Record> R bind(Map<String, ?> values, Class<R> type) {
        return Records.MAPPER.convertValue(values, type);
    }

    /** Why text is not JSON, without the parser's advice to programmers. */
    public static String reason(JsonProcessingException failure) {
        return failure.getOriginalMessage()
                        .replaceAll("(?s)( \\((for \\w+ starting|start marker) at|: enable `|, from `).*", "")
                        .replaceAll("\\p{Cntrl}", " ")
                + ".";
    }
}
