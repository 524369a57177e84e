package io.flowreel.animation.internal.options;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.flowreel.animation.internal.formats.Background;
import io.flowreel.files.internal.disk.FileErrors;
import io.flowreel.files.internal.disk.Source;
import io.flowreel.files.internal.disk.TextSource;
import io.flowreel.files.internal.text.Json;
import io.flowreel.logging.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;

/** Options as one JSON object, whose keys are the names of the flags. */
public final class OptionsFile {
    private OptionsFile() {}

    public static GivenOptions read(Path file, GivenOptions base) {
        try (JsonParser json =
                new JsonFactory().createParser(TextSource.of(Source.of(file)).open())) {
            try {
                return read(json, file, base);
            } catch (JsonProcessingException e) {
                throw at(file, json, "this is not valid JSON: " + Json.reason(e));
            } catch (InputException e) {
                throw at(file, json, String.valueOf(e.getMessage()));
            }
        } catch (IOException e) {
            throw FileErrors.reading(file.toString(), e);
        }
    }

    private static GivenOptions read(JsonParser json, Path file, GivenOptions base) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new InputException("options must be one object, such as {\"every\": 5}.");
        }
        GivenOptions settings = base;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            Setting setting = Setting.named(key);
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                Object value = value(json);
                boolean besideFile = setting.type() == SettingType.IMAGE && !Background.isUrl(value.toString());
                settings = settings.with(key, besideFile ? file.resolveSibling(value.toString()) : value);
            }
        }
        if (json.nextToken() != null) {
            throw new InputException("there is more after the object of options.");
        }
        return settings;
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

    private static InputException at(Path file, JsonParser json, String cause) {
        var place = json.currentTokenLocation();
        return new InputException(
                file + ", line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + cause);
    }
}
