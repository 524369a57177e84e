package io.flowreel.files.internal.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.FileException;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.function.BiConsumer;

/** Reads a file of options: one JSON object, whose keys are the names of flags. */
public final class JsonOptions {
    private JsonOptions() {}

    /**
     * Hands over each key with its value: text, or a list or a map of values. A null is passed over.
     *
     * @param refusal what the taker throws for an option that it cannot use, which is then given its line and column
     */
    public static void read(Path file, BiConsumer<String, Object> taker, Class<? extends RuntimeException> refusal) {
        try (JsonParser json =
                new JsonFactory().createParser(TextSource.of(Source.of(file)).open())) {
            try {
                read(json, file, taker);
            } catch (JsonProcessingException e) {
                throw at(file, json, "this is not valid JSON: " + Json.reason(e));
            } catch (RuntimeException e) {
                throw refusal.isInstance(e) ? at(file, json, String.valueOf(e.getMessage())) : e;
            }
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    private static void read(JsonParser json, Path file, BiConsumer<String, Object> taker) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw at(file, json, "options must be one object, such as {\"name\": 5}.");
        }
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                taker.accept(key, value(json));
            }
        }
        if (json.nextToken() != null) {
            throw at(file, json, "there is more after the object of options.");
        }
    }

    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            var items = new ArrayList<Object>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            var map = new LinkedHashMap<String, Object>();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                map.put(key, value(json));
            }
            return map;
        }
        return json.getText();
    }

    private static FileException at(Path file, JsonParser json, String cause) {
        var place = json.currentTokenLocation();
        return new FileException(
                file + ", line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + cause);
    }
}
